package dev.docspan.internal.text;

import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.List;

/// Spells paths in the same way on every file system.
public final class PathNames {
  private PathNames() {}

  /// The path with `/` between its names.
  public static String slashed(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  /// The path's names, without its root.
  public static List<String> of(Path path) {
    return Streams.stream(path).map(Path::toString).filter(name -> !name.isEmpty()).toList();
  }
}
