public class InlineTags {
  /** It is {@value}. */
  public static final int MASK = 255;
  public static final String NAME = "a\"<b>\n";
  //! in: MASK
  //! has .text => It is 255.

  /** {@value %04X #MASK}, {@value "%d of them" #MASK}, {@value #NAME}, {@value Long#MAX_VALUE}. */
  public int values;
  //! in: values
  //! all .text code => 00FF | 255 of them | "a\"<b>\n" | 9223372036854775807L
  //! link 00FF => InlineTags.html#MASK

  /** {@code a<b> {c} &amp;} and {@literal <i>@}, {@linkplain String some <b>text</b>}, {@link #values}. */
  public int text;
  //! in: text
  //! all .text code => a<b> {c} &amp; | values
  //! has .text => a<b> {c} &amp; and <i>@, some text, values.
  //! has a b => text

  /** {@return the {@code size}} Never negative. */
  public int size() { return 0; }
  //! in: size()
  //! all .text => Returns the size. Never negative. | the size

  /** {@summary One. Two.} Three. {@index "hash table" a kind of map} {@systemProperty user.home} */
  public int summary;
  //! in: summary
  //! has #hashtable => hash table
  //! has code[id=user.home]
  //! in: main-content
  //! has .members dd => One. Two.
  //! has .members dd => Returns the size.

  /**
   * Uses e.g. this. <a id="here">Anchor</a>, {@link ##here up}, {@link InlineTags##here again},
   * {@link String##unicode out}, <a href="{@docRoot}/index.html">home</a>.
   * @@param is text, *@/ too,
   * @* and \u00e9 is a letter.
   */
  public int escapes;
  //! has .members dd => Uses e.g. this.
  //! in: escapes
  //! has .text => Uses e.g. this. Anchor, up, again, out, home. @param is text, */ too, * and é is a letter.
  //! link up => InlineTags.html#here
  //! link again => InlineTags.html#here
  //! link out => jdk:java.base/java/lang/String.html#unicode
  //! link home => index.html
}
