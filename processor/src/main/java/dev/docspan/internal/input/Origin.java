package dev.docspan.internal.input;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// Where an input file lies on disk.
///
/// @param root the folder that holds the file's top package; its own folder if the folders do not
///     follow the package's name
public record Origin(Path root, Path file) {
  private static final List<String> PROJECT_MARKS =
      List.of("pom.xml", "build.gradle", "build.gradle.kts", "build.xml", "src/main");

  /// The origin of a file that an option names.
  public static Origin of(Path file) {
    return of(file, "");
  }

  public static Origin of(Path source, String packageName) {
    Path file = source.toAbsolutePath().normalize();
    Path folder = requireNonNull(file.getParent());
    Path root = folder;
    for (String name :
        Lists.reverse(Splitter.on('.').omitEmptyStrings().splitToList(packageName))) {
      if (root.getParent() == null || !String.valueOf(root.getFileName()).equals(name)) {
        return new Origin(folder, file);
      }
      root = root.getParent();
    }
    return new Origin(root, file);
  }

  /// Whether it is a file of its own, rather than one in a jar.
  public boolean isOnDisk() {
    return !file.getFileSystem().provider().getScheme().equals("jar");
  }

  /// This file, and the place that it would have in `src/main/javadoc`, where Maven keeps the files
  /// beside the sources.
  public List<Origin> withJavadocFolder() {
    Path javadoc = root.resolveSibling("javadoc");
    return root.endsWith("java")
        ? List.of(this, new Origin(javadoc, javadoc.resolve(root.relativize(file))))
        : List.of(this);
  }

  public Path folder() {
    return requireNonNull(file.getParent());
  }

  /// The folder of the build that the root belongs to: the nearest that has a build file or
  /// `src/main`. Null if there is none.
  public @Nullable Path project() {
    for (Path folder = root; folder != null; folder = folder.getParent()) {
      Path candidate = folder;
      if (PROJECT_MARKS.stream().anyMatch(name -> Files.exists(candidate.resolve(name)))) {
        return folder;
      }
    }
    return null;
  }
}
