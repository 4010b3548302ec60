//! options: warn=strict-html
import java.util.List;

/**
 * Fine: {@code a < b && c}, {@link List a <i>list</i>}, &lt;, <br/> <a href="{@docRoot}/index.html">home</a>.
 * <h2 id="one">One</h2>
 * <p>Text<ul><li>a<li><p>b</ul>
 * <table class="plain"><caption>C</caption><tr><th scope="col">h<tr><td>1</table>
 * <pre>{@code List<String> x;}</pre><!-- <tt> & -->
 * @param <T> any
 * @see List#add(Object) adding
 */
public class Strict<T> {
  /** If a < b & c, &nosuch; */
  public int signs;
  //! warn strict-html at «< b»: starts no tag
  //! help: replace `<` with `&lt;`
  //! warn strict-html at «& c»: starts no entity
  //! warn strict-html at «&nosuch;»

  /** A <tt>b</tt> <p/> <b>c <b>d</b></b> <code>{@code e}</code> <i></i>. <p> <pre>f</pre></p> */
  public int elements;
  //! warn strict-html at «<tt>»: is obsolete
  //! warn strict-html at «<p/>»: cannot close itself
  //! warn strict-html at «<b>d»: stands inside `<b>`
  //! warn strict-html at «{@code e»: stands inside `<code>`
  //! warn strict-html at «<i>»: is empty
  //! warn strict-html at «<p> »: is empty
  //! warn strict-html at «</p>»: has nothing to close

  /** A. <ul>stray<li>a</li><p>b</ul> <li>c <b><div>d</div></b> <h3>E</h3> {@summary F} */
  public int places;
  //! warn strict-html at «stray»: text cannot stand directly in `<ul>`
  //! warn strict-html at «<p>b»: cannot stand in `<ul>`
  //! warn strict-html at «<li>c»: stands outside a list
  //! warn strict-html at «<div>»: cannot stand in `<b>`
  //! warn strict-html at «<h3>»: does not fit below javadoc's own `<h3>`
  //! warn strict-html at «{@summary»: does not open the comment

  /**
   * <a name="x">A</a> <span hue="red">B</span> <b id="two" id="three">C</b> <i id="two">D</i>
   * <a href="https://example.org/a b">{@link List}</a>.
   */
  public int attributes;
  //! warn strict-html at «<a name»: is obsolete
  //! warn strict-html at «<span»: is not an attribute of HTML
  //! warn strict-html at «<b id»: has `id` twice
  //! warn strict-html at «<i id»: already has the id `two`
  //! warn strict-html at «<a href»: is not a valid URL
  //! warn strict-html at «{@link List}»: stands inside `<a>`
}
