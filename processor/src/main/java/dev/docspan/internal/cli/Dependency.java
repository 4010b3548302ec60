package dev.docspan.internal.cli;

import com.google.common.collect.Iterables;
import dev.docspan.internal.config.ClassPaths;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// A value of `merge --dependency`.
///
/// @param sources its sources jar; null if it has none
/// @param classPath what those sources are compiled against
record Dependency(String coordinates, @Nullable Path sources, List<Path> classPath) {
  static final String FORM = "GROUP:NAME:VERSION=SOURCES_JAR" + File.pathSeparator + "CP";

  static Dependency parse(String value) throws IOException {
    if (!value.matches("(?s)[^\\s=:]+(:[^\\s=:]+){2,3}=.*")) {
      throw new IOException("`" + value + "` is not of the form `--dependency " + FORM + "`");
    }
    int equals = value.indexOf('=');
    List<Path> paths = ClassPaths.entries(value.substring(equals + 1));
    return new Dependency(
        value.substring(0, equals),
        Iterables.getFirst(paths, null),
        paths.stream().skip(1).toList());
  }
}
