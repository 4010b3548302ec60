package dev.docspan.gradle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ArtifactRepositoryContainer;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.component.ComponentIdentifier;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.artifacts.repositories.ArtifactRepository;
import org.gradle.api.artifacts.repositories.MavenArtifactRepository;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.internal.GradleInternal;
import org.gradle.api.internal.artifacts.result.ResolvedComponentResultInternal;

/// Finds the dependencies that Gradle took from Maven Central.
///
/// No public API says which repository a component came from, so this is the one class that uses
/// Gradle's internals. If a later Gradle changes them, nothing counts as public.
final class CentralReleases {
  private CentralReleases() {}

  static Set<ComponentIdentifier> in(Project project, Configuration classPath) {
    Set<ComponentIdentifier> releases = new LinkedHashSet<>();
    try {
      Set<String> central = centralNames(project);
      for (ResolvedComponentResult component :
          classPath.getIncoming().getResolutionResult().getAllComponents()) {
        if (component.getId() instanceof ModuleComponentIdentifier id
            && !id.getVersion().endsWith("-SNAPSHOT")
            && component instanceof ResolvedComponentResultInternal internal
            && central.contains(internal.getRepositoryId())) {
          releases.add(id);
        }
      }
      return releases;
    } catch (LinkageError | ClassCastException e) {
      project
          .getLogger()
          .warn("DocSpan cannot tell where this Gradle found the dependencies, and links none");
      return Set.of();
    }
  }

  private static Set<String> centralNames(Project project) {
    List<ArtifactRepository> repositories = new ArrayList<>(project.getRepositories());
    repositories.addAll(
        ((GradleInternal) project.getGradle())
            .getSettings()
            .getDependencyResolutionManagement()
            .getRepositories());
    // A resolved component knows its repository by name. The settings and the project may each have
    // one of that name, and then it is safe only if both are Maven Central.
    Map<String, Boolean> central = new HashMap<>();
    repositories.forEach(
        each -> central.merge(each.getName(), isCentral(each), Boolean::logicalAnd));
    central.values().removeIf(isCentral -> !isCentral);
    return central.keySet();
  }

  private static boolean isCentral(ArtifactRepository repository) {
    return repository instanceof MavenArtifactRepository maven
        && String.valueOf(maven.getUrl())
            .replaceFirst("/*$", "/")
            .equals(ArtifactRepositoryContainer.MAVEN_CENTRAL_URL);
  }
}
