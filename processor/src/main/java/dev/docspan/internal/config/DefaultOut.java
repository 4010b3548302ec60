package dev.docspan.internal.config;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/// Where the site goes if `out` is not given.
public final class DefaultOut {
  private DefaultOut() {}

  /// The docs folder of the nearest build above `source`, else `./docspan`.
  public static Path beside(@Nullable Path source) {
    for (Path folder = source == null ? null : source.getParent();
        folder != null;
        folder = folder.getParent()) {
      if (Files.isRegularFile(folder.resolve("pom.xml"))) {
        return folder.resolve("target/docspan");
      }
      if (Files.isRegularFile(folder.resolve("build.gradle"))
          || Files.isRegularFile(folder.resolve("build.gradle.kts"))) {
        return folder.resolve("build/docs/docspan");
      }
    }
    return Path.of("docspan");
  }
}
