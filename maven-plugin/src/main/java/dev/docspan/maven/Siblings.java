package dev.docspan.maven;

import dev.docspan.internal.api.Central;
import dev.docspan.internal.api.Unlinked;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.ArtifactUtils;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/// Links a module's docs to those of the other modules of the build that it depends on. Each such
/// module writes an index, which has its comments and the address of its docs.
final class Siblings {
  private final Settings settings;
  private final Map<String, MavenProject> projects = new HashMap<>();

  Siblings(Settings settings) {
    this.settings = settings;
    for (MavenProject project : settings.build.projects()) {
      projects.put(
          ArtifactUtils.key(project.getGroupId(), project.getArtifactId(), project.getVersion()),
          project);
    }
  }

  /// The module of this build that makes a dependency.
  Optional<Settings> moduleOf(Artifact artifact) {
    return Optional.ofNullable(projects.get(ArtifactUtils.key(artifact)))
        .map(settings.build::module);
  }

  private static Path index(Settings module) {
    return module.work().resolve("index.jar");
  }

  private static boolean hasIndex(Settings module) {
    return module.isDocumented() && Files.exists(index(module));
  }

  /// The `link` options for the modules on the class path.
  List<Setting> links() {
    List<Setting> links = new ArrayList<>();
    for (Artifact artifact : settings.compileArtifacts()) {
      moduleOf(artifact)
          .filter(Siblings::hasIndex)
          .map(module -> new Setting(Option.LINK, index(module).toString()))
          .filter(link -> !links.contains(link))
          .ifPresent(links::add);
    }
    return links;
  }

  /// Where a module's docs are published.
  private static Optional<String> address(Settings module) {
    MavenProject project = module.project;
    Optional<String> url = Setting.last(Option.URL, module.all());
    return !url.isPresent() && new Deployment(module.pom).goesToCentral()
        ? Optional.of(
            Central.docsOf(project.getGroupId(), project.getArtifactId(), project.getVersion()))
        : url;
  }

  /// Why the names of a module are no links in the docs of the others, if they are none.
  static Optional<Unlinked.Reason> obstacle(Settings module) {
    if (!hasIndex(module)) {
      return Optional.of(Unlinked.Reason.NOT_BUILT);
    }
    return address(module).isPresent() ? Optional.empty() : Optional.of(Unlinked.Reason.NO_ADDRESS);
  }

  /// Writes the module's own index, if another module depends on it.
  void writeIndex(List<Setting> options) throws IOException, MojoFailureException {
    MavenProject own = settings.project;
    if (projects.values().stream()
        .flatMap(project -> project.getDependencies().stream())
        .anyMatch(
            dependency ->
                dependency.getGroupId().equals(own.getGroupId())
                    && dependency.getArtifactId().equals(own.getArtifactId()))) {
      List<Setting> all = new ArrayList<>(options);
      address(settings).ifPresent(url -> all.add(new Setting(Option.URL, url)));
      Output.check(
          settings.state.core().index(settings.site(), all, index(settings)),
          message -> false,
          "DocSpan could not write the index of " + settings.name() + " for the other modules");
    }
  }

  /// Called if the module has no site any more.
  void deleteIndex() throws IOException {
    Files.deleteIfExists(index(settings));
  }
}
