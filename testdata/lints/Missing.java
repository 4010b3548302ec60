//! options: warn=missing-docs,missing-example,undocumented-throw
import java.io.IOException;

/// Has an example.
///
/// ```
/// new Missing();
/// ```
public class Missing {
  public int bare;
  //! warn missing-docs at «bare»: field `Missing.bare` has no docs

  @Override public String toString() { throw new IllegalStateException(); }

  /// Has none.
  ///
  /// @throws RuntimeException for its subclasses too
  public void run(int n) throws IOException {
    if (n == 0) throw new IllegalArgumentException();
    if (n == 1) throw new AssertionError();
    try { throw new Exception(); } catch (Exception caught) {}
    Runnable later = () -> { throw new LinkageError(); };
  }
  //! warn missing-example at «run(»: method `Missing.run` has no example
  //! warn undocumented-throw at «IOException {»: throws `IOException`
  //! warn undocumented-throw at «AssertionError»
  //! help: add `@throws AssertionError if …` to its comment

  private int unseen;
}
