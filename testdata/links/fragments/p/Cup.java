package p;

import java.util.*;

/**
 * <pre>{@code
 * Cup a = new Cup();
 * ...
 * a.drink(...);
 * void all(Cup... cups) { cups[0].fill(null); }
 * }</pre>
 */
//! all #class-description pre a => Cup | Cup | drink | Cup | fill
public class Cup {
  /**
   * <pre>{@code <config><List/></config>}</pre>
   * <pre>{@code
   * SELECT Date,
   *   Currency
   * FROM Prices;
   * }</pre>
   * <pre>{@code type: List}</pre>
   * <pre>{@code at p.Cup.drink(Cup.java:3)}</pre>
   * <pre>{@code Pour ::= Cup(List);}</pre>
   * <pre>{@code Pass a List to the Cup (and wait).}</pre>
   */
  //! in: notJava
  //! lacks pre a
  public int notJava;

  /**
   * <pre>{@code
   * Path file = Paths.get("a");
   * Shelf<Key> shelf = Shelf.empty();
   * Tray tray = Files.noSuchMethod();
   * }</pre>
   * <pre>{@code Shelf raw;}</pre>
   * <pre>{@code Path other = new Path("/"); Files.toString(other);}</pre>
   * <pre>{@code <T> Shelf<T> make() { return Shelf.empty(); }}</pre>
   */
  //! in: unimported
  //! all pre a => Path | Paths | get | Shelf | Shelf | empty | Shelf | Shelf | empty
  public int unimported;

  /** <pre>{@code if (!tea.isEmpty()) { drink(1); this.drink(2); drink(1, 2); milk.isEmpty(); }}</pre> */
  //! in: fill(java.lang.String)
  //! all .text pre a => isEmpty | drink | drink
  public void fill(String tea) {}

  public void drink(int sips) {}
}
