package dev.docspan.internal.cli;

import dev.docspan.internal.api.Report;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/// Where a command's words go.
///
/// @param report takes the messages in place of `out` and `err` if a build plugin runs the command
record Console(PrintWriter out, PrintWriter err, @Nullable Report report) {
  /// A diagnostic.
  void complain(Report.Level level, Report.Age age, String text) {
    complain(new Report.Message(level, age, text));
  }

  void complain(Report.Message message) {
    print(err, message);
  }

  /// The warning that a heap is too small.
  void lackHeap(Report.Age age, String text) {
    complain(Report.Level.WARNING, age, "warning: " + text);
    noteSmallHeap();
  }

  /// Tells a build plugin that a warning which was given is about the heap.
  void noteSmallHeap() {
    if (report != null) {
      report.lacksHeap = true;
    }
  }

  /// A part of the command's result.
  void print(Report.Level level, String text) {
    print(out, new Report.Message(level, Report.Age.UNKNOWN, text));
  }

  private void print(PrintWriter stream, Report.Message message) {
    if (report != null) {
      report.messages.add(message);
    } else {
      stream.println(message.text.replaceAll("\r?\n", System.lineSeparator()));
    }
  }
}
