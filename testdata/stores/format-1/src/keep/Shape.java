package keep;

import static java.lang.Math.max;

import java.lang.annotation.*;
import java.util.List;

/// A *shape*[^1], with [area], [a list][List], `code` and <b id="bold">HTML</b>.
///
/// - [x] {@value %.1f #HALF} {@index term}
///
/// {@snippet :
/// int n = max(1, 2); // @highlight substring=n @link substring=max target=Math#max
/// }
///
/// [^1]: A note.
/// @param <T> the unit
@Shape.Marked(level = 2, kinds = ElementType.TYPE)
public sealed interface Shape<T extends Number> permits Shape.Square {
  double HALF = 0.5;
  float THIRD = 1f / 3;
  long BIG = 1L << 40;
  char TAB = '\t';
  boolean YES = true;
  String ODD = "\ud800é";

  /**
   * {@return the area}
   *
   * @throws Exception never
   */
  @Deprecated(since = "1", forRemoval = true)
  T area(List<? super T> into, int[]... more) throws Exception;

  /** @hidden */
  default void unseen() {}

  record Square(int side) implements Shape<Integer> {
    /** {@inheritDoc} */
    @SuppressWarnings("removal")
    public Integer area(List<? super Integer> into, int[]... more) {
      int local = max(side, 0);
      return local * local;
    }

    public List<Square> tiles() { return List.of(this); }
  }

  @Documented
  @interface Marked {
    int level() default 1;
    ElementType[] kinds();
  }
}
