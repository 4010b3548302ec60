package p;

class Noisy {
  void calls(String text) {
    Cuts.lineComment(1); // and so (on
    Cuts.blockComment(1); /* done */
    Cuts.inlineComment /* ) */ (/* size= */ 1);
    Cuts.signInComment(1) // first;
        .trim();
    text = // the rest:
        // of it;
        Cuts.commentAbove(1);
    Cuts.openComment(1); /* runs
    on */ Cuts.closedComment(1);
    Cuts.literals(")" + '(' + "\")" + '"' + "/*" + ')');
    text = "a//b" +
        Cuts.slashes(1);
    Cuts.textBlock("""
        ");
        """);
    Cuts.widest("xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx");
    Cuts.tooWide("xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx");
  }

  /**
   * No call;
   * {@link Cuts#mentioned(Object)}
   */
  void mentions() {}
}
