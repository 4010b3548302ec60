public class Markup {
  /** A List<String>, a Map<K, V>, a Set<B>, <name>, <storng>x, <b>open, </i> and <a href="x>y */
  public int html;
  //! warn invalid-html at «List<»: `List<String>` outside code reads as HTML
  //! help: replace `List<String>` with `{@code List<String>}`
  //! warn invalid-html at «Map<»
  //! warn invalid-html at «Set<»
  //! warn invalid-html at «<name>»: is not an HTML element
  //! warn invalid-html at «<storng>»
  //! help: did you mean `<strong>`?
  //! warn invalid-html at «<b>»: `<b>` is never closed
  //! warn invalid-html at «</i>»
  //! warn invalid-html at «<a href»: is malformed
  //! in: html
  //! has .text => A List<String>, a Map<K, V>, a Set<B>, <name>, <storng>x, open, and <a href="x>y

  /// A List<String>.
  public int markdown;
  //! warn invalid-html at «List<»
  //! help: replace `List<String>` with "`List<String>`"

  /** Good: a < b, x<BR>y, H<sub>2</sub>O, <p/><ul><li>open</ul></p><code><pre>x</pre></code> */
  public int quiet;

  /**
   * {@lnik String} {@link} {@return late} {@inheritDoc} {@value} {@code open
   *
   * @sicne misspelt
   * @return on a void method
   * @link String
   * @throws
   * @provides String
   */
  public void tags() {}
  //! warn invalid-tag at «{@lnik»
  //! help: replace `{@lnik` with `{@link`
  //! warn invalid-tag at «{@link}»: needs a reference
  //! warn invalid-tag at «{@return»: does not belong on a void method
  //! warn invalid-tag at «{@inheritDoc»: overrides no method
  //! warn invalid-tag at «{@value»: belongs on a constant
  //! warn invalid-tag at «{@code open»: is never closed
  //! warn invalid-tag at «@return on»: does not belong on a void method
  //! warn invalid-tag at «@link String»: is an inline tag
  //! warn invalid-tag at «@throws»: needs an exception's type
  //! warn invalid-tag at «@provides»: does not belong on a method
  //! warn invalid-tag at «@sicne»

  /// ```java,no_rnu
  /// a();
  /// ```
  ///
  /// ```ignor
  /// b();
  /// ```
  ///
  /// ~~~text
  /// never closed
  public int fences;
  //! warn invalid-fence at «no_rnu»
  //! help: replace `no_rnu` with `no_run`
  //! warn invalid-fence at «ignor»
  //! warn invalid-fence at «~~~»: never closed
}
