//! options: warn=invalid-example
public class Examples {
  /// ```java
  /// # int a = 1;
  /// int b = a;
  ///   # b++;
  /// String tag = """
  ///   ## one
  ///   """;
  /// #
  /// # assert b == 2;
  /// ```
  ///
  /// ```output
  /// # shown
  /// ```
  public int hidden;
  //! in: hidden
  //! has pre => int a = 1;\nint b = a;\n  b++;\nString tag = """\n  ## one\n  """;\n\nassert b == 2;
  //! all pre span[hidden] => int a = 1; | b++; | assert b == 2;
  //! has .output-mark + pre => # shown
  //! lacks .example-mark

  /// ```ignore
  /// not ( Java
  /// ```
  /// ```java,should_throw=java.io.IOException
  /// fail();
  /// ```
  /// ```compile_fail release=17
  /// int
  /// ```
  /// ```text
  /// # not ( Java
  /// ```
  public int marks;
  //! in: marks
  //! all .example-mark strong => Not tested. | Throws. | Does not compile. | Java 17.
  //! has .example-mark => Throws. This example ends with java.io.IOException, on purpose.
  //! lacks span[hidden]

  /// - In a list:
  ///   ```
  ///   void fine() {}
  ///   # int x = 1 +* 2;
  ///   ```
  public int broken;
  //! warn invalid-example at «* 2»: this example does not parse: illegal start of expression

  /**
   * {@snippet :
   *   int y = 1;
   *   int z = y ) 2;
   * }
   */
  public int snippet;
  //! warn invalid-example at « ) 2»: ';' expected

  /// ```java release=soon
  /// ```
  public int attribute;
  //! warn invalid-fence at «```java»: `release` needs the number
}
