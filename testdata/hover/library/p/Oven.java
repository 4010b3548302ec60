package p;

import java.util.List;
import java.util.Map;

/**
 * <ul><li>Doc of Oven.</ul>
 * <p>More.
 */
public class Oven<T> extends Base {
  /** Doc of MAX. */
  public static final int MAX = 1;
  /** Doc of rack. */
  public int rack;
  /** Doc of RACK. */
  public int RACK;
  /** Doc of Oven(). */
  public Oven() {}
  /** Doc of Oven(T, int...). */
  public Oven(T food, int... minutes) {}
  /** Doc of of. */
  public static <E> Oven<E> of(E[] foods, Map.Entry<E, String> label) { return null; }
  /** Doc of heat(). */
  public void heat() {}
  /** Doc of heat(int, Mode), with <a id="own" href="https://example.org">an anchor</a> before its end. */
  public boolean heat(int degrees, Mode mode) { return true; }
  /** Doc of log. */
  public void log(String format, Object[]... rows) {}
  public void bare() {}

  /** Doc of Mode. */
  public enum Mode {
    /** Doc of FAN. */ FAN,
    /** Doc of GRILL. */ GRILL
  }

  /** Doc of Safe. */
  public @interface Safe {
    /** Doc of value. */ int value();
    /** Doc of unit. */ String unit() default "C";
  }

  /** Doc of Door. */
  public class Door {
    /** Doc of Door(int). */ public Door(int width) {}
    /** Doc of Door(List, long). */ public Door(List<T> panes, long height) {}
  }

  /** Doc of Tray. */
  public record Tray(int size) {
    /** Doc of Tray(int). */ public Tray {}
  }
}

class Base {
  /** Doc of clean. */
  public void clean() {}
}
