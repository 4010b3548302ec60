package dev.docspan.gradle;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Report;
import java.io.IOException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.SkipWhenEmpty;
import org.gradle.api.tasks.TaskAction;

/// The `docspanTest` task: compiles and runs the site's examples.
@CacheableTask
public abstract class ExamplesTask extends CommandTask {
  /// The site, of which only the models are read.
  @Internal
  public abstract DirectoryProperty getSite();

  /// The models that have the examples.
  @InputFiles
  @SkipWhenEmpty
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public FileCollection getModels() {
    return getSite().getAsFileTree().matching(filter -> filter.include(Core.STORE + "/models/**"));
  }

  /// The library, and what its tests run with.
  @Classpath
  public abstract ConfigurableFileCollection getClassPath();

  /// More arguments of the core's `test` command, such as `--timeout=30`.
  @Input
  public abstract ListProperty<String> getArguments();

  /// The JUnit XML report.
  @OutputFile
  public abstract RegularFileProperty getReport();

  @TaskAction
  void runExamples() throws IOException {
    // Examples run in the current folder, which in a daemon is not the project's.
    Report report =
        core()
            .test(
                getSite().get().getAsFile().toPath(),
                getClassPath().getFiles(),
                getReport().get().getAsFile().toPath(),
                getArguments().get(),
                getLayout().getProjectDirectory().getAsFile().toPath());
    show(report, "The examples failed");
  }
}
