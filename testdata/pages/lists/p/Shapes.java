package p;

import java.io.*;
import java.util.*;

/**
 * Draws a {@index "unit circle"}, unless {@systemProperty shapes.off} is set.
 * @spec https://example.org/geometry Geometry
 * @since 1.0
 */
public class Shapes {
  /** Fills it. @since is no tag here.
   * @since Shapes 1.10.0 */
  public void fill(int color) {}
  /** @since 1.9 */ @Beta public void tilt() {}
  /** @since 1.2 */ public void move() {}
  /** @since 2.0 */ void secret() {}

  public @interface Beta {}
  public interface Flat {}
  public interface Round extends Flat, RandomAccess {}
  public interface Disc extends Round {}
  static class Base extends Random {}

  /** @since 1.2 */
  public static class Circle extends Base {
    private static final long serialVersionUID = 7L;
    /** How wide it is. More. */ private int radius;
    private transient int area;
    /** @since 1.2 */ public void roll() {}
    /** @serialData the radius, twice */ private void writeObject(ObjectOutputStream out) {}
  }

  public static class Square implements Serializable {
    /** @serialField side int the length of a side */
    private static final ObjectStreamField[] serialPersistentFields = {};
    private int width;
  }

  /** @serial exclude */ public static class Dot implements Serializable {}
  /** @serial include */ static class Proxy implements Serializable {}
}
//! page: new-list.html
//! all h2 => Since 1.10 | Since 1.9 | Since 1.2
//! all dt => Shapes.fill(int) | Shapes.tilt() | Shapes.move() | Shapes.Circle
//! link Shapes.fill => p/Shapes.html#fill(int)
//! page: preview-list.html
//! all dt => Shapes.tilt()
//! page: search-tags.html
//! all .rows > * => unit circle | Shapes
//! page: system-properties.html
//! all .rows > * => shapes.off | Shapes
//! page: external-specs.html
//! all .rows > * => Geometry | Shapes
//! link Geometry => https://example.org/geometry
//! page: serialized-form.html
//! all dt[id] => Shapes.Circle | Shapes.Proxy | Shapes.Square
//! all .rows > dt:not([id]) =>  int radius |  writeObject(ObjectOutputStream) |  ObjectStreamField[] serialPersistentFields
//! has .term => int side
//! all dd .text => How wide it is. More. | the radius, twice | the length of a side
//! has dd code => 7L
//! page: overview-tree.html
//! all li:has(> a:containsOwn(Random)):not(:contains(Flat)):not(:contains(Round)) > ul a => Shapes.Circle
//! all #interface-hierarchy + * a => Annotation | Shapes.Beta | RandomAccess | Shapes.Round | Shapes.Disc | Shapes.Flat | Shapes.Round
//! page: p/package-tree.html
//! link Shapes.Circle => p/Shapes.Circle.html
//! page: p/package-use.html
//! link Shapes.Disc => p/class-use/Shapes.Disc.html
//! page: index-all.html
//! link Serialized form => serialized-form.html
