package dev.docspan.maven;

import dev.docspan.internal.api.Dependency;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.ArtifactUtils;
import org.eclipse.aether.artifact.DefaultArtifact;

/// Chooses the dependencies that go into the site, and fetches their sources jars.
final class DependencySources {
  private DependencySources() {}

  private static Path file(Settings settings) {
    return settings.work().resolve("dependencies.txt");
  }

  /// Notes a module's dependencies, for the merge at the end of this build or a later one.
  static void write(Settings settings) throws IOException {
    List<String> choices = settings.dependencies();
    Map<String, Artifact> used =
        ArtifactUtils.artifactMapByVersionlessId(settings.project.getArtifacts());
    Set<String> ownModules =
        settings.build.projects().stream()
            .map(module -> ArtifactUtils.versionlessKey(module.getArtifact()))
            .collect(Collectors.toSet());
    Set<String> direct =
        settings.project.getDependencies().stream()
            .map(each -> ArtifactUtils.versionlessKey(each.getGroupId(), each.getArtifactId()))
            .collect(Collectors.toSet());
    List<String> lines = new ArrayList<>();
    used.forEach(
        (name, artifact) -> {
          if (!ownModules.contains(name)
              && artifact.getArtifactHandler().isAddedToClasspath()
              && !Artifact.SCOPE_TEST.equals(artifact.getScope())
              && choices.stream()
                  .anyMatch(
                      choice ->
                          choice.equals("true")
                              ? direct.contains(name)
                              : Dependency.matches(choice, name))) {
            lines.add(
                new Dependency(
                        name + ":" + artifact.getBaseVersion(),
                        files(artifact, used, new Repositories(settings)))
                    .toString());
          }
        });
    Files.createDirectories(settings.work());
    Files.write(file(settings), lines);
  }

  /// The sources jar, and then what it is compiled against, in the versions that the project uses.
  private static List<File> files(
      Artifact artifact, Map<String, Artifact> used, Repositories repositories) {
    File sources =
        repositories.fetch(
            new DefaultArtifact(
                artifact.getGroupId(),
                artifact.getArtifactId(),
                "sources",
                "jar",
                artifact.getVersion()));
    if (sources == null) {
      return new ArrayList<>();
    }
    List<File> files = new ArrayList<>(Collections.singletonList(sources));
    repositories
        .dependenciesOf(
            new DefaultArtifact(
                artifact.getGroupId(),
                artifact.getArtifactId(),
                artifact.getClassifier(),
                "jar",
                artifact.getVersion()))
        .forEach(
            needed -> {
              Artifact ours =
                  used.get(
                      ArtifactUtils.versionlessKey(needed.getGroupId(), needed.getArtifactId()));
              // Its own jar is among them, which has the classes that were generated or are not
              // Java.
              files.add(ours != null && ours.getFile() != null ? ours.getFile() : needed.getFile());
            });
    return files;
  }

  /// What [#write] has noted for these modules.
  static List<Dependency> read(List<Settings> modules) throws IOException {
    List<Dependency> all = new ArrayList<>();
    for (Settings module : modules) {
      for (String line :
          !module.dependencies().isEmpty() && Files.exists(file(module))
              ? Files.readAllLines(file(module))
              : Collections.<String>emptyList()) {
        all.add(Dependency.parse(line));
      }
    }
    return all;
  }
}
