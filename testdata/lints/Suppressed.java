//! options: show=private allow=all warn=broken-link,invalid-html
public class Suppressed {
  /** {@link Quiet} <b>loud https://example.org */
  @SuppressWarnings("docspan:broken-link") int one;
  //! warn invalid-html at «<b>»

  /** {@link Quiet} <b> */
  @SuppressWarnings({"unchecked", "docspan"})
  class All {
    /** {@link Quiet} */
    int within;
  }

  /** {@link Loud} */
  private int shown;
  //! warn broken-link at «Loud»
}
