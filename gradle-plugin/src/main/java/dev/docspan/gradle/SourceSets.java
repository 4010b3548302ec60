package dev.docspan.gradle;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.file.FileCollection;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;

/// Tells what a project's source sets are to DocSpan.
final class SourceSets {
  private static final Pattern OVERLAY =
      Pattern.compile("(?i)(?:main)?(?:java|jdk|release)(9|[1-9]\\d)");

  private SourceSets() {}

  /// The source sets that can be documented, `main` first, each with its value of `sources=`.
  static Map<SourceSet, String> kinds(Project project, Map<String, String> stated) {
    Map<SourceSet, String> kinds = new LinkedHashMap<>();
    if (project.getPlugins().hasPlugin(JavaPlugin.class)) {
      SourceSetContainer all = project.getExtensions().getByType(SourceSetContainer.class);
      kinds.put(all.getByName("main"), "main");
      kinds.put(all.getByName("test"), "test");
      for (SourceSet set : all) {
        Matcher overlay = OVERLAY.matcher(set.getName());
        if (overlay.matches()) {
          kinds.put(set, overlay.group(1));
        }
      }
      stated.forEach((name, kind) -> kinds.put(all.getByName(name), kind));
    }
    return kinds;
  }

  /// The library's `module-info.java`: in `main`, or else in a source set that is compiled apart.
  static Optional<File> descriptor(Project project) {
    if (!project.getPlugins().hasPlugin(JavaPlugin.class)) {
      return Optional.empty();
    }
    SourceSetContainer all = project.getExtensions().getByType(SourceSetContainer.class);
    Stream<SourceSet> apart =
        all.stream()
            .filter(
                set ->
                    OVERLAY.matcher(set.getName()).matches()
                        || set.getName().matches("(?i)(main)?module(info)?"));
    return Stream.concat(Stream.of(all.getByName("main")), apart)
        .flatMap(set -> set.getJava().getSrcDirs().stream())
        .map(folder -> new File(folder, "module-info.java"))
        .filter(File::isFile)
        .findFirst();
  }

  /// Whether the library has a descriptor that is not among the sources of `main`.
  static boolean hasDescriptorApart(Project project) {
    return descriptor(project)
        .filter(
            file ->
                !project
                    .getExtensions()
                    .getByType(SourceSetContainer.class)
                    .getByName("main")
                    .getJava()
                    .getSrcDirs()
                    .contains(file.getParentFile()))
        .isPresent();
  }

  /// Whether a source set has Java files, or a folder in which the build generates some.
  static boolean hasJava(Project project, SourceSet set) {
    Path build = project.getLayout().getBuildDirectory().get().getAsFile().toPath();
    return set.getJava().getSrcDirs().stream().anyMatch(folder -> folder.toPath().startsWith(build))
        || !set.getJava().isEmpty();
  }

  /// The files that other compilers than javac may read.
  static FileCollection besideJava(SourceSet set) {
    return set.getAllSource()
        .getSourceDirectories()
        .minus(set.getResources().getSourceDirectories())
        .getAsFileTree()
        .matching(filter -> filter.exclude("**/*.java", "**/doc-files/**", "**/snippet-files/**"));
  }

  /// The kinds of sources that a project keeps outside the source sets of the `java` plugin.
  static List<String> unreadable(Project project) {
    List<String> kinds = new ArrayList<>();
    if (Stream.of("library", "application", "dynamic-feature")
        .anyMatch(id -> project.getPluginManager().hasPlugin("com.android." + id))) {
      kinds.add("Android");
    }
    if (project.getPluginManager().hasPlugin("org.jetbrains.kotlin.multiplatform")) {
      kinds.add("Kotlin");
    }
    return kinds;
  }
}
