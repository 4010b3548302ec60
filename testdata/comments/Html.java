/**
 * <h3>Usage</h3>
 * One.<P>Two <b>bold<p>still</b> plain</p></p>
 * <ul><li>a<li>b <ol type=i><li>c</ol></ul>
 * <h4 id="own">Deeper</h4>
 * <TABLE BORDER=1 class="striped sidebar" style="text-align:left; position:fixed"><caption>T</caption>
 * <tr><th>k<td align=right>v<tr><td>&lt;&copy;&#x41;&nosuch; 1 < 2 && 3 > 2</table>
 * <dl><dt>term<dd>meaning</dl><a name="old"></a><!-- gone -->
 */
public class Html {
  //! in: class-description
  //! all .text > p:containsOwn(o) => One. | Two bold
  //! all b => bold | still
  //! all ul > li => a | b c
  //! has h2#usage-heading a[href=#usage-heading]
  //! has h3#own => Deeper
  //! has table[border=1][class=striped][style=text-align:left] td[align=right] => v
  //! has td => <©A&nosuch; 1 < 2 && 3 > 2
  //! has #old
  //! lacks :containsOwn(gone)

  /**
   * <h1>Usage</h1>
   * <pre>{@code
   *   @Override
   *   public int size() { return "<b>"; }
   * }</pre>
   * <pre>
   * @Test
   *   plain <b>bold</b>
   * </pre>
   */
  public int code;
  //! in: code
  //! has h4#usage-heading1
  //! all pre => @Override\npublic int size() { return "<b>"; } | @Test\n  plain bold
  //! all .language-java b => public | int | return

  /** <li>orphan</dd></div></section></main> <td>cell */
  public int escaping;
  //! in: escaping
  //! has .text > ul > li => orphan cell
  //! warn invalid-html at «</dd>»: has no `<dd>` to close
  //! warn invalid-html at «</div>»
  //! warn invalid-html at «</section>»

  /**
   * <script>alert(1)</script><img src="https://example.org/a.png" onerror="alert(2)">
   * <a href=" jAva&#9;script:alert(3)">click</a> <span id="main-content" style="background:url(x)">kept</span>
   */
  public int script;
  //! in: script
  //! has .text => click kept
  //! has img[src=https://example.org/a.png]
  //! warn invalid-html at «<script>»: `<script>` is not allowed
  //! warn invalid-html at «<img»: the event handler `onerror`
  //! warn invalid-html at «<a href»: a `javascript:` URL

  /** <a href="#old">here</a> <a href="Html.html#gone">page</a> <a href="Gone.html">dead</a> <a href="#gone">too</a> */
  public int urls;
  //! warn broken-url at «Html.html#gone»: has no anchor
  //! warn broken-url at «Gone.html»: does not have
  //! warn broken-url at «#gone">too»: this page has no anchor
  //! in: urls
  //! link here => Html.html#old
  //! link page => Html.html
  //! all .text a => here | page

  /**
     No stars,

   *
	 *	a tab.
   **/
  public int margins;
  //! in: margins
  //! has .text => No stars, a tab.

  /**
   * <h2>Café {@link String}</h2> <h2>使用</h2> <a name="before" id="after">&#150;</a> <dir><li>x</dir>
   *
   * @param <T>the type
   * @param size- how many
   */
  public <T> void old(int size) {}
  //! in: old(int)
  //! has #caf-string-heading
  //! has [id=使用-heading]
  //! has #before + #after => –
  //! has ul > li => x
  //! all .term => T | size
}
