package corners.of.a.search;

/** Varargs. No file of this library names a box. */
public class Base {
  private Base() {}

  public static Base any(Object... values) { return null; }

  public static Base chars(CharSequence... values) { return null; }

  public static Base exact(String value) { return null; }

  public static Base exactAmong(String value, long a, long b, long c, long d, long e, long f) { return null; }

  public static Base strings(String... values) { return null; }

  public static Base array(String[] values) { return null; }

  public static Base numbers(Number... values) { return null; }
}
