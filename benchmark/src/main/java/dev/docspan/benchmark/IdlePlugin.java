package dev.docspan.benchmark;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskListener;

/// A plugin that listens and does nothing. javac keeps comments and end positions for any listener,
/// so this is the least that a plugin can cost.
public final class IdlePlugin implements Plugin {
  static final String NAME = "Idle";

  @Override
  public String getName() {
    return NAME;
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    task.addTaskListener(new TaskListener() {});
  }
}
