package dev.docspan.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/// Finds a module's `module-info.java`, wherever the build compiles it or adds it.
final class Descriptors {
  private static final String NAME = "module-info.java";

  private Descriptors() {}

  /// Null if the module has none.
  static @Nullable Path find(Settings settings) throws IOException {
    MavenProject project = settings.project;
    Path base = project.getBasedir().toPath();
    Stream<String> roots =
        Stream.concat(
            project.getCompileSourceRoots().stream(),
            elements(project.getPlugin(Settings.COMPILER), "compile", "compileSourceRoots"));
    Plugin moditect = project.getPlugin("org.moditect:moditect-maven-plugin");
    Optional<Path> file =
        Stream.concat(
                roots.map(root -> base.resolve(root).resolve(NAME)),
                elements(moditect, "add-module-info", "module", "moduleInfoFile")
                    .map(base::resolve))
            .filter(Files::isRegularFile)
            .findFirst();
    Optional<String> text =
        elements(moditect, "add-module-info", "module", "moduleInfoSource").findFirst();
    if (!file.isPresent() && text.isPresent()) {
      return Files.write(
          Files.createDirectories(settings.work()).resolve(NAME),
          Collections.singletonList(text.get()),
          UTF_8);
    }
    return file.orElse(null);
  }

  /// The texts at a path of elements, in each execution of a plugin's goal that is bound to a
  /// phase.
  private static Stream<String> elements(@Nullable Plugin plugin, String goal, String... path) {
    Stream<Xpp3Dom> found =
        plugin == null
            ? Stream.empty()
            : plugin.getExecutions().stream()
                .filter(
                    execution ->
                        execution.getGoals().contains(goal) && !"none".equals(execution.getPhase()))
                .map(execution -> (Xpp3Dom) execution.getConfiguration())
                .filter(Objects::nonNull);
    for (String name : path) {
      found = found.flatMap(element -> Stream.of(element.getChildren(name)));
    }
    return found.flatMap(Settings::texts);
  }
}
