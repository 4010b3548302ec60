import java.util.concurrent.TimeUnit;

public enum Planets {
  PLAIN,
  EARTH(5.97e24, "blue" /* mostly */,
      -1),
  MARS(1 << 3, TimeUnit.DAYS, String.class) {},
  VENUS(Math.random()),
  PLUTO(new Object());

  Planets(Object... facts) {}
}
//! in: EARTH
//! has h3 > code => EARTH(5.97e24, "blue", -1)
//! in: MARS
//! has h3 > code => MARS(1 << 3, TimeUnit.DAYS, String.class)
//! in: VENUS
//! has h3 > code => VENUS
//! in: PLUTO
//! has h3 > code => PLUTO
