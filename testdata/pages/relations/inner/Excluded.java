package inner;

public class Excluded {
  /** From an excluded package. */
  protected void reset() {}
}
//! absent inner/Excluded.html
//! absent inner/package-summary.html
