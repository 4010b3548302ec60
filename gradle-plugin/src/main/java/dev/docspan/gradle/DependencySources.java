package dev.docspan.gradle;

import dev.docspan.internal.api.Dependency;
import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.component.ComponentIdentifier;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.artifacts.result.DependencyResult;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.artifacts.result.ResolvedDependencyResult;
import org.gradle.api.plugins.JavaPlugin;

/// Chooses the dependencies that go into the site, and fetches their sources jars.
final class DependencySources {
  private DependencySources() {}

  /// Those of a class path that are direct, if `direct`, or that match one of the patterns.
  static List<Dependency> of(
      Project project, Configuration classPath, boolean direct, List<String> patterns) {
    ResolvedComponentResult root = classPath.getIncoming().getResolutionResult().getRoot();
    Set<ResolvedComponentResult> named = direct ? dependenciesOf(root) : Set.of();
    List<Dependency> chosen = new ArrayList<>();
    for (ResolvedComponentResult component :
        classPath.getIncoming().getResolutionResult().getAllComponents()) {
      if (component.getId() instanceof ModuleComponentIdentifier id) {
        String name = id.getGroup() + ":" + id.getModule();
        // A platform has no jar, and so no sources.
        if ((named.contains(component)
                || patterns.stream().anyMatch(pattern -> Dependency.matches(pattern, name)))
            && !jars(classPath, Set.of(id)).isEmpty()) {
          chosen.add(of(project, classPath, name + ":" + id.getVersion(), component));
        }
      }
    }
    return chosen;
  }

  private static Dependency of(
      Project project,
      Configuration classPath,
      String coordinates,
      ResolvedComponentResult component) {
    Configuration sources =
        project
            .getConfigurations()
            .detachedConfiguration(project.getDependencies().create(coordinates + ":sources@jar"))
            .setTransitive(false);
    List<File> files =
        new ArrayList<>(
            sources.getIncoming().artifactView(view -> view.lenient(true)).getFiles().getFiles());
    if (!files.isEmpty()) {
      // Its own jar is among them, which has the classes that were generated or are not Java.
      Set<ComponentIdentifier> below = new HashSet<>();
      addWithDependencies(component, below);
      files.addAll(jars(classPath, below));
      // The compile class path lacks what only the library's own code needs.
      Configuration runtime =
          project.getConfigurations().getByName(JavaPlugin.RUNTIME_CLASSPATH_CONFIGURATION_NAME);
      Set<ComponentIdentifier> atRuntime = new HashSet<>();
      runtime.getIncoming().getResolutionResult().getAllComponents().stream()
          .filter(each -> each.getId().equals(component.getId()))
          .forEach(each -> addWithDependencies(each, atRuntime));
      files.addAll(jars(runtime, atRuntime));
    }
    return new Dependency(coordinates, files);
  }

  private static void addWithDependencies(
      ResolvedComponentResult component, Set<ComponentIdentifier> found) {
    if (found.add(component.getId())) {
      dependenciesOf(component).forEach(below -> addWithDependencies(below, found));
    }
  }

  private static Set<ResolvedComponentResult> dependenciesOf(ResolvedComponentResult component) {
    Set<ResolvedComponentResult> selected = new LinkedHashSet<>();
    for (DependencyResult dependency : component.getDependencies()) {
      if (dependency instanceof ResolvedDependencyResult resolved && !resolved.isConstraint()) {
        selected.add(resolved.getSelected());
      }
    }
    return selected;
  }

  private static Set<File> jars(
      Configuration classPath, Set<? extends ComponentIdentifier> components) {
    return classPath
        .getIncoming()
        .artifactView(
            view ->
                view.lenient(true)
                    .componentFilter(
                        id -> id instanceof ModuleComponentIdentifier && components.contains(id)))
        .getFiles()
        .getFiles();
  }
}
