//! options: warn=redundant-link
import java.util.List;

public class Urls {
  /** See https://example.org/a?b=1&amp;c=2. (And https://example.org/b) <a href="https://x.org">https://x.org</a> {@code https://y.org} */
  public int bare;
  //! warn bare-url at «https://example.org/a»
  //! help: replace `https://example.org/a?b=1&amp;c=2` with `<a href="https://example.org/a?b=1&amp;c=2">https://example.org/a?b=1&amp;c=2</a>`
  //! warn bare-url at «https://example.org/b»

  /** Schemes (such as http://) and https://... are no URLs. */
  public int schemes;

  /// Markdown makes a link of https://example.org/. [List](java.util.List), [`List`][List], [lists][List]
  public int markdown;
  //! warn redundant-link at «[List](»
  //! help: replace `[List](java.util.List)` with `[List]`
  //! warn redundant-link at «[`List`]»

  /** {@link List List}, {@link List the list} */
  public int javadoc;
  //! warn redundant-link at «{@link List List»
  //! help: replace `{@link List List}` with `{@link List}`
}
