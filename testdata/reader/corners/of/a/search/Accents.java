package corners.of.a.search;

/** One word, with its accents composed and decomposed. */
public interface Accents {
  /** Writes a r\u00e9sum\u00e9. */
  void composed();

  /** Writes a re\u0301sume\u0301. */
  void decomposed();

  /** Lets the work resume. */
  void plain();
}
