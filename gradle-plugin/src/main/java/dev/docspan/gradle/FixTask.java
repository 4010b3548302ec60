package dev.docspan.gradle;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/// The `docspanFix` task: applies the replacements that the warnings offer.
@UntrackedTask(because = "It changes the sources")
public abstract class FixTask extends CommandTask {
  /// The [ProjectModels] of this project, and of those that it aggregates.
  @Internal
  abstract ConfigurableFileCollection getModels();

  @Internal
  abstract Property<Boolean> getDryRun();

  @TaskAction
  void fix() throws IOException {
    for (File folder : getModels()) {
      for (Path store : new ProjectModels(folder.toPath()).stores()) {
        // The same task of the aggregated project may have done it.
        if (getNotes().get().isFirst(store)) {
          show(core().fix(store, getDryRun().get()), "DocSpan could not fix all files");
        }
      }
    }
  }
}
