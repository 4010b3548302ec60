package dev.docspan.gradle;

import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import java.io.File;
import java.util.Set;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.publish.PublishingExtension;
import org.gradle.api.publish.maven.MavenPublication;

/// Turns the versions that the `baseline` option names into the jars of a project's releases.
final class Baselines {
  private Baselines() {}

  static Setting withJar(Project project, String value) {
    String release = publishedAs(project) + ":" + value;
    Configuration wanted =
        project
            .getConfigurations()
            .detachedConfiguration(project.getDependencies().create(release + "@jar"))
            .setTransitive(false);
    Set<File> jars =
        wanted.getIncoming().artifactView(view -> view.lenient(true)).getFiles().getFiles();
    // The core says that a jar is missing, by this name.
    return new Setting(
        Option.BASELINE,
        value
            + ":"
            + (jars.isEmpty()
                ? project.file("not-in-any-repository/" + release.replace(':', '-') + ".jar")
                : jars.iterator().next()));
  }

  private static String publishedAs(Project project) {
    PublishingExtension publishing = project.getExtensions().findByType(PublishingExtension.class);
    return Stream.ofNullable(publishing)
        .flatMap(found -> found.getPublications().withType(MavenPublication.class).stream())
        .map(publication -> publication.getGroupId() + ":" + publication.getArtifactId())
        .findFirst()
        .orElse(project.getGroup() + ":" + project.getName());
  }
}
