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

  enum Kind {
    ONE {
      /** {@link #one} {@link InBody} <b> */
      void run() {}
      //! warn broken-link at «InBody»
    }
  }

  /** {@link Loud} */
  private int shown;
  //! warn broken-link at «Loud»
}
