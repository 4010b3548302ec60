package dev.docspan.internal.pipeline;

import dev.docspan.internal.input.Origin;
import dev.docspan.internal.text.PathNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/// Finds the paths that source files have in their repository, for `repository=`.
final class RepositoryPaths {
  private static final List<String> CHECKOUT_MARKS = List.of(".git", ".hg", ".svn");
  private static final List<String> BUILD_FILES =
      List.of(
          "pom.xml",
          "settings.gradle",
          "settings.gradle.kts",
          "build.gradle",
          "build.gradle.kts",
          "build.xml");

  private final Map<Path, Optional<Path>> tops = new HashMap<>();

  /// Empty for a file that a build has generated, or that is in a jar.
  String pathOf(Origin origin) {
    return tops.computeIfAbsent(origin.root(), root -> top(origin))
        .map(top -> PathNames.slashed(top.relativize(origin.file())))
        .orElse("");
  }

  /// The top of the checkout; in a copy of one, the outermost folder with a build file.
  private static Optional<Path> top(Origin origin) {
    Path project = origin.project();
    if (!origin.isOnDisk()
        || (project != null
            && (origin.root().startsWith(project.resolve("target"))
                || origin.root().startsWith(project.resolve("build"))))) {
      return Optional.empty();
    }
    Path top = origin.root();
    for (Path folder = origin.root(); folder != null; folder = folder.getParent()) {
      if (has(folder, CHECKOUT_MARKS)) {
        return Optional.of(folder);
      }
      top = has(folder, BUILD_FILES) ? folder : top;
    }
    return Optional.of(top);
  }

  private static boolean has(Path folder, List<String> names) {
    return names.stream().anyMatch(name -> Files.exists(folder.resolve(name)));
  }
}
