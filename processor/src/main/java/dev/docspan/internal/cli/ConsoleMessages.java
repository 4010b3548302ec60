package dev.docspan.internal.cli;

import dev.docspan.internal.api.Report;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.lint.Failure;
import dev.docspan.internal.lint.Finding;
import dev.docspan.internal.lint.Level;
import dev.docspan.internal.lint.LintLevels;
import dev.docspan.internal.text.Lines;
import dev.docspan.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/// Words messages as javac would, for the commands that do not run it.
final class ConsoleMessages implements Messages {
  private final Console console;
  private final LintLevels levels;
  private boolean failed;

  ConsoleMessages(Console console, LintLevels levels) {
    this.console = console;
    this.levels = levels;
  }

  /// Whether there was a denied lint or a failure.
  boolean failed() {
    return failed;
  }

  @Override
  public void report(@Nullable Path file, int line, Finding finding) {
    print(file, line, finding, file == null ? Report.Age.UNKNOWN : Report.Age.NEW);
  }

  @Override
  public void repeat(@Nullable Path file, int line, Finding finding) {
    print(file, line, finding, Report.Age.REPEATED);
  }

  private void print(@Nullable Path file, int line, Finding finding, Report.Age age) {
    boolean denied = levels.of(finding.lint()) == Level.DENY;
    failed |= denied;
    List<String> message = finding.message().lines().toList();
    StringJoiner text =
        new StringJoiner("\n")
            .add(
                (file == null ? "" : file + ":" + line + ": ")
                    + (denied ? "error: " : "warning: ")
                    + message.get(0));
    Lines lines = linesOf(file);
    // In another encoding than javac's, the offset may miss the line.
    if (finding.offset() < lines.text().length() && lines.at(finding.offset()) == line) {
      text.add(lines.line(line).replaceAll("[\\p{Cc}&&[^\\t]]", " "));
      text.add(
          lines.text().substring(lines.start(line), finding.offset()).replaceAll("[^\\t]", " ")
              + "^");
    }
    message.stream().skip(1).forEach(help -> text.add("  " + help));
    console.complain(denied ? Report.Level.ERROR : Report.Level.WARNING, age, text.toString());
  }

  private static Lines linesOf(@Nullable Path file) {
    try {
      return new Lines(file == null ? "" : TextFiles.read(file).text());
    } catch (IOException e) {
      return new Lines("");
    }
  }

  @Override
  public void warning(String text) {
    console.complain(Report.Level.WARNING, Report.Age.UNKNOWN, "warning: [docspan] " + text);
  }

  @Override
  public void wrongBaseline(String text) {
    console.complain(Report.Level.WARNING, Report.Age.REPEATED, "warning: [docspan] " + text);
  }

  @Override
  public void note(String text) {
    console.complain(Report.Level.NOTE, Report.Age.UNKNOWN, "note: [docspan] " + text);
  }

  @Override
  public void idlePattern(String pattern, String text) {
    console.complain(Report.Message.idlePattern(pattern, text));
  }

  @Override
  public void failure(String doing, Throwable cause) {
    failed = true;
    String text = Failure.describe(doing, cause).message();
    if (cause instanceof OutOfMemoryError) {
      console.lackHeap(Report.Age.NEW, text);
    } else {
      console.complain(Report.Level.ERROR, Report.Age.UNKNOWN, "error: " + text);
    }
  }
}
