package dev.docspan.internal.doctest;

import com.google.common.base.Ascii;
import java.time.Duration;
import java.util.List;

/// How the test of one example ended.
///
/// @param message why it failed, was ignored or did not run; its first line can stand alone
/// @param trace the frames that lead to the failure, in the user's files
/// @param output what it printed
public record Verdict(
    Status status, String message, List<StackTraceElement> trace, String output, Duration time) {
  public enum Status {
    PASSED,
    FAILED,
    IGNORED
  }

  static Verdict of(Status status, String message, StackTraceElement... trace) {
    return new Verdict(status, message, List.of(trace), "", Duration.ZERO);
  }

  /// The message, the frames and the output, for a reader.
  public String report() {
    StringBuilder report = new StringBuilder(message);
    trace.forEach(frame -> report.append("\n    at ").append(frame));
    return report + printed();
  }

  /// The start of the output under a heading, if there is any.
  public String printed() {
    return output.isBlank()
        ? ""
        : "\nIt printed:\n"
            + Ascii.truncate(output, 2000, "…").stripTrailing().indent(4).stripTrailing();
  }
}
