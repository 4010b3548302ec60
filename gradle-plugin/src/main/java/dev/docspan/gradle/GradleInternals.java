package dev.docspan.gradle;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.repositories.ArtifactRepository;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.component.SoftwareComponent;
import org.gradle.api.internal.GradleInternal;
import org.gradle.api.internal.artifacts.result.ResolvedComponentResultInternal;
import org.gradle.api.internal.project.ProjectInternal;
import org.gradle.api.publish.maven.MavenArtifact;
import org.gradle.api.publish.maven.MavenPublication;
import org.gradle.api.publish.maven.internal.publication.MavenPublicationInternal;
import org.gradle.api.tasks.SourceTask;
import org.gradle.api.tasks.util.PatternSet;
import org.gradle.external.javadoc.StandardJavadocDocletOptions;
import org.gradle.util.GradleVersion;
import org.jspecify.annotations.Nullable;

/// The facts that no public API of Gradle gives. This is the one class that uses its internals. A
/// later Gradle may change those, so callers are ready for a `LinkageError`.
final class GradleInternals {
  private GradleInternals() {}

  /// The name of the repository that a component came from.
  static @Nullable String repositoryOf(ResolvedComponentResult component) {
    return component instanceof ResolvedComponentResultInternal internal
        ? internal.getRepositoryId()
        : null;
  }

  static List<ArtifactRepository> repositoriesOfSettings(Project project) {
    return List.copyOf(
        ((GradleInternal) project.getGradle())
            .getSettings()
            .getDependencyResolutionManagement()
            .getRepositories());
  }

  /// The name of the component that a publication has; empty if it has none.
  static String componentOf(MavenPublication publication) {
    SoftwareComponent component =
        ((MavenPublicationInternal) publication).getComponent().getOrNull();
    return component == null ? "" : component.getName();
  }

  /// The artifacts that a publication has so far. `getArtifacts()` would add those of its
  /// component, and keep the build from setting or changing that component later.
  static List<MavenArtifact> artifactsOf(MavenPublication publication) {
    List<MavenArtifact> artifacts = new ArrayList<>();
    ((MavenPublicationInternal) publication).allPublishableArtifacts(artifacts::add);
    return List.copyOf(artifacts);
  }

  /// A configuration that can resolve a release of the project itself. Gradle 8 takes the project
  /// for that release in any configuration of its own.
  static Configuration configurationForOwnRelease(Project project) {
    if (GradleVersion.current().getBaseVersion().compareTo(GradleVersion.version("9.0")) >= 0) {
      return project.getConfigurations().detachedConfiguration();
    }
    ProjectInternal.DetachedResolver resolver = ((ProjectInternal) project).newDetachedResolver();
    resolver
        .getRepositories()
        .addAll(
            project.getRepositories().isEmpty()
                ? repositoriesOfSettings(project)
                : project.getRepositories());
    return resolver.getConfigurations().detachedConfiguration();
  }

  /// The values of all options, with those that were added by name.
  static Map<String, Object> valuesOf(StandardJavadocDocletOptions options) {
    return new ReadableOptions(options).values();
  }

  private static final class ReadableOptions extends StandardJavadocDocletOptions {
    ReadableOptions(StandardJavadocDocletOptions original) {
      super(original);
    }

    Map<String, Object> values() {
      Map<String, Object> values = new LinkedHashMap<>();
      optionFile.getOptions().forEach((name, option) -> values.put(name, option.getValue()));
      return values;
    }
  }

  /// Whether a closure, and not only patterns, chooses the task's files.
  static boolean filtersByCode(SourceTask task) throws ReflectiveOperationException {
    Method getter = SourceTask.class.getDeclaredMethod("getPatternSet");
    getter.setAccessible(true);
    return getter.invoke(task) instanceof PatternSet patterns
        && !(patterns.getIncludeSpecs().isEmpty() && patterns.getExcludeSpecs().isEmpty());
  }
}
