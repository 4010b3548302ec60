package dev.docspan.internal.lookup.jar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/// A sources jar, or one module's part of the JDK's `src.zip`.
public final class SourceJar {
  private final Path jar;
  private final String module;
  // The paths in the jar, by the name of their file.
  private @Nullable Map<String, List<String>> paths;

  /// `module` is empty for a sources jar.
  public SourceJar(Path jar, String module) {
    this.jar = jar;
    this.module = module;
  }

  public Path path() {
    return jar;
  }

  public Archive open() throws IOException {
    return Archive.open(jar);
  }

  /// Where the jar has a file, given its path below a source root; null if it has none. Some jars
  /// have the root in a folder, such as `jvmMain`.
  public synchronized @Nullable String find(Archive open, String file) throws IOException {
    if (paths == null) {
      paths = new HashMap<>();
      for (String path : open.names()) {
        if (module.isEmpty() ? !path.startsWith("META-INF/") : path.startsWith(module + "/")) {
          paths.computeIfAbsent(nameOf(path), name -> new ArrayList<>(1)).add(path);
        }
      }
    }
    return paths.getOrDefault(nameOf(file), List.of()).stream()
        .filter(path -> path.equals(file) || path.endsWith("/" + file))
        .min(Comparator.comparing(String::length))
        .orElse(null);
  }

  /// The files in a folder of that name and below it: each one's path in the jar, by its path below
  /// the source root.
  public SortedMap<String, String> below(Archive open, String folder) throws IOException {
    String start = module.isEmpty() ? folder : module + "/" + folder;
    SortedMap<String, String> found = new TreeMap<>();
    for (String path : open.names()) {
      if (path.startsWith(start)) {
        found.put(folder + path.substring(start.length()), path);
      }
    }
    return found;
  }

  private static String nameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
