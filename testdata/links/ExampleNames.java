import static java.util.Objects.requireNonNull;

import java.util.*;

public class ExampleNames {
  public enum Size { SMALL, LARGE }

  public static class Cache<K, V> {
    public Cache() {}
    public Cache(int capacity) {}
    public static <K, V> Cache<K, V> of(K key, V value) { return null; }
    public V get(K key) { return null; }
    public void put(int slot) {}
    public void put(String name) {}
  }

  /// ```java
  /// # Cache<String, List<Size>> cache = new Cache<>(10);
  /// cache.get("a").stream().map(size -> size.name()).count();
  /// cache.put("name");
  /// requireNonNull(Size.LARGE).ordinal();
  /// Cache.of(1, "one").get(1).strip();
  /// ```
  public int certain;
  //! in: certain
  //! all pre a => Cache | String | List | Size | Cache | get | stream | map | name | count | put | requireNonNull | Size | LARGE | ordinal | Cache | of | get | strip
  //! link Cache => ExampleNames.Cache.html#<init>(int)
  //! link put => ExampleNames.Cache.html#put(java.lang.String)
  //! link LARGE => ExampleNames.Size.html#LARGE
  //! link strip => jdk:java.base/java/lang/String.html#strip()

  /**
   * <pre>{@code
   * Cache<Key, Graph> graphs = ...;
   * graphs.put(something());
   * graphs.get(key).size();   // Size
   * unknown.get("Size"));
   * }</pre>
   */
  public int fragment;
  //! in: fragment
  //! all pre a => Cache | put | get
  //! link put => ExampleNames.Cache.html#put(int)

  /// ```java
  /// class Cache { int get() { return 0; } }
  /// { String text = ""; text.strip(); }
  /// text.trim();
  /// new Cache().get();
  /// ```
  ///
  /// ```text
  /// String
  /// ```
  public int shadowed;
  //! in: shadowed
  //! all pre a => String | strip

  /// ```java
  /// class Own {
  ///   StringBuilder text;
  ///   void negated(Object value) {
  ///     if (!(value instanceof String text)) { return; }
  ///     text.isEmpty();
  ///   }
  ///   void cases(Object value) {
  ///     switch (value) { case String text -> text.strip(); default -> text.reverse(); }
  ///   }
  /// }
  /// ```
  public int patterns;
  //! in: patterns
  //! all pre a => StringBuilder | Object | String | Object | String | strip | reverse

  public static class Shelf {
    public String label;
    public class Cache { public void fill() {} }
  }

  /// ```java
  /// import static other.Sizes.requireNonNull;
  /// Shelf shelf = null;
  /// shelf.new Cache().fill();
  /// StringBuilder label = null;
  /// new Shelf() { int n = label.length(); };
  /// requireNonNull(label);
  /// Size: while (true) { break Size; }
  /// ```
  public int namesakes;
  //! in: namesakes
  //! all pre a => Shelf | Cache | fill | StringBuilder | Shelf
  //! link Cache => ExampleNames.Shelf.Cache.html#<init>()
}
