package p;

public class Snippets {
  /**
   * {@snippet id=first :
   *   String s = "secret"; // @replace substring='"secret"' replacement="…"
   *   // @link substring="println" target="java.io.PrintStream#println(String)" :
   *   System.out.println(s); // @highlight substring=System type=italic
   *   // @highlight region regex="\bs\b" type=highlighted
   *   s.trim();
   *   s.strip(); // @end
   * }
   */
  public int inline;
  //! in: inline
  //! has pre#first => String s = …;\nSystem.out.println(s);\ns.trim();\ns.strip();
  //! link println => jdk:java.base/java/io/PrintStream.html#println(java.lang.String)
  //! all em => System
  //! all mark => s | s

  /**
   * {@snippet class=Demo region=body}
   * {@snippet file="conf/app.properties"}
   * {@snippet file="Demo.java" region="body" :
   * int total = 1;
   * }
   */
  public int external;
  //! in: external
  //! all pre => int total = 1; | port=80 | int total = 1;
  //! has .language-properties strong => port

  /**
   * {@snippet file=Missing.java}
   * {@snippet file="../../../outside.txt"}
   * {@snippet file=../Snippets.java}
   * {@snippet class=Demo region=nowhere}
   * {@snippet file="Demo.java" region="body" :
   * int total = 2;
   * }
   * {@snippet :
   * a(); // @replace regex="(" replacement=x
   * b(); // @start region=open
   * }
   */
  public int faulty;
  //! warn invalid-tag at «{@snippet file=Missing»: there is no file `snippet-files/Missing.java`
  //! warn invalid-tag at «{@snippet file="..»: leaves the source tree
  //! warn invalid-tag at «{@snippet file=../»: leaves `snippet-files`
  //! warn invalid-tag at «{@snippet class»: has no region `nowhere`
  //! warn invalid-tag at «{@snippet file="Demo»: differs from `Demo.java`
  //! warn invalid-tag at «@replace»: cannot be applied
  //! warn invalid-tag at «@start»: has no end
}
