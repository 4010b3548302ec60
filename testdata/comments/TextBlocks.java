public class TextBlocks {
  /**
   * {@snippet :
   * # int unseen = 0;
   * String md = """
   *     # Title
   *     ## Section
   *     """;
   * }
   */
  public int snippet;
  //! file TextBlocks.html =>     # Title⏎    ## Section
  //! in: snippet
  //! all pre [hidden] => int unseen = 0;

  /// ```
  /// # String md = """
  /// #     unseen
  /// #     """;
  /// md.length();
  /// ```
  public int fence;
  //! in: fence
  //! lacks pre:contains(#)
}
