//! options: warn=missing-tag,undocumented-throw
import java.io.FileNotFoundException;
import java.io.IOException;

/** Overloads that share their docs. */
public class Borrowing {
  /**
   * Reads from {@link Borrowing a file}.
   *
   * @param name which one
   * @param limit how much
   * @return the text
   * @throws FileNotFoundException if it is gone
   * @throws IllegalArgumentException if the name is empty
   * @apiNote It blocks.
   */
  public String read(String name, int limit) throws FileNotFoundException {
    return "";
  }

  /**
   * {@inheritDoc #read(String, int)} It may wait.
   *
   * @param wait whether to
   */
  //! in: read(int,boolean,java.lang.String)
  //! has .text => Reads from a file. It may wait.
  //! all .term => limit | wait | name | IllegalArgumentException
  //! all dd > .text:not(:has(.origin)) => whether to
  //! all dt => API note | Parameters | Returns | Throws
  public String read(int limit, boolean wait, String name) {
    throw new IllegalArgumentException();
  }

  /// {@inheritDoc #read(int, boolean, String)}
  //! in: skip(java.lang.String)
  //! has .text => Reads from a file. It may wait.
  //! all dt => API note | Parameters | Throws
  //! all .term => name | FileNotFoundException | IllegalArgumentException
  public void skip(String name) throws FileNotFoundException {}

  /**
   * {@inheritDoc #read(String, int)}
   *
   * @throws Exception if anything else fails
   */
  //! in: any(java.lang.String)
  //! all .term => name | Exception | FileNotFoundException | IllegalArgumentException
  public void any(String name) throws Exception {}

  /**
   * Opens.
   *
   * @param name {@inheritDoc #read(String, int)}
   * @param other {@inheritDoc #read(String, int)}
   */
  //! warn invalid-tag at «{@inheritDoc»: has no docs for this
  public void open(String name, String other) {}

  /** One {@inheritDoc #pong()} */
  //! warn invalid-tag at «{@inheritDoc»: goes round in a circle
  //! in: ping()
  //! has .text => One
  public void ping() {}

  /** Two {@inheritDoc #ping()} */
  //! warn invalid-tag at «{@inheritDoc»: goes round in a circle
  public void pong() {}

  /** {@inheritDoc #nowhere()} {@inheritDoc #secret()} */
  //! warn broken-link at «nowhere»: has no method
  //! warn invalid-tag at «{@inheritDoc #secret»: has no docs in this site
  public void lost() {}

  /** Not for readers. */
  private void secret() throws IOException {}

  /**
   * A span.
   *
   * @param width how wide
   */
  public record Span(int width) {
    /** Checks the width. */
    public Span {}
  }
}
