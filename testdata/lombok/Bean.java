import java.util.List;
import lombok.*;

/** A bean. */
@Getter @Setter @Builder @With @lombok.experimental.WithBy @AllArgsConstructor
public class Bean {
  /**
   * The age.
   * -- GETTER --
   * Reads the age.
   * @return whole years
   * -- SETTER --
   * Changes the age.
   * @param age the new age
   * -- WITHER --
   * Copies with an age.
   */
  private int age;

  /**
   * The size of a {@link List}.
   * @param size bytes, never negative
   * @return bytes
   * @deprecated use the length
   */
  @Deprecated private int size;

  /** The tags.
   * ** setter **
   * Sets the tags. */
  private List<String> tags;

  /** Whether it is on. */
  private boolean isOn;

  /** How many there are. */
  @Getter @Setter private static int count;

  @Getter @Setter @lombok.experimental.Accessors(fluent = true, prefix = "m")
  public static class Fluent {
    /**
     * The width.
     * @param width in pixels
     * @return the pixels
     */
    public int mWidth;
  }

  public static class Made {
    /**
     * Makes one.
     * @param first comes first
     * @param second comes second
     */
    @Builder(setterPrefix = "with")
    public Made(int first, int second) {}
  }

  @lombok.experimental.SuperBuilder
  public static class Parent {
    /** The height. */
    int height;

    public abstract static class ParentBuilder<C extends Parent, B extends ParentBuilder<C, B>> {}
  }

  @Value(staticConstructor = "of")
  public static class Point {
    /** The x. */
    int x;
  }
}
