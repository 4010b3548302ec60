package dev.docspan.internal.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.docspan.internal.build.SiteBuild;
import dev.docspan.internal.config.OptionException;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.config.PluginArguments;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.lint.LintLevels;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/// Follows one run of javac.
///
/// Trees are read as each class is analysed, since javac then lowers and discards them. All else
/// waits for the end of the compile, when looking up a name can no longer add a class file.
public final class Compilation implements TaskListener {
  private final JavacTask task;
  private final Options options;
  private final Diagnostics diagnostics;
  private final Map<CompilationUnitTree, Unit> units = new LinkedHashMap<>();
  private boolean entering;

  private boolean over;

  private Compilation(JavacTask task, Options options) {
    this.task = task;
    this.options = options;
    this.diagnostics = new Diagnostics(task, options.lints());
  }

  /// Makes `task` write a site. Wrong arguments become one compile error.
  public static void attach(JavacTask task, String... arguments) {
    try {
      task.addTaskListener(new Compilation(task, PluginArguments.parse(arguments)));
    } catch (OptionException wrong) {
      task.addTaskListener(
          new TaskListener() {
            private boolean reported;

            @Override
            public void finished(TaskEvent event) {
              // A plugin can print nothing until there is a tree.
              if (event.getKind() == TaskEvent.Kind.PARSE && !reported) {
                reported = true;
                new Diagnostics(task, LintLevels.defaults())
                    .wrongOption(String.valueOf(wrong.getMessage()));
              }
            }
          });
    }
  }

  @Override
  public void started(TaskEvent event) {
    entering |= event.getKind() == TaskEvent.Kind.ENTER;
  }

  @Override
  public void finished(TaskEvent event) {
    if (over) {
      return;
    }
    Unit unit = units.get(event.getCompilationUnit());
    try {
      switch (event.getKind()) {
        case PARSE ->
            units.put(
                event.getCompilationUnit(),
                new Unit(task, event.getCompilationUnit(), !entering, options));
        case ANALYZE -> {
          if (unit != null) {
            unit.analysed(event.getTypeElement());
          }
        }
        case GENERATE -> {
          if (unit != null) {
            unit.generated(event.getTypeElement());
          }
        }
        case COMPILATION -> finish();
        default -> {}
      }
    } catch (IOException
        | RuntimeException
        | LinkageError
        | AssertionError
        | VirtualMachineError e) {
      // Whatever leaves a listener kills javac.
      if (unit != null) {
        unit.abandon();
      }
      diagnostics.failure(
          event.getSourceFile() == null
              ? "write the site"
              : "read " + event.getSourceFile().getName(),
          e);
    } finally {
      if (over) {
        units.clear();
        diagnostics.flush();
      }
    }
  }

  private void finish() {
    over = true;

    // A plugin cannot see the error count, but javac generates no class after an error.
    boolean failed =
        !entering || units.values().stream().anyMatch(unit -> unit.named && !unit.compiled());
    List<Unit> good =
        units.values().stream()
            .filter(unit -> unit.compiled() && !(failed && unit.generatesNothing()))
            .toList();
    List<Input> inputs = new Extraction(task, options, diagnostics, good).run();
    if (!inputs.isEmpty()) {
      new SiteBuild(options, diagnostics).run(inputs, !failed);
    }
  }
}
