package dev.docspan.maven;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.options.Setting;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.project.MavenProject;

/// What one session has found out about one module. It is a view of a part of the [BuildState].
final class ModuleState {
  /// What may have happened to the module.
  enum Fact {
    /// A goal of the compiler plugin has run, with or without DocSpan.
    COMPILED,
    /// A compile of the main sources was given DocSpan.
    JOINED,
    /// A goal of DocSpan has run the lifecycle up to the compile.
    FORKED,
    /// javac has run, and has shown DocSpan's warnings.
    WARNINGS_SHOWN,
    /// Another compile did not run, or hid its warnings.
    WARNINGS_MISSED,
    /// Its models and findings were brought up to date.
    CHECKED,
    /// Its pages were too.
    UPDATED,
    /// A step of the daily build has given up on them, as the heap is too small.
    LACKS_HEAP,
    /// It has Java sources, but there is no JDK that can run DocSpan.
    NO_JDK
  }

  private final MavenProject project;
  private final Map<String, Object> values;

  ModuleState(MavenProject project, Map<String, Object> values) {
    this.project = project;
    this.values = values;
  }

  boolean has(Fact fact) {
    return values.containsKey(fact.name());
  }

  /// Returns whether the fact is new.
  boolean add(Fact fact) {
    return values.put(fact.name(), true) == null;
  }

  /// The module's folder as it was first seen. The shade plugin may move the project's own.
  Path base() {
    return (Path) values.computeIfAbsent("base", name -> project.getBasedir().toPath());
  }

  /// The project as the last compile saw it. In a forked lifecycle that is a copy, and only the
  /// copy has the source roots and the properties that other plugins have added.
  MavenProject compiled() {
    return (MavenProject) values.getOrDefault("compiled", project);
  }

  /// A compile of this project is about to run, after which the site needs an update.
  void compiles() {
    add(Fact.COMPILED);
    values.put("compiled", project);
    values.put("artifacts", new LinkedHashSet<>(project.getArtifacts()));
    values.remove("options");
  }

  /// Whether a compile has run since the last update.
  boolean awaitsUpdate() {
    return has(Fact.JOINED) && !values.containsKey("options");
  }

  /// The project with the dependencies of its last compile. Maven changes them for each goal.
  @SuppressWarnings("unchecked")
  MavenProject withClassPath() {
    MavenProject compiled = compiled();
    compiled.setArtifacts(
        (Set<Artifact>) values.getOrDefault("artifacts", compiled.getArtifacts()));
    return compiled;
  }

  /// Why a compile of the main sources could not be given DocSpan, if one could not.
  Optional<String> obstacle() {
    return Optional.ofNullable((String) values.get("obstacle"));
  }

  void setObstacle(String reason) {
    values.putIfAbsent("obstacle", reason);
  }

  /// Whether the site was updated with these options, and nothing was compiled since.
  boolean isCurrent(List<Setting> options, boolean withPages) {
    return options.toString().equals(values.get("options"))
        && (!withPages || Boolean.TRUE.equals(values.get("pages")));
  }

  void setCurrent(List<Setting> options, boolean withPages) {
    values.put("pages", withPages);
    values.put("options", options.toString());
  }

  /// The core on the JDK that made the module's models.
  Core core() {
    return new Core(
        (Path) requireNonNull(values.get("jdk")),
        Arrays.asList((File[]) requireNonNull(values.get("jars"))));
  }

  void setCore(Path jdk, List<File> extensions) throws IOException {
    values.put("jdk", jdk);
    values.put(
        "jars",
        Stream.concat(Stream.of(CoreJar.file().toFile()), extensions.stream())
            .toArray(File[]::new));
  }
}
