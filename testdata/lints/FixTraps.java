/**
 * <style>td { color: red; }</style>
 */
//! warn invalid-html at «<style>»: is not allowed
//! help: if it is meant as text, replace `<style>` with `{@code <style>}`
public class FixTraps {
  /** A java.util.List<String>[] or a Map.Entry<K,V>. */
  //! warn invalid-html at «java.util»: outside code
  //! help: replace `java.util.List<String>[]` with `{@code java.util.List<String>[]}`
  //! warn invalid-html at «Map.Entry»: `Map.Entry<K,V>` outside code
  public int qualified;

  /// A Map<String, List<Integer>> too.
  //! warn invalid-html at «Map<String»: `Map<String, List<Integer>>` outside code
  public int nested;

  /// <table><tr><td>A List<String></td></tr></table>
  //! warn invalid-html at «List<String>»: outside code
  //! help: replace `List<String>` with `{@code List<String>}`
  public int inHtml;

  /** A Map<String,
   * List<Integer>> as well. */
  //! warn invalid-html at «Map<String»: outside code
  //! help: put all of it in `{@code …}`
  public int wrapped;

  /** At https://example.org/users/{id}/name (or https://example.org/a_(b)), https://example.org/中文。然后 */
  //! warn bare-url at «https://example.org/users»: will not be a link
  //! nohelp: replace
  //! warn bare-url at «https://example.org/a_»: will not be a link
  //! help: replace `https://example.org/a_(b)` with `<a href="https://example.org/a_(b)">https://example.org/a_(b)</a>`
  //! warn bare-url at «https://example.org/中»: will not be a link
  //! nohelp: 然后
  public int urls;

  /** At https://example.org/a[0], https://example.org/x&mdash;and http://host:port/b or https://example.org/<b>id</b>. */
  //! warn bare-url at «https://example.org/a[»: will not be a link
  //! help: replace `https://example.org/a[0]` with `<a href="https://example.org/a[0]">https://example.org/a[0]</a>`
  //! warn bare-url at «https://example.org/x»: will not be a link
  //! nohelp: mdash
  //! warn bare-url at «http://host»: will not be a link
  //! nohelp: replace
  //! warn bare-url at «https://example.org/<b>»: will not be a link
  //! nohelp: replace
  public int moreUrls;

  /** A Map&lt;K, List<V>&gt;, {@link #int32} and a {@link Node}. */
  //! warn invalid-html at «List<V>»: outside code
  //! nohelp: replace
  //! warn broken-link at «int32»: has no member
  //! help: if that is what you mean, replace `int32` with `int33`
  //! warn broken-link at «Node»: is not in scope
  //! help: if that is what you mean, replace `Node` with `org.w3c.dom.Node`
  public int int33;

  /**
   * Sends it.
   *
   * @user an operator
   * @provider the gateway
   * @parm gone it is not there
   * @returns nothing
   * @hiden no
   */
  //! warn invalid-tag at «@parm»: there is no tag
  //! help: if that is what you mean, replace `@parm` with `@param`
  //! warn invalid-tag at «@returns»: there is no tag
  //! help: if that is what you mean, replace `@returns` with `@return`
  //! warn invalid-tag at «@hiden»: there is no tag
  //! help: if that is what you mean, replace `@hiden` with `@hidden`
  public void send() {}

  /**
   * Unlike {@link #getLimit}, {@link #put(char)} and {@see nothing here}. {@inheritdoc}
   *
   * @returns one
   * @retrun two
   */
  //! warn broken-link at «getLimit»: has no member
  //! help: if that is what you mean, replace `getLimit` with `setLimit`
  //! warn broken-link at «(char)»: has no overload
  //! warn invalid-tag at «{@see»: no inline tag
  //! help: if that is what you mean, replace `{@see` with `{@link`
  //! warn invalid-tag at «{@inheritdoc»: no inline tag
  //! warn invalid-tag at «@returns»: there is no tag
  //! help: replace `@returns` with `@return`
  //! warn invalid-tag at «@retrun»: there is no tag
  //! help: if that is what you mean, replace `@retrun` with `@return`
  public int setLimit() {
    return 0;
  }

  public void put(boolean flag) {}

  public void put(String text) {}
}
