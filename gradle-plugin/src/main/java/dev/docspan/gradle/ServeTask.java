package dev.docspan.gradle;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.api.ServerProcess;
import java.io.File;
import java.io.IOException;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gradle.StartParameter;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/// The `docspanServe` task: serves the docs of the whole build until it is cancelled.
@UntrackedTask(because = "It writes nothing")
public abstract class ServeTask extends CommandTask {
  @Internal
  abstract ConfigurableFileCollection getProgram();

  @Internal
  abstract DirectoryProperty getRoot();

  /// What starts this Gradle again as it was started now. The server does so when a build file
  /// changes.
  @Internal
  abstract ListProperty<String> getGradleCommand();

  @Internal
  abstract Property<String> getPort();

  @Internal
  abstract Property<Boolean> getOpen();

  @Internal
  abstract Property<Boolean> getOffline();

  void setUp(Project project, DocSpanExtension block) {
    StartParameter start = project.getGradle().getStartParameter();
    getProgram()
        .from(
            Stream.of("docspan-lookup.jar", "docspan.jar", "asm.jar")
                .map(name -> CoreJar.of(project, name))
                .toList());
    getRoot().set(project.getRootDir());
    File home = requireNonNull(project.getGradle().getGradleHomeDir());
    getGradleCommand()
        .addAll(
            new File(home, File.separatorChar == '\\' ? "bin/gradle.bat" : "bin/gradle").getPath(),
            "--gradle-user-home=" + project.getGradle().getGradleUserHomeDir(),
            "-Dorg.gradle.java.home=" + System.getProperty("java.home"));
    start.getInitScripts().forEach(script -> getGradleCommand().add("--init-script=" + script));
    new TreeMap<>(start.getProjectProperties())
        .forEach(
            (name, value) -> {
              if (!name.matches("docspan\\.(port|open)")) {
                getGradleCommand().add("-P" + name + "=" + value);
              }
            });
    getPort().set(block.getPort().map(Object::toString));
    getOpen().set(block.getOpen());
    getOffline().set(start.isOffline());
    // Without a project's path, Gradle runs the task of each project, and one server is enough.
    onlyIf(task -> ((ServeTask) task).getNotes().get().isFirst("serve"));
  }

  @TaskAction
  void serve() throws IOException {
    ServerProcess server =
        new ServerProcess(
            getJdkHome().get().getAsFile().toPath(),
            getProgram().getFiles(),
            getRoot().get().getAsFile(),
            getGradleCommand().get());
    if (server.run(getPort().getOrNull(), getOpen().get(), getOffline().get(), getLogger()::quiet)
        != 0) {
      throw new GradleException("DocSpan could not serve the docs; see the message above");
    }
  }
}
