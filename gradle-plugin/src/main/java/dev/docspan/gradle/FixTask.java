package dev.docspan.gradle;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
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

  /// The site that was merged from them.
  @Internal
  abstract DirectoryProperty getSite();

  /// Where the paths of a diff start, since a daemon's working folder is not the build's.
  @Internal
  abstract DirectoryProperty getRootFolder();

  @TaskAction
  void fix() throws IOException {
    List<Path> stores = new ArrayList<>();
    for (File folder : getModels()) {
      stores.addAll(new ProjectModels(folder.toPath()).stores());
    }
    // The task of an aggregating or an aggregated project may have done some.
    List<Path> open = stores.stream().filter(getNotes().get()::isFirst).toList();
    // Only the site has the findings in an aggregating project's own guides.
    boolean whole = !open.isEmpty() && open.equals(stores);
    boolean dryRun = getDryRun().get();
    for (Path site : whole ? List.of(getSite().get().getAsFile().toPath()) : open) {
      show(
          core().fix(site, dryRun, dryRun ? getRootFolder().get().getAsFile().toPath() : null),
          "DocSpan could not fix all files");
    }
  }
}
