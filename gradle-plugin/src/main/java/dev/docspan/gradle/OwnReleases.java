package dev.docspan.gradle;

import java.io.File;
import java.util.HashMap;
import java.util.Map;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.result.ResolvedArtifactResult;
import org.jspecify.annotations.Nullable;

/// Fetches the jars of a project's earlier releases, from the repositories of its dependencies.
final class OwnReleases {
  private final Project project;
  private final Map<String, ArtifactCollection> asked = new HashMap<>();

  OwnReleases(Project project) {
    this.project = project;
  }

  /// `GROUP:NAME`, as the project is published.
  String name() {
    return Publications.withCode(project).stream()
        .map(publication -> publication.getGroupId() + ":" + publication.getArtifactId())
        .findFirst()
        .orElse(project.getGroup() + ":" + project.getName());
  }

  /// Null if there is none to be had.
  @Nullable File jar(String version) {
    return fileOf(fetch(version + "@jar"));
  }

  /// Null if the repositories say that there is none. If they cannot be asked, this fails.
  @Nullable File javadocJar(String version) {
    ArtifactCollection found = fetch(version + ":javadoc@jar");
    for (Throwable failure : found.getFailures()) {
      if (!isNotFound(failure)) {
        throw new GradleException(
            "DocSpan could not fetch the javadoc jar of " + name() + ":" + version, failure);
      }
    }
    return fileOf(found);
  }

  /// Whether the repositories have answered, and lack what was asked for.
  static boolean isNotFound(Throwable failure) {
    return failure.getClass().getSimpleName().endsWith("NotFoundException");
  }

  private static @Nullable File fileOf(ArtifactCollection found) {
    return found.getArtifacts().stream()
        .map(ResolvedArtifactResult::getFile)
        .findFirst()
        .orElse(null);
  }

  private ArtifactCollection fetch(String artifact) {
    return asked.computeIfAbsent(
        name() + ":" + artifact,
        notation -> {
          Configuration wanted =
              GradleInternals.configurationForOwnRelease(project).setTransitive(false);
          // In a composite build, Gradle would put the project in place of its release.
          wanted.getResolutionStrategy().getUseGlobalDependencySubstitutionRules().set(false);
          wanted.getDependencies().add(project.getDependencies().create(notation));
          return wanted.getIncoming().artifactView(view -> view.lenient(true)).getArtifacts();
        });
  }
}
