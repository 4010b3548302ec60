package p;

/**
 * <a id="top-part">Fine</a>: <a href="#top-part">here</a>, <a href="B.html#size--">old</a>,
 * <a href="doc-files/chart.svg">file</a>, <a href="{@docRoot}/../other/Gone.html">outside</a>,
 * <a href="{@docRoot}/java.base/java/util/List.html">JDK</a>, <a href="package-summary.html">package</a>.
 *
 * <p>Not: <a href="#nowhere">a</a>, <a href="B.html#sise()">b</a>, <a href="../q/Gone.html">c</a>,
 * <img src="doc-files/none.png" alt="d">, <a href="www.example.org">e</a>.
 */
//! warn broken-url at «#nowhere»: this page has no anchor `#nowhere`
//! warn broken-url at «B.html#sise»: `B.html` has no anchor `#sise()`
//! help: did you mean `#size()`?
//! warn broken-url at «../q/Gone.html»: leads to q/Gone.html, which this site does not have
//! warn broken-url at «doc-files/none.png»: leads to p/doc-files/none.png
//! warn broken-url at «www.example.org»: leads to p/www.example.org
//! link old => p/B.html#size()
//! own: p/www.example.org
public class A extends Base {
  /// See [the notes](notes.html).
  //! warn broken-url at «notes.html»: does not have
  //! own: p/notes.html
  public int markdown;

  /** <a href="doc-files/chart.svg#bar">a</a> <a href="{@docRoot}/search.html?q=B">b</a> <a href="B.html#:~:text=size">c</a> <a href="#">d</a> */
  //! in: kept
  //! has a[href=doc-files/chart.svg#bar]
  //! has a[href=../search.html?q=B]
  //! has a[href=B.html#:~:text=size]
  //! all .text a => a | b | c | d
  //! own: p/doc-files/chart.svg
  //! own: search.html?q=B
  //! own: p/B.html
  public int kept;
}
