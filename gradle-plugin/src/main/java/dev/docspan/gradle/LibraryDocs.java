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
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.component.ComponentIdentifier;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.artifacts.repositories.ArtifactRepository;
import org.gradle.api.artifacts.repositories.MavenArtifactRepository;
import org.gradle.api.artifacts.result.ResolvedArtifactResult;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.jspecify.annotations.Nullable;

/// Where the docs of a library on the class path are, or why that is not known.
///
/// @param jar the library, as it is on the class path
/// @param name its coordinates
/// @param link the option that links to its docs; null if there is a `reason` against it
public record LibraryDocs(
    File jar, String name, @Nullable Setting link, Unlinked.@Nullable Reason reason)
    implements Serializable {
  /// Those of a class path.
  ///
  /// Which of them the docs refer to is known only after the compile, and the configuration cache
  /// allows no new dependency then. So this asks for the javadoc jars of all.
  static List<LibraryDocs> of(Project project, Configuration classPath) {
    Set<ModuleComponentIdentifier> central = fromCentral(project, classPath);
    Map<ComponentIdentifier, File> javadocJars = javadocJars(project, central);
    List<LibraryDocs> docs = new ArrayList<>();
    for (ResolvedArtifactResult library : releasesIn(classPath)) {
      ModuleComponentIdentifier id =
          (ModuleComponentIdentifier) library.getId().getComponentIdentifier();
      Optional<Setting> link =
          Optional.ofNullable(javadocJars.get(id))
              .flatMap(
                  jar -> Report.linkToCentral(id.getGroup(), id.getModule(), id.getVersion(), jar));
      docs.add(
          new LibraryDocs(
              library.getFile(),
              coordinates(id),
              link.orElse(null),
              link.isPresent()
                  ? null
                  : reasonAgainst(project, id, central.contains(id), javadocJars.containsKey(id))));
    }
    return docs;
  }

  private static Unlinked.Reason reasonAgainst(
      Project project, ModuleComponentIdentifier id, boolean central, boolean fetched) {
    if (!central) {
      return isSnapshot(id) ? Unlinked.Reason.SNAPSHOT : Unlinked.Reason.NOT_PUBLIC;
    }
    return !fetched && project.getGradle().getStartParameter().isOffline()
        ? Unlinked.Reason.OFFLINE
        : Unlinked.Reason.NO_JAVADOC;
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

  /// Asks by classifier, since the Gradle metadata of many libraries has no variant for docs.
  private static Map<ComponentIdentifier, File> javadocJars(
      Project project, Set<ModuleComponentIdentifier> releases) {
    Configuration wanted = project.getConfigurations().detachedConfiguration().setTransitive(false);
    for (ModuleComponentIdentifier release : releases) {
      wanted
          .getDependencies()
          .add(project.getDependencies().create(coordinates(release) + ":javadoc@jar"));
    }
    Map<ComponentIdentifier, File> jars = new HashMap<>();
    releasesIn(wanted)
        .forEach(jar -> jars.put(jar.getId().getComponentIdentifier(), jar.getFile()));
    return jars;
  }

  private static Set<ResolvedArtifactResult> releasesIn(Configuration configuration) {
    return configuration
        .getIncoming()
        .artifactView(
            view ->
                view.lenient(true).componentFilter(id -> id instanceof ModuleComponentIdentifier))
        .getArtifacts()
        .getArtifacts();
  }

  private static String coordinates(ModuleComponentIdentifier id) {
    return String.join(":", id.getGroup(), id.getModule(), id.getVersion());
  }
}
