package dev.docspan.gradle;

import java.io.IOException;
import org.gradle.api.InvalidUserDataException;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.logging.LogLevel;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/// The `docspanCheckUrls` task: lists the URLs of the previous release's javadoc jar that lead
/// nowhere in the docs of this one.
@UntrackedTask(because = "Its result is what it prints")
public abstract class CheckUrlsTask extends CommandTask {
  @Internal
  abstract Property<PackedPages> getPages();

  /// The previous version, if the project names one.
  @Internal
  abstract Property<String> getPrevious();

  /// `GROUP:NAME` of the project.
  @Internal
  abstract Property<String> getPublishedAs();

  /// Whether the project is published, so that it is worth saying if it is new.
  @Internal
  abstract Property<Boolean> getPublished();

  /// The javadoc jar of that release, if it has one.
  @Internal
  abstract RegularFileProperty getJavadocJar();

  /// The number of projects that name this version. If this one names none, it is 0 unless another
  /// does.
  @Internal
  abstract Property<Integer> getProjects();

  @TaskAction
  void checkUrls() throws IOException {
    if (!getPrevious().isPresent()) {
      if (getProjects().get() == 0) {
        throw new InvalidUserDataException(
            "Name the release whose URLs must keep working, as in -Pdocspan.previous=1.0, or as"
                + " `previous` in the `docspan` block");
      }
      return;
    }
    String version = getPrevious().get();
    String release = getPublishedAs().get() + ":" + version;
    if (getJavadocJar().isPresent()) {
      show(
          core().checkUrls(getJavadocJar().get().getAsFile(), getPages().get().folder().toPath()),
          "The docs lose URLs of " + release);
    } else if (getNotes()
        .get()
        .isUnusedInAll(WholeBuild.Kind.PREVIOUS, version, getProjects().get())) {
      throw new InvalidUserDataException(
          "DocSpan cannot check the URLs, as the project's repositories have no javadoc jar of "
              + release
              + (getProjects().get() > 1 ? ", nor of another project in that version" : ""));
    } else {
      getLogger()
          .log(
              getPublished().get() ? LogLevel.LIFECYCLE : LogLevel.INFO,
              "There is no javadoc jar of {}, and so no URL to keep",
              release);
    }
  }
}
