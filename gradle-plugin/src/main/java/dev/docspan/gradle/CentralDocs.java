package dev.docspan.gradle;

import dev.docspan.internal.api.Report;
import dev.docspan.internal.options.Setting;
import java.io.File;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.component.ComponentIdentifier;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.artifacts.result.ResolvedArtifactResult;

/// The docs of a release that came from Maven Central.
///
/// @param jar the library, as it is on the class path
/// @param link the option that links to them
public record CentralDocs(File jar, Setting link) implements Serializable {
  /// Those of a class path. A library whose javadoc jar cannot be had is left out.
  ///
  /// Which of them the docs refer to is known only after the compile, and the configuration cache
  /// allows no new dependency then. So this asks for the javadoc jars of all.
  static List<CentralDocs> of(Project project, Configuration classPath) {
    Set<ComponentIdentifier> central = CentralReleases.in(project, classPath);
    if (central.isEmpty()) {
      return List.of();
    }
    Map<ComponentIdentifier, File> javadocJars = javadocJars(project, central);
    List<CentralDocs> docs = new ArrayList<>();
    for (ResolvedArtifactResult library : artifacts(classPath, central)) {
      if (library.getId().getComponentIdentifier() instanceof ModuleComponentIdentifier id
          && javadocJars.containsKey(id)) {
        Report.linkToCentral(id.getGroup(), id.getModule(), id.getVersion(), javadocJars.get(id))
            .ifPresent(link -> docs.add(new CentralDocs(library.getFile(), link)));
      }
    }
    return docs;
  }

  /// Asks by classifier, since the Gradle metadata of many libraries has no variant for docs.
  private static Map<ComponentIdentifier, File> javadocJars(
      Project project, Set<ComponentIdentifier> releases) {
    Configuration wanted = project.getConfigurations().detachedConfiguration().setTransitive(false);
    for (ComponentIdentifier release : releases) {
      String notation = coordinates((ModuleComponentIdentifier) release) + ":javadoc@jar";
      wanted.getDependencies().add(project.getDependencies().create(notation));
    }
    Map<ComponentIdentifier, File> jars = new HashMap<>();
    artifacts(wanted, releases)
        .forEach(jar -> jars.put(jar.getId().getComponentIdentifier(), jar.getFile()));
    return jars;
  }

  private static Set<ResolvedArtifactResult> artifacts(
      Configuration configuration, Set<ComponentIdentifier> components) {
    return configuration
        .getIncoming()
        .artifactView(view -> view.lenient(true).componentFilter(components::contains))
        .getArtifacts()
        .getArtifacts();
  }

  private static String coordinates(ModuleComponentIdentifier id) {
    return String.join(":", id.getGroup(), id.getModule(), id.getVersion());
  }
}
