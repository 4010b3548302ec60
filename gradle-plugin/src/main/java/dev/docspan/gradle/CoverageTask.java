package dev.docspan.gradle;

import dev.docspan.internal.api.Core;
import java.io.IOException;
import java.nio.file.Path;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/// The `docspanCoverage` task: tells how many of the site's items have docs.
@UntrackedTask(because = "Its result is what it prints")
public abstract class CoverageTask extends CommandTask {
  @Internal
  abstract DirectoryProperty getSite();

  /// The percentage below which the task fails.
  @Internal
  abstract Property<String> getMin();

  @Internal
  abstract Property<Boolean> getMissing();

  @TaskAction
  void measure() throws IOException {
    Path site = getSite().get().getAsFile().toPath();
    if (Core.hasStore(site)) {
      show(
          core().coverage(site, getMin().get(), getMissing().get()),
          "The check of the docs' coverage failed");
    }
  }
}
