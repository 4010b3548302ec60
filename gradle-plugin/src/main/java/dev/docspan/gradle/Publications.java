package dev.docspan.gradle;

import dev.docspan.internal.api.Central;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.artifacts.repositories.ArtifactRepository;
import org.gradle.api.artifacts.repositories.MavenArtifactRepository;
import org.gradle.api.publish.PublishingExtension;
import org.gradle.api.publish.maven.MavenArtifact;
import org.gradle.api.publish.maven.MavenPublication;
import org.gradle.api.publish.maven.tasks.PublishToMavenRepository;

/// What a project publishes to Maven repositories.
final class Publications {
  private Publications() {}

  /// Those that have code, with one of the `java` component first. A platform and the marker of a
  /// Gradle plugin have none.
  static List<MavenPublication> withCode(Project project) {
    PublishingExtension publishing = project.getExtensions().findByType(PublishingExtension.class);
    return Stream.ofNullable(publishing)
        .flatMap(found -> found.getPublications().withType(MavenPublication.class).stream())
        .filter(publication -> hasCode(project, publication))
        .sorted(Comparator.comparing(publication -> !isOfJava(publication)))
        .toList();
  }

  /// `GROUP:NAME:VERSION`, if the project has code and a version.
  static Optional<String> coordinates(Project project) {
    return withCode(project).stream()
        .map(each -> each.getGroupId() + ":" + each.getArtifactId() + ":" + each.getVersion())
        .findFirst()
        .or(
            () ->
                project.getPluginManager().hasPlugin("java")
                    ? Optional.of(
                        project.getGroup() + ":" + project.getName() + ":" + project.getVersion())
                    : Optional.empty())
        .filter(coordinates -> !coordinates.endsWith(":" + Project.DEFAULT_VERSION));
  }

  /// That of the project, else that of its POM.
  static Optional<String> description(Project project) {
    return Stream.concat(
            Stream.ofNullable(project.getDescription()),
            withCode(project).stream()
                .flatMap(each -> Stream.ofNullable(each.getPom().getDescription().getOrNull())))
        .filter(text -> !text.isBlank())
        .findFirst();
  }

  private static boolean hasCode(Project project, MavenPublication publication) {
    String component = componentOf(publication);
    // Kotlin Multiplatform gives its publications their components last of all.
    return component.isEmpty()
        ? listsCode(publication) || !SourceSets.unreadable(project).isEmpty()
        : !component.matches("javaPlatform|versionCatalog");
  }

  static boolean isOfJava(MavenPublication publication) {
    return componentOf(publication).equals("java");
  }

  /// Whether the build has named the main artifact by hand, or has had Gradle take the artifacts
  /// from the component already. A later change to the component then does not reach the
  /// publication.
  static boolean listsCode(MavenPublication publication) {
    return artifactsOf(publication)
        .anyMatch(
            file ->
                file.getExtension().matches("[jaw]ar")
                    && (componentOf(publication).isEmpty()
                        || file.getClassifier() == null
                        || file.getClassifier().isEmpty()));
  }

  /// Whether the build has named a javadoc jar by hand.
  static boolean listsJavadoc(MavenPublication publication) {
    return artifactsOf(publication).anyMatch(file -> "javadoc".equals(file.getClassifier()));
  }

  private static Stream<MavenArtifact> artifactsOf(MavenPublication publication) {
    try {
      return GradleInternals.artifactsOf(publication).stream();
    } catch (LinkageError | ClassCastException e) {
      return Stream.empty();
    }
  }

  private static String componentOf(MavenPublication publication) {
    try {
      return GradleInternals.componentOf(publication);
    } catch (LinkageError | ClassCastException e) {
      // Nearly all are of this one.
      return "java";
    }
  }

  /// The address of the project's docs on javadoc.io, if it evidently goes to Maven Central.
  static Optional<String> docsOnCentral(Project project) {
    PublishingExtension publishing = project.getExtensions().findByType(PublishingExtension.class);
    if (publishing == null) {
      return Optional.empty();
    }
    List<MavenPublication> publications = withCode(project);
    Stream<MavenPublication> uploaded =
        project.getPluginManager().hasPlugin("com.gradleup.nmcp")
            ? publications.stream()
            : publishing.getRepositories().stream()
                .filter(repository -> isCentral(project, repository))
                .flatMap(
                    repository ->
                        publications.stream()
                            .filter(publication -> isUploaded(project, publication, repository)));
    return uploaded
        .findFirst()
        .map(
            found -> Central.docsOf(found.getGroupId(), found.getArtifactId(), found.getVersion()));
  }

  private static boolean isCentral(Project project, ArtifactRepository repository) {
    // vanniktech's plugin stages a release in a folder, and uploads that.
    if (repository.getName().equals("mavenCentral")
        && project.getPluginManager().hasPlugin("com.vanniktech.maven.publish.base")) {
      return true;
    }
    try {
      return repository instanceof MavenArtifactRepository maven
          && Central.isUploadUrl(String.valueOf(maven.getUrl()));
    } catch (IllegalStateException e) {
      // Some plugins know the address only once they have opened a staging repository.
      return false;
    }
  }

  private static boolean isUploaded(
      Project project, MavenPublication publication, ArtifactRepository repository) {
    String name =
        "publish" + publication.getName() + "PublicationTo" + repository.getName() + "Repository";
    return project
        .getTasks()
        .withType(PublishToMavenRepository.class)
        .named(name::equalsIgnoreCase)
        .stream()
        .anyMatch(Task::getEnabled);
  }
}
