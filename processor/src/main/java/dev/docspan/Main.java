package dev.docspan;

import dev.docspan.internal.cli.Commands;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/// The command line: `java -jar docspan.jar` with `build`, `merge`, `update`, `test` or `coverage`.
///
/// The exit code is 0 if all is well, 1 for findings, and 2 for wrong usage.
public final class Main {
  private Main() {}

  /// Runs one command, and ends the JVM with its exit code.
  public static void main(String[] args) {
    Charset console = Charset.defaultCharset();
    System.exit(
        Commands.run(
            new PrintWriter(System.out, true, console),
            new PrintWriter(System.err, true, console),
            args));
  }
}
