package dev.docspan.gradle;

import java.io.IOException;
import java.nio.file.Path;
import org.gradle.api.InvalidUserDataException;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/// The `docspanVersions` task: ties the sites of several versions together.
@UntrackedTask(because = "It changes the sites that it reads")
public abstract class VersionsTask extends CommandTask {
  @Internal
  abstract DirectoryProperty getFolder();

  /// Whether it is a mistake that there is no folder. It is none if another project has one.
  @Internal
  abstract Property<Boolean> getNeedsFolder();

  @TaskAction
  void tie() throws IOException {
    if (getFolder().isPresent()) {
      Path folder = getFolder().get().getAsFile().toPath();
      if (getNotes().get().isFirst(folder)) {
        show(core().versions(folder), "DocSpan could not tie the versions together");
      }
    } else if (getNeedsFolder().get()) {
      throw new InvalidUserDataException(
          "Name the folder that has a site for each version, as in -Pdocspan.versionsFolder=public,"
              + " or as `versionsFolder` in the `docspan` block");
    }
  }
}
