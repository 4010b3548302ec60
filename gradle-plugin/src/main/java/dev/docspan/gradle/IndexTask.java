package dev.docspan.gradle;

import dev.docspan.internal.options.Setting;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskAction;

/// The `docspanIndex` task: writes the jar by which the projects that depend on this one link to
/// its docs, and inherit its comments.
@CacheableTask
public abstract class IndexTask extends CommandTask {
  static final String FOLDER = "docspan/index";
  private static final String JAR = "index.jar";

  /// The project's [ProjectModels].
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract DirectoryProperty getModels();

  @Internal
  abstract ListProperty<Setting> getSettings();

  /// The options, free of absolute paths.
  @Input
  public List<String> getKey() {
    return keyOf(getSettings().get());
  }

  /// It has the jar, unless the project has no docs.
  @OutputDirectory
  public abstract DirectoryProperty getFolder();

  static Optional<File> jarIn(File folder) {
    return Optional.of(new File(folder, JAR)).filter(File::isFile);
  }

  @TaskAction
  void writeIndex() throws IOException {
    ProjectModels models = new ProjectModels(getModels().get().getAsFile().toPath());
    Path jar = getFolder().file(JAR).get().getAsFile().toPath();
    Files.deleteIfExists(jar);
    if (models.hasMain()) {
      check(
          core().index(models.store(SourceSet.MAIN_SOURCE_SET_NAME), getSettings().get(), jar),
          message -> false);
    }
  }
}
