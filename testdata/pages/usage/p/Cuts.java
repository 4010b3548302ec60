package p;

public class Cuts {
  public static String lineComment(Object o) { return ""; }
  //! in: lineComment(java.lang.Object)
  //! all .usage pre => Cuts.lineComment(1); // and so (on

  public static String blockComment(Object o) { return ""; }
  //! in: blockComment(java.lang.Object)
  //! all .usage pre => Cuts.blockComment(1); /* done */

  public static String inlineComment(Object o) { return ""; }
  //! in: inlineComment(java.lang.Object)
  //! all .usage pre => Cuts.inlineComment /* ) */ (/* size= */ 1);

  public static String signInComment(Object o) { return ""; }
  //! in: signInComment(java.lang.Object)
  //! all .usage pre => Cuts.signInComment(1) // first;\n    .trim();

  public static String commentAbove(Object o) { return ""; }
  //! in: commentAbove(java.lang.Object)
  //! all .usage pre => text = // the rest:\n    // of it;\n    Cuts.commentAbove(1);

  public static String openComment(Object o) { return ""; }
  //! in: openComment(java.lang.Object)
  //! all .usage pre => Cuts.openComment(1);

  public static String closedComment(Object o) { return ""; }
  //! in: closedComment(java.lang.Object)
  //! all .usage pre => Cuts.closedComment(1);

  public static String literals(Object o) { return ""; }
  //! in: literals(java.lang.Object)
  //! all .usage pre => Cuts.literals(")" + '(' + "\")" + '"' + "/*" + ')');

  public static String slashes(Object o) { return ""; }
  //! in: slashes(java.lang.Object)
  //! all .usage pre => text = "a//b" +\n    Cuts.slashes(1);

  public static String textBlock(Object o) { return ""; }
  //! in: textBlock(java.lang.Object)
  //! all .usage pre => Cuts.textBlock("""\n    ");\n    """);

  public static String widest(Object o) { return ""; }
  //! in: widest(java.lang.Object)
  //! all .usage pre => Cuts.widest("xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx");

  public static String tooWide(Object o) { return ""; }
  //! in: tooWide(java.lang.Object)
  //! lacks .usage

  public static String mentioned(Object o) { return ""; }
  //! in: mentioned(java.lang.Object)
  //! lacks .usage
}
