public class AmbiguousAndPrivate {
  public int level;
  public int level() { return 0; }
  private int limit;
  public void limit(int most) {}
  void size(long first) {}
  /** @hidden */ public void size(int second) {}
  public void size() {}
  static class Inner {}
  private static final int SECRET = 7;

  /// [level], but [#level] is Javadoc's own syntax.
  public int ambiguous;
  //! warn ambiguous-link at «level],»: `level` is both a field and a method
  //! help: for the field, replace `level` with `field@level`
  //! help: for the method, replace `level` with `level()`

  /** {@link Inner}, {@link #limit}, {@value #SECRET}, {@link #size}, {@link #SECRET}. */
  public int hidden;
  //! warn private-link at «Inner»: class `AmbiguousAndPrivate.Inner`, which has no docs
  //! warn private-link at «#SECRET}.»
  //! in: hidden
  //! link limit => AmbiguousAndPrivate.html#limit(int)
  //! link size => AmbiguousAndPrivate.html#size()
  //! link Inner => src-html/AmbiguousAndPrivate.html#AmbiguousAndPrivate$Inner
}
