package dev.docspan.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
import org.gradle.process.ExecOperations;
import org.gradle.work.DisableCachingByDefault;

/// A task that runs commands of the core.
@DisableCachingByDefault(because = "It is only the base of other tasks")
public abstract class CommandTask extends DefaultTask {
  /// The core's jar, and the jars of DocSpan extensions.
  @Classpath
  public abstract ConfigurableFileCollection getToolClassPath();

  /// The JDK that runs the commands. It has no value if that is Gradle's own.
  @Internal
  public abstract DirectoryProperty getJdkHome();

  /// The feature version of that JDK.
  @Input
  public abstract Property<Integer> getJdkVersion();

  @Inject
  protected abstract ExecOperations getProcesses();

  @Inject
  protected abstract ProjectLayout getLayout();

  /// Runs a command in this JVM if it is of the right JDK, and else in a new one.
  CommandResult run(List<String> arguments) throws IOException {
    return jdkHome().toRealPath().equals(ownJdkHome().toRealPath())
        ? ResidentCommands.run(getToolClassPath().getFiles(), arguments)
        : fork(arguments);
  }

  /// Runs a command in a new JVM, in the project's folder.
  CommandResult fork(List<String> arguments) throws IOException {
    // A class path can be too long for a command line, and a title outside the locale's charset.
    Path file = getTemporaryDir().toPath().resolve("arguments");
    Files.write(file, arguments.stream().map(CommandTask::quoted).toList());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode =
        getProcesses()
            .javaexec(
                java -> {
                  java.setExecutable(jdkHome().resolve("bin").resolve("java").toString());
                  java.setWorkingDir(getLayout().getProjectDirectory().getAsFile());
                  java.setDefaultCharacterEncoding("UTF-8");
                  java.classpath(getToolClassPath());
                  java.getMainClass().set("dev.docspan.Main");
                  java.args("@" + file);
                  java.setStandardOutput(out);
                  java.setErrorOutput(err);
                  java.setIgnoreExitValue(true);
                })
            .getExitValue();
    return new CommandResult(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  private static String quoted(String argument) {
    return '"' + argument.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  private Path jdkHome() {
    return getJdkHome().isPresent() ? getJdkHome().get().getAsFile().toPath() : ownJdkHome();
  }

  private static Path ownJdkHome() {
    return Path.of(System.getProperty("java.home"));
  }

  /// The `--class-path` argument. Gradle lists folders that no task has had a reason to make.
  static String classPathArgument(FileCollection entries) {
    return "--class-path=" + entries.filter(File::exists).getAsPath();
  }
}
