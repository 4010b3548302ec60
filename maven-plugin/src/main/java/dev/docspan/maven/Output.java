package dev.docspan.maven;

import dev.docspan.internal.api.Report;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/// Puts the messages of a command into Maven's log.
final class Output {
  private static final Logger LOG = LoggerFactory.getLogger(Output.class);

  private Output() {}

  static void note(String text) {
    lines("[docspan] " + text).forEach(LOG::info);
  }

  static void warn(String text) {
    lines("[docspan] " + text).forEach(LOG::warn);
  }

  private static Stream<String> lines(String text) {
    return Pattern.compile("\\R").splitAsStream(text);
  }

  /// Logs the `wanted` messages, or all if the command has failed. After a heap that was too small,
  /// those of the compile are not repeated.
  static void log(Report report, Predicate<Report.Message> wanted) {
    for (Report.Message message : report.messages) {
      Consumer<String> level =
          message.level == Report.Level.ERROR
              ? LOG::error
              : message.level == Report.Level.WARNING
                  ? LOG::warn
                  : message.level == Report.Level.NOTE ? LOG::info : LOG::debug;
      boolean explains =
          message.age != Report.Age.IDLE_PATTERN
              && !(message.age == Report.Age.REPEATED && report.failedOnlyForHeap());
      if (wanted.test(message) || (report.exitCode != 0 && explains)) {
        lines(message.text).forEach(level);
      }
    }
  }

  /// @throws MojoFailureException with `failure` as its message, if the command has failed
  static void check(Report report, Predicate<Report.Message> wanted, String failure)
      throws MojoFailureException {
    log(report, wanted);
    if (report.failedOnlyForHeap()) {
      throw new SmallHeapException();
    }
    if (report.exitCode != 0) {
      throw new MojoFailureException(failure);
    }
  }
}
