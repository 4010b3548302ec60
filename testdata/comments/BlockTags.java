import java.io.IOException;

/**
 * All block tags.
 *
 * @param <T> the element
 * @author Ada
 * @author Grace
 * @version 4.2
 * @since 1.0
 * @spec https://www.rfc-editor.org/info/rfc3986 URI syntax
 * @serial exclude
 * @custom.tag kept under its own name
 */
public class BlockTags<T> {
  //! in: class-description
  //! all dt => Type parameters | custom.tag | Specifications | Author | Version
  //! has #type-param-T => T
  //! link URI syntax => https://www.rfc-editor.org/info/rfc3986
  //! has dd => kept under its own name

  /**
   * Reads.
   *
   * @param count how many,
   *     over two lines
   * @param name whose
   * @return the bytes
   * @throws IOException if it cannot
   * @exception IllegalStateException if it is closed
   * @apiNote Prefer streams.
   * @implSpec Calls nothing.
   * @implNote Slow.
   * @serialData a length, then bytes
   * @see "The Book"
   * @see <a href="https://example.org/">Elsewhere</a>
   * @see String#length() the length
   * @see #old
   * @since 1.0
   */
  public byte[] read(String name, int count) throws IOException { return null; }
  //! in: read(java.lang.String,int)
  //! all dt => API note | Implementation requirements | Implementation note | Parameters | Returns | Throws | Serial data | See also
  //! all .term => name | count | IOException | IllegalStateException
  //! has .text => how many, over two lines
  //! has .text => "The Book"
  //! link the length => jdk:java.base/java/lang/String.html#length()
  //! link old => BlockTags.html#old
  //! lacks .since

  /**
   * @deprecated Use {@link #read} instead.
   * @since 1.1
   * @serial the old count
   * @serialField size int how many there are
   */
  @Deprecated(since = "2", forRemoval = true) public int old;
  //! in: old
  //! has .deprecation strong => Deprecated since 2, for removal
  //! has .deprecation .text => Use read instead.
  //! has .since => added in 1.1
  //! has .term => int size

  /** @hidden */
  public void secret() {}
  //! in: main-content
  //! lacks [id^=secret]
  //! page: deprecated-list.html
  //! has dd => for removal Use read instead.
}
