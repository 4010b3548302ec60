public class AmbiguousAndPrivate {
  public int level;
  public int level() { return 0; }
  private int limit;
  public void limit(int most) {}
  static class Inner {}
  private static final int SECRET = 7;

  /// [level], but [#level] is Javadoc's own syntax.
  public int ambiguous;
  //! warn ambiguous-link at «level],»: `level` is both a field and a method
  //! help: for the field, replace `level` with `field@level`
  //! help: for the method, replace `level` with `level()`

  /** {@link Inner}, {@link #limit}, {@value #SECRET} */
  public int hidden;
  //! warn private-link at «Inner»: class `AmbiguousAndPrivate.Inner`, which has no docs
  //! warn private-link at «#limit»
  //! help: for the method that has docs, replace `#limit` with `#limit(int)`
  //! in: hidden
  //! link Inner => src-html/AmbiguousAndPrivate.html#AmbiguousAndPrivate$Inner
}
