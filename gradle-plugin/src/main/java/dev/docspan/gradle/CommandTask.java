package dev.docspan.gradle;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Report;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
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
  protected abstract ProjectLayout getLayout();

  Core core() {
    Path jdk =
        getJdkHome().isPresent()
            ? getJdkHome().get().getAsFile().toPath()
            : Path.of(System.getProperty("java.home"));
    return new Core(jdk, getToolClassPath().getFiles(), getTemporaryDir().toPath());
  }

  /// The messages that are more than details, and that are `wanted`.
  static String textOf(Report report, Predicate<Report.Message> wanted) {
    return report.messages.stream()
        .filter(message -> message.level != Report.Level.DETAIL && wanted.test(message))
        .map(message -> message.text.stripTrailing())
        .collect(Collectors.joining("\n"));
  }
}
