//! options: warn=unescaped-backticks
public class Backticks {
  /// Call `add(a, b) first.
  public int unclosed;
  //! warn unescaped-backticks at «`add»
  //! help: the closing backtick may be missing: replace "Call `add(a, b) first." with "Call `add(a, b)` first."
  //! help: if it is meant as text, replace "Call `add(a, b) first." with "Call \`add(a, b) first."

  /// Call add(a, b)` first.
  public int unopened;
  //! warn unescaped-backticks at «` first»
  //! help: the opening backtick may be missing: replace "Call add(a, b)` first." with "Call `add(a, b)` first."

  /// Both `one and `two` work.
  public int earlierUnclosed;
  //! warn unescaped-backticks at «` work»
  //! help: an earlier span may lack its closing backtick: replace "Both `one and `two` work." with "Both `one` and `two` work."

  /// Both one` and `two` work.
  public int earlierUnopened;
  //! warn unescaped-backticks at «` work»
  //! help: an earlier span may lack its opening backtick: replace "Both one` and `two` work." with "Both `one` and `two` work."

  /// An escaped \` and `` ` `` are fine.
  public int fine;
}
