//! own: dev@example.org
//! own: logo@2x.png
public class NearMisses {
  /** Ask <a href="dev@example.org">dev@example.org</a>, <a href="mailto:a@example.org">A</a> or <a href="logo@2x.png">B</a>. */
  public int address;
  //! warn broken-url at «logo@2x.png»: does not have
  //! warn invalid-html at «dev@example.org"»: not to an e-mail address
  //! help: replace `dev@example.org` with `mailto:dev@example.org`

  /// Ask [us](dev@example.org) or <a@example.org>.
  public int markdownAddress;
  //! warn invalid-html at «dev@example.org)»

  /** It is $$x^2$$, unlike Proxy$$Enhancer$$1, {@code $$a_b$$}, or $$ and then $$. */
  public int math;
  //! warn invalid-tag at «$$x^2»: is shown as text, not as a formula
  //! help: replace `$$x^2$$` with `{@math x^2}`

  /// $$a
  /// = b
  /// $$
  public int block;
  //! warn invalid-tag at «$$a»
  //! help: put the formula in a code block whose language is `math`

  /// > [!NOTES]
  /// > One.
  ///
  /// > [!TIP] Two.
  ///
  /// > [!DANGER]
  /// > Three, and [!FOUR].
  public int callouts;
  //! warn invalid-tag at «[!NOTES]»: there is no callout
  //! help: replace `[!NOTES]` with `[!NOTE]`
  //! warn invalid-tag at «[!TIP]»: only on a line of its own
  //! warn invalid-tag at «[!DANGER]»
  //! help: the callouts are NOTE, TIP, IMPORTANT, WARNING, CAUTION
}
