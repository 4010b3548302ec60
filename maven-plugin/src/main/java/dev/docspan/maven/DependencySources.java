package dev.docspan.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.ArtifactUtils;
import org.apache.maven.execution.MavenSession;
import org.eclipse.aether.artifact.DefaultArtifact;

/// Chooses the dependencies that go into the site, and fetches their sources jars.
final class DependencySources {
  private DependencySources() {}

  private static Path file(Settings settings) {
    return settings.work().resolve("dependencies.txt");
  }

  /// Notes a module's dependencies, for the merge at the end of this build or a later one.
  static void write(Settings settings, MavenSession session) throws IOException {
    List<String> choices = settings.dependencies();
    Map<String, Artifact> used =
        ArtifactUtils.artifactMapByVersionlessId(settings.project.getArtifacts());
    Set<String> ownModules =
        session.getAllProjects().stream()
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
                          choice.equals("true") ? direct.contains(name) : matches(choice, name))) {
            lines.add(
                name
                    + ":"
                    + artifact.getBaseVersion()
                    + "="
                    + paths(artifact, used, new Repositories(session, settings.project)));
          }
        });
    Files.createDirectories(settings.work());
    Files.write(file(settings), lines);
  }

  /// A pattern is a group, or a group and an artifact, with `*` for any text.
  private static boolean matches(String pattern, String name) {
    return name.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q") + "(:.*)?");
  }

  /// The sources jar, and then what it is compiled against, in the versions that the project uses.
  private static String paths(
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
      return "";
    }
    List<String> paths = new ArrayList<>(Collections.singletonList(sources.getPath()));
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
              paths.add(
                  (ours != null && ours.getFile() != null ? ours.getFile() : needed.getFile())
                      .getPath());
            });
    return String.join(File.pathSeparator, paths);
  }

  /// The arguments of `merge`. Of several versions of one dependency, a site can show only one.
  static List<String> arguments(List<Settings> modules, MavenSession session) throws IOException {
    Map<String, String> byName = new TreeMap<>();
    for (Settings module : modules) {
      if (!module.dependencies().isEmpty() && Files.exists(file(module))) {
        Files.readAllLines(file(module))
            .forEach(
                line ->
                    byName.putIfAbsent(
                        line.replaceFirst(":[^:=]*=.*", ""), "--dependency=" + line));
      }
    }
    List<String> arguments = new ArrayList<>(byName.values());
    arguments.add(
        "--cache="
            + new File(
                session.getRepositorySession().getLocalRepository().getBasedir(),
                ".cache/docspan"));
    return arguments;
  }
}
