package dev.docspan.gradle;

import dev.docspan.internal.api.Central;
import dev.docspan.internal.api.Report;
import dev.docspan.internal.api.Unlinked;
import dev.docspan.internal.options.Setting;
import java.io.File;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.artifacts.repositories.ArtifactRepository;
import org.gradle.api.artifacts.repositories.MavenArtifactRepository;
import org.gradle.api.artifacts.result.ResolvedArtifactResult;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.jspecify.annotations.Nullable;

/// A library on the class path, and whether it has public docs.
///
/// @param jar the library, as it is on the class path
/// @param name its coordinates
/// @param reason null if it is from Maven Central
public record LibraryDocs(File jar, String name, Unlinked.@Nullable Reason reason)
    implements Serializable {
  /// Those of a class path.
  static List<LibraryDocs> of(Project project, Configuration classPath) {
    Set<ModuleComponentIdentifier> central = fromCentral(project, classPath);
    List<LibraryDocs> docs = new ArrayList<>();
    for (ResolvedArtifactResult library : releasesIn(classPath).getArtifacts()) {
      ModuleComponentIdentifier id =
          (ModuleComponentIdentifier) library.getId().getComponentIdentifier();
      docs.add(
          new LibraryDocs(
              library.getFile(),
              coordinates(id),
              central.contains(id)
                  ? null
                  : isSnapshot(id) ? Unlinked.Reason.SNAPSHOT : Unlinked.Reason.NOT_PUBLIC));
    }
    return docs;
  }

  /// The coordinates of those from Maven Central.
  static List<String> withPublicDocs(List<LibraryDocs> libraries) {
    return libraries.stream()
        .filter(each -> each.reason == null)
        .map(LibraryDocs::name)
        .distinct()
        .toList();
  }

  /// The option that links to its docs; absent if that jar is only a placeholder.
  Optional<Setting> link(File javadocJar) {
    String[] parts = name.split(":", 3);
    return Report.linkToCentral(parts[0], parts[1], parts[2], javadocJar);
  }

  private static boolean isSnapshot(ModuleComponentIdentifier id) {
    return id.getVersion().endsWith("-SNAPSHOT");
  }

  /// The releases that Gradle took from Maven Central.
  private static Set<ModuleComponentIdentifier> fromCentral(
      Project project, Configuration classPath) {
    Set<ModuleComponentIdentifier> releases = new LinkedHashSet<>();
    try {
      Set<String> central = namesOfCentral(project);
      for (ResolvedComponentResult component :
          classPath.getIncoming().getResolutionResult().getAllComponents()) {
        if (component.getId() instanceof ModuleComponentIdentifier id
            && !isSnapshot(id)
            && central.contains(GradleInternals.repositoryOf(component))) {
          releases.add(id);
        }
      }
      return releases;
    } catch (LinkageError | ClassCastException e) {
      // None counts as public then, and the note on unlinked dependencies says so.
      return Set.of();
    }
  }

  private static Set<String> namesOfCentral(Project project) {
    List<ArtifactRepository> repositories = new ArrayList<>(project.getRepositories());
    repositories.addAll(GradleInternals.repositoriesOfSettings(project));
    // A resolved component knows its repository by name. The settings and the project may each have
    // one of that name, and then it is safe only if both are Maven Central.
    Map<String, Boolean> central = new HashMap<>();
    repositories.forEach(
        each ->
            central.merge(
                each.getName(),
                each instanceof MavenArtifactRepository maven
                    && Central.isDownloadUrl(String.valueOf(maven.getUrl())),
                Boolean::logicalAnd));
    central.values().removeIf(isCentral -> !isCentral);
    return central.keySet();
  }

  static ArtifactCollection releasesIn(Configuration configuration) {
    return configuration
        .getIncoming()
        .artifactView(
            view ->
                view.lenient(true).componentFilter(id -> id instanceof ModuleComponentIdentifier))
        .getArtifacts();
  }

  static String coordinates(ModuleComponentIdentifier id) {
    return String.join(":", id.getGroup(), id.getModule(), id.getVersion());
  }
}
