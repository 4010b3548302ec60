import static java.lang.Math.max;
import static java.util.Objects.*;

import java.util.List;
import java.util.Map;
import java.util.concurrent.*;

public class Scopes<T> extends Thread {
  public int level;
  public int level() { return 0; }
  public int size() { return 0; }
  private int size;
  public void heat(int degrees) {}
  public void heat(String how, char[] more) {}
  public void put(T item) {}
  public Scopes() {}
  public Scopes(int size) {}

  /**
   * {@link #level}, {@link #level()}, {@link #heat}, {@link #heat(String how, char...)},
   * {@link #put(T)}, {@link #put(Object)}, {@link #Scopes(int)}, {@link #getName}, {@link State},
   * {@link Map.Entry#getKey}, {@link java.util.List#add(int, java.lang.Object)}, {@link Future},
   * {@link java.util}, {@link List<String>}, {@link T}, {@link List#contains(String)},
   * {@link java.io.PrintStream#println(int)}.
   */
  public int javadoc;
  //! in: javadoc
  //! link level => Scopes.html#level
  //! link level() => Scopes.html#level()
  //! link heat => Scopes.html#heat(int)
  //! link heat(String how, char...) => Scopes.html#heat(java.lang.String,char[])
  //! link put(T) => Scopes.html#put(T)
  //! link put(Object) => Scopes.html#put(T)
  //! link Scopes(int) => Scopes.html#<init>(int)
  //! link getName => jdk:java.base/java/lang/Thread.html#getName()
  //! link State => jdk:java.base/java/lang/Thread.State.html
  //! link Map.Entry.getKey => jdk:java.base/java/util/Map.Entry.html#getKey()
  //! link List.add(int, Object) => jdk:java.base/java/util/List.html#add(int,E)
  //! link Future => jdk:java.base/java/util/concurrent/Future.html
  //! link java.util => jdk:java.base/java/util/package-summary.html
  //! link List<String> => jdk:java.base/java/util/List.html
  //! link T => Scopes.html
  //! link List.contains(String) => jdk:java.base/java/util/List.html#contains(java.lang.Object)
  //! link PrintStream.println(int) => jdk:java.base/java/io/PrintStream.html#println(int)

  /// [List], [`Map`], [text][List], [add](List#add(Object)), [spaced](List#add(int, Object)),
  /// [defined], [size], [size()], [heat()], [Map.get], [Map.Entry.getKey()], [List<String>],
  /// [String#valueOf(char\[\])], [max], [requireNonNull()], [Scopes(int)], [java.base/], [Map.toString()],
  /// [StringBuilder#charAt].
  ///
  /// [defined]: Map#put
  public int markdown;
  //! in: markdown
  //! link List => jdk:java.base/java/util/List.html
  //! link Map => jdk:java.base/java/util/Map.html
  //! link text => jdk:java.base/java/util/List.html
  //! link add => jdk:java.base/java/util/List.html#add(E)
  //! link spaced => jdk:java.base/java/util/List.html#add(int,E)
  //! link defined => jdk:java.base/java/util/Map.html#put(K,V)
  //! link size => Scopes.html#size()
  //! link size() => Scopes.html#size()
  //! link heat() => Scopes.html#heat(int)
  //! link Map.get => jdk:java.base/java/util/Map.html#get(java.lang.Object)
  //! link Map.Entry.getKey() => jdk:java.base/java/util/Map.Entry.html#getKey()
  //! link List<String> => jdk:java.base/java/util/List.html
  //! link String.valueOf(char[]) => jdk:java.base/java/lang/String.html#valueOf(char[])
  //! link max => jdk:java.base/java/lang/Math.html#max(int,int)
  //! link requireNonNull() => jdk:java.base/java/util/Objects.html#requireNonNull(T)
  //! link Scopes(int) => Scopes.html#<init>(int)
  //! link StringBuilder.charAt => jdk:java.base/java/lang/StringBuilder.html#charAt(int)
  //! link java.base => jdk:java.base/module-summary.html
  //! link Map.toString() => jdk:java.base/java/lang/Object.html#toString()

  /// [field@level] [method@level] [type@List] [class@String] [interface@Map] [enum@TimeUnit]
  /// [record@Pair] [annotation@Override] [constructor@Scopes] [package@java.sql] [module@java.sql]
  public int prefixes;
  //! in: prefixes
  //! has .text => level level List String Map TimeUnit Pair Override Scopes java.sql java.sql
  //! link level => Scopes.html#level
  //! link level => Scopes.html#level()
  //! link Scopes => Scopes.html#<init>()
  //! link java.sql => jdk:java.sql/java/sql/package-summary.html
  //! link java.sql => jdk:java.sql/module-summary.html

  /// a[i], a[i][j], [0], [0, 1), [see above], \[List\], `[List]`, [e.g.], [C#], [null], [text](notes.html)
  ///
  /// [List] is a definition here.
  ///
  /// [List]: https://example.org/list
  public int prose;
  //! warn broken-url at «notes.html»: does not have
  //! own: notes.html
  //! in: prose
  //! has p => a[i], a[i][j], [0], [0, 1), [see above], [List], [List], [e.g.], [C#], [null], text
  //! all .text a => text | List
  //! link text => notes.html
  //! link List => https://example.org/list

  /// The enclosing type's [heat], and this record's [left].
  public record Pair(int left) {}
  //! page: Scopes.Pair.html
  //! link heat => Scopes.html#heat(int)
  //! link left => Scopes.Pair.html#left()
  //! page: src-html/Scopes.html
  //! link #heat => src-html/Scopes.html#Scopes.heat(int)
  //! link Map.get => jdk:java.base/java/util/Map.html#get(java.lang.Object)
}
