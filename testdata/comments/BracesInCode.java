public class BracesInCode {
  /// {@return the index of the next `}`}
  public int close() { return 0; }
  //! in: close()
  //! has p => Returns the index of the next }.

  /// {@return the index of the next `{`}
  public int open() { return 0; }
  //! in: open()
  //! has p => Returns the index of the next {.

  /// See {@linkplain #open the ``{`` finder} and {@linkplain #close a {@code `} b}, or `c`.
  public int labels;
  //! in: labels
  //! link the { finder => BracesInCode.html#open()
  //! link a ` b => BracesInCode.html#close()

  /// {@code a`} and `b}`.
  public int literal;
  //! in: literal
  //! all p > code => a` | b}
}
