package corners.of.a.search;

/** Boxes and their supertypes. */
public final class Formats {
  private Formats() {}

  public static String ofNumber(Number value) { return ""; }

  public static String ofInt(int value) { return ""; }

  public static String ofComparable(Comparable<?> value) { return ""; }

  public static <N extends Number> String ofBounded(N value) { return ""; }
}
