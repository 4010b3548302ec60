package dev.docspan.internal.config;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/// Reads a class path that was given on the command line.
public final class ClassPaths {
  private ClassPaths() {}

  /// The entries, with `folder/*` expanded as `java` does it.
  public static List<Path> entries(String classPath) throws IOException {
    Set<Path> entries = new LinkedHashSet<>();
    for (String entry : Splitter.on(File.pathSeparator).omitEmptyStrings().split(classPath)) {
      try {
        Path path = Path.of(entry.replaceFirst("\\*$", "")).toAbsolutePath().normalize();
        if (entry.endsWith("*") && Files.isDirectory(path)) {
          try (Stream<Path> files = Files.list(path)) {
            files
                .filter(file -> file.toString().matches("(?i).*\\.jar"))
                .sorted()
                .forEach(entries::add);
          }
        } else {
          entries.add(path);
        }
      } catch (InvalidPathException e) {
        throw new IOException("`" + entry + "` in the class path is not a path", e);
      }
    }
    return new ArrayList<>(entries);
  }
}
