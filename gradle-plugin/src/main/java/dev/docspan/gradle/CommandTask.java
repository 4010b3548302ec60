package dev.docspan.gradle;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Report;
import dev.docspan.internal.options.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.inject.Inject;
import org.gradle.StartParameter;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.logging.LogLevel;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.StopExecutionException;
import org.gradle.api.tasks.VerificationException;
import org.gradle.work.DisableCachingByDefault;

/// A task that runs commands of the core.
@DisableCachingByDefault(because = "It is only the base of other tasks")
public abstract class CommandTask extends DefaultTask {
  /// The core's jar, and the jars of DocSpan extensions.
  @Classpath
  public abstract ConfigurableFileCollection getToolClassPath();

  /// The JDK that runs the commands.
  @Internal
  public abstract DirectoryProperty getJdkHome();

  /// The feature version of that JDK.
  @Input
  public abstract Property<Integer> getJdkVersion();

  @Internal
  abstract Property<Notes> getNotes();

  /// Whether no task of this build needs the docs.
  @Internal
  abstract Property<Boolean> getDaily();

  /// A file that exists only after the task has passed with a heap that was too small for it.
  @Optional
  @OutputFile
  abstract RegularFileProperty getGaveUp();

  @Inject
  protected abstract ProjectLayout getLayout();

  /// The configuration cache does not notice a change of `--build-cache`, so the task asks itself.
  @Inject
  protected abstract StartParameter getStartParameter();

  Core core() {
    // Gradle closes only the services that were used, and this one ends the JVMs of the commands.
    getNotes().get();
    return new Core(getJdkHome().get().getAsFile().toPath(), getToolClassPath().getFiles());
  }

  /// The settings free of absolute paths, as an input that is the same in every checkout.
  List<String> keyOf(List<Setting> settings) {
    Path project = getLayout().getProjectDirectory().getAsFile().toPath();
    return settings.stream().map(setting -> setting.relativeTo(project).toString()).toList();
  }

  /// Prints a command's result, or fails with it.
  void show(Report report, String failure) {
    report.messages.stream()
        .filter(message -> message.level == Report.Level.DETAIL)
        .forEach(message -> getLogger().info(message.text));
    String text = textOf(report, message -> true);
    if (report.exitCode != 0) {
      throw new VerificationException(failure + ":\n" + text);
    }
    getLogger().quiet(text);
  }

  /// Logs the messages of a step toward the site that are `news`, or fails with them.
  void check(Report report, Predicate<Report.Message> news) throws IOException {
    // The build cache would keep the result of a task that has given up, as if it were whole.
    if (report.failedOnlyForHeap()
        && getDaily().getOrElse(false)
        && !getStartParameter().isBuildCacheEnabled()) {
      getLogger().warn(textOf(report, message -> message.age == Report.Age.NEW));
      getNotes().get().giveUp();
      Files.write(getGaveUp().get().getAsFile().toPath(), new byte[0]);
      throw new StopExecutionException();
    }
    Predicate<Report.Message> shown =
        message ->
            message.level == Report.Level.ERROR
                || (message.level != Report.Level.DETAIL
                    && message.age != Report.Age.IDLE_PATTERN
                    && (report.lacksHeap || news.test(message)));
    if (report.exitCode != 0) {
      throw new GradleException("DocSpan could not write the site:\n" + textOf(report, shown));
    }
    for (Report.Message message : report.messages) {
      LogLevel level = message.level == Report.Level.NOTE ? LogLevel.LIFECYCLE : LogLevel.WARN;
      getLogger().log(shown.test(message) ? level : LogLevel.INFO, message.text);
    }
  }

  /// The messages that are more than details, and that are `wanted`.
  private static String textOf(Report report, Predicate<Report.Message> wanted) {
    return report.messages.stream()
        .filter(message -> message.level != Report.Level.DETAIL && wanted.test(message))
        .map(message -> message.text.stripTrailing())
        .collect(Collectors.joining("\n"));
  }
}
