import java.io.IOException;
import java.lang.annotation.*;
import java.util.*;

@Declarations.Marked(level = 2, tags = {"a", "b"}, kind = ElementType.TYPE, type = int[].class)
@SuppressWarnings("all")
public abstract sealed class Declarations<K extends Comparable<K> & Cloneable, V> extends AbstractList<V> implements RandomAccess {
  //! has .declaration => @Declarations.Marked(level = 2, tags = {"a", "b"}, kind = TYPE, type = int[].class)\npublic abstract sealed class Declarations<K extends Comparable<K> & Cloneable, V>\n    extends AbstractList<V>\n    implements RandomAccess\n    permits Declarations.Only
  //! has .title .badge => sealed
  //! link Comparable => jdk:java.base/java/lang/Comparable.html
  //! link Source => src-html/Declarations.html#Declarations

  public static final long BIG = 1L << 40;
  public static final double NONE = Double.NaN;
  protected static final char TAB = '\t';
  //! has h3 > code => public static final long BIG = 1099511627776L
  //! has h3 > code => public static final double NONE = 0.0/0.0
  //! has h3 > code => protected static final char TAB = '\t'

  public @Maybe String @Maybe [] find(@Maybe List<? super @Maybe V> into, int[]... rest) { return null; }
  //! in: find(java.util.List,int[]...)
  //! has h3 > code => public @Declarations.Maybe String @Declarations.Maybe [] find(\n    @Declarations.Maybe List<? super @Declarations.Maybe V> into,\n    int[]... rest\n)

  public synchronized java.util.Date convert(java.sql.Date day) throws IOException { return day; }
  //! in: convert(java.sql.Date)
  //! has h3 > code => public java.util.Date convert(java.sql.Date day) throws IOException

  @Beta public java.io.Reader open() { return null; }
  public java.util.stream.IntStream numbers() { return null; }
  public Runnable task() { return null; }
  public java.util.concurrent.CompletableFuture<V> later() { return null; }
  public Set<K> keys() { return null; }
  //! in: main-content
  //! all .member .notable => → Iterable | → Future | → Stream | → AutoCloseable | → function
  //! has .member .unstable => Beta

  @interface Beta {}
  @Documented @Target({ElementType.TYPE_USE, ElementType.PARAMETER}) public @interface Maybe {}

  @Documented public @interface Marked {
    int level();
    String[] tags() default {};
    ElementType kind() default ElementType.FIELD;
    Class<?> type() default Object.class;
  }
  //! page: Declarations.Marked.html
  //! has .declaration => @Documented\npublic @interface Marked
  //! all main > h2 => Required elements | Optional elements | Inherited members | Superinterfaces
  //! all .member h3 > code => int level() | ElementType kind() default FIELD | String[] tags() default {} | Class<?> type() default Object.class

  /** @param names who they are */
  public record Team<T>(T lead, String... names) {}
  //! page: Declarations.Team.html
  //! has .declaration => public record Team<T>(T lead, String... names)
  //! in: names()
  //! has .text => who they are
  //! link Source => src-html/Declarations.html#Declarations$Team.names
  //! in: <init>(T,java.lang.String...)
  //! has .text => who they are

  public enum Size { SMALL, LARGE {}, HUGE }
  //! page: Declarations.Size.html
  //! has .declaration => public enum Size
  //! all #enum-constant-summary + dl dt => SMALL | LARGE | HUGE

  public abstract static non-sealed class Only extends Declarations<Only.Key, String> {
    interface Key extends Comparable<Key>, Cloneable {}
  }
  //! page: constant-values.html
  //! has [id=Declarations.BIG] + dd => 1099511627776L
}
