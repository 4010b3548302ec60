/// # Usage
///
/// | a | b |
/// |---|--:|
/// | {@code x|y} | ~~old~~ |
///
/// - [x] done
/// - [ ] open
///
/// See https://example.org/a, [the site][home], [usage](#usage) and a note.[^1]
///
/// 2^31, x^(n+1), 10^-3, `2^31`, a ^ b; 2*3*4, snake_case_name, *real*, 这是**重点**内容.
///
/// [home]: https://example.org/
/// [^1]: The class's note.
public class Markdown {
  //! in: class-description
  //! has h2#usage-heading
  //! all td => x|y | old
  //! has td[align=right] del
  //! has li:has(input[checked]) => done
  //! link https://example.org/a => https://example.org/a
  //! link the site => https://example.org/
  //! link usage => Markdown.html#usage-heading
  //! all p > sup:not([id]) => 31 | n+1 | -3
  //! all em, strong => real | 重点
  //! has .footnotes #foot-note p => The class's note.

  /// Tags work: {@link String}, but `{@link String}` is literal.[^1]
  ///
  /// ```java
  /// @param notATag {@code x}
  /// var s = "a";
  /// ```
  ///
  ///     @return indented code
  ///
  /// {@snippet :
  ///   int a; // ```
  ///
  ///   int b;
  /// }
  ///
  /// @param name a *name*, as [home] has it
  /// @return - one
  /// - two
  ///
  /// [home]: {@docRoot}/index.html
  /// [^1]: The method's note.
  public int tags(String name) { return 0; }
  //! in: tags(java.lang.String)
  //! all p > code => {@link String}
  //! all pre => @param notATag {@code x}\nvar s = "a"; | @return indented code | int a; // ```\n\nint b;
  //! has pre b => var
  //! has dd em => name
  //! link home => index.html
  //! all dd li => one | two
  //! has .footnotes #foot-note-2 p => The method's note.

  ////////////////////
  /// A banner.
  ////////////////////
  public int ruled;
  //! in: ruled
  //! lacks .text

  /** The first. */
  /// The last wins.
  public int slashesLast;
  //! in: slashesLast
  //! all .text => The last wins.

  /// Detached.

  /** Stars are *not* Markdown. */
  // An ordinary comment between them changes nothing.
  public int starsLast;
  //! in: starsLast
  //! all .text => Stars are *not* Markdown.

  /// [a](javascript:alert(1)) ![b](data:text/html,x) <b onclick="x()">c</b>
  public int script;
  //! in: script
  //! has .text => a b c
  //! warn invalid-html at «[a]»: `javascript:` URL
  //! warn invalid-html at «![b]»: `data:` URL
  //! warn invalid-html at «<b on»

  /// - First. Annotate with `@Inject
  ///   @Named("x")`, see https://e.org/__init__.py or *https://e.org/a^b*, and 10^1.5.
  ///
  /// [^unused]: Never referred to.
  public int corners;
  //! in: corners
  //! has li > code => @Inject @Named("x")
  //! link https://e.org/__init__.py => https://e.org/__init__.py
  //! has em > a => https://e.org/a^b
  //! all sup => 1.5
  //! has .footnotes li => Never referred to.
  //! in: main-content
  //! has .members dd => First.
}
