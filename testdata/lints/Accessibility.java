//! options: warn=html-accessibility
/**
 * A class.
 * <h3>One</h3>
 * <h5>Two</h5>
 * <img src="https://example.org/a.png"> <img src="https://example.org/b.png" alt="">
 * <table class="plain"><tr><td>1</table>
 * <table><caption>Fine</caption><tr><td>1</table>
 * <table role="presentation"><tr><td>1</table>
 * <section>Text</section>
 */
public class Accessibility {
  //! warn html-accessibility at «<h5>»: has none of level 4 above it
  //! warn html-accessibility at «<img src="https://example.org/a»: has no `alt`
  //! warn html-accessibility at «<table class»: has no caption
  //! warn html-accessibility at «<section>»: has no heading

  /// ## Second
  ///
  /// # First
  ///
  /// | a |
  /// |---|
  /// | 1 |
  public int markdown;
  //! warn html-accessibility at «## Second»
}
