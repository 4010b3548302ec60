package dev.docspan.internal.javac;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;

/// Analyses all classes even if javac crashes on one, as it can where names do not resolve.
final class RecoveringAnalysis implements TaskListener {
  private final Deque<TaskEvent> begun = new ArrayDeque<>();

  private RecoveringAnalysis() {}

  /// Tells `reader` of each class but those that javac crashed on. A crash is thrown on unless the
  /// sources have errors.
  static void run(JavacTask task, TaskListener reader, BooleanSupplier hasErrors)
      throws IOException {
    RecoveringAnalysis progress = new RecoveringAnalysis();
    task.addTaskListener(progress);
    while (true) {
      try {
        task.analyze();
        return;
      } catch (IllegalStateException crash) {
        if (progress.begun.pollLast() == null || !hasErrors.getAsBoolean()) {
          throw crash;
        }
        // javac goes on with the next class, and never reports those that it has attributed so far.
        progress.begun.forEach(reader::finished);
        progress.begun.clear();
      }
    }
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE) {
      begun.add(event);
    }
  }
}
