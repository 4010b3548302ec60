package dev.docspan.internal.cli;

import dev.docspan.internal.input.Messages;
import dev.docspan.internal.lint.Failure;
import dev.docspan.internal.lint.Finding;
import dev.docspan.internal.lint.Level;
import dev.docspan.internal.lint.LintLevels;
import dev.docspan.internal.text.Lines;
import dev.docspan.internal.text.TextFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// Prints messages as javac would, for the commands that do not run it.
final class ConsoleMessages implements Messages {
  private final PrintWriter err;
  private final LintLevels levels;
  private boolean failed;

  ConsoleMessages(PrintWriter err, LintLevels levels) {
    this.err = err;
    this.levels = levels;
  }

  /// Whether there was a denied lint or a failure.
  boolean failed() {
    return failed;
  }

  @Override
  public void report(@Nullable Path file, int line, Finding finding) {
    try {
      print(file, line, new Lines(file == null ? "" : TextFiles.read(file).text()), finding);
    } catch (IOException e) {
      print(file, line, new Lines(""), finding);
    }
  }

  private void print(@Nullable Path file, int line, Lines lines, Finding finding) {
    boolean denied = levels.of(finding.lint()) == Level.DENY;
    failed |= denied;
    List<String> message = finding.message().lines().toList();
    err.println(
        (file == null ? "" : file + ":" + line + ": ")
            + (denied ? "error: " : "warning: ")
            + message.get(0));
    // In another encoding than javac's, the offset may miss the line.
    if (file != null
        && finding.offset() < lines.text().length()
        && lines.at(finding.offset()) == line) {
      err.println(lines.line(line).replaceAll("[\\p{Cc}&&[^\\t]]", " "));
      err.println(
          lines.text().substring(lines.start(line), finding.offset()).replaceAll("[^\\t]", " ")
              + "^");
    }
    message.stream().skip(1).forEach(help -> err.println("  " + help));
  }

  @Override
  public void warning(String text) {
    err.println("warning: [docspan] " + text);
  }

  @Override
  public void note(String text) {
    err.println("note: [docspan] " + text);
  }

  @Override
  public void failure(String doing, Throwable cause) {
    failed = true;
    err.println("error: " + Failure.describe(doing, cause).message());
  }
}
