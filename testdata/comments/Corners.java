import java.lang.annotation.Documented;
import java.lang.annotation.Repeatable;

public class Corners {
  public static final int THREE = 3;

  /// [文档](https://x.test/a_(b))是**重要**的, [a](https://x.test/{@value #THREE}/b "{@code t}"),
  /// [b]({@docRoot}/index.html) and [c].
  ///
  /// [c]: {@docRoot}/Corners.html
  public int urls;
  //! in: urls
  //! has strong => 重要
  //! link a => https://x.test/{@value #THREE}/b
  //! has a[title="{@code t}"]
  //! link b => index.html
  //! link c => Corners.html

  /**
   * {@@code x} and {@value "%d of 10000" #THREE}.
   *
   * {@snippet :
   * a(); // @replace region replacement="..."
   * b(); // @end
   * String s = "// @link x"; // @highlight substring="String"
   * }
   */
  public int tags;
  //! in: tags
  //! has p => {@code x} and 3 of 10000.
  //! has pre => ...\nString s = "// @link x";

  /// $`\mathbf{v}_i + x \to \binom{n}{k} \pmod{2} \frac12 \|y\| \text{a\_b} \big( \bmod z`$
  ///
  /// | a |
  /// |---|
  /// | $`\|x\|`$ |
  public int math;
  //! in: math
  //! has p math > mi, p math > mrow > mi => x
  //! lacks mstyle:contains(x), mstyle:contains(i), mstyle:contains(z)
  //! has mtext => _
  //! has mfrac => 12
  //! has td math

  /// $`f \colon x^23 + a_12.5`$
  public int digits;
  //! in: digits
  //! has msup => x2
  //! lacks msup:contains(3), msub:contains(2)
  //! has mo => :

  @Documented
  @Repeatable(Marks.class)
  public @interface Mark {}

  @Documented
  public @interface Marks {
    Mark[] value();
  }

  @Documented
  public @interface AnyOf {
    Mark[] value();
  }

  @AnyOf({@Mark, @Mark})
  public int annotated;
  //! in: annotated
  //! link @Corners.AnyOf => Corners.AnyOf.html

  public record Row(int[] cells) {
    public Row(String... texts) {
      this(new int[0]);
    }
  }
  //! page: Corners.Row.html
  //! has .declaration => public record Row(int[] cells)
}
