package dev.docspan.internal.layout;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/// Reads the Java release from the name of a multi-release jar's source folder.
public final class OverlayFolders {
  private static final Pattern VERSIONED =
      Pattern.compile("(?i)(?:(?:main|src)[-_]?)?(?:(?:java|jdk|jvm|mr|mrjar)[-_]?)?(9|[1-9]\\d)");

  private OverlayFolders() {}

  /// 11 for a source root such as `src/main/java11`, `src/java11/java` or `META-INF/versions/11`;
  /// 0 for one that names no release.
  public static int releaseOf(List<String> root) {
    int last = root.size() - 1;
    int named = last < 0 ? 0 : releaseOf(root.get(last));
    return named == 0 && last > 0 && root.get(last).equals("java")
        ? releaseOf(root.get(last - 1))
        : named;
  }

  /// The release of the overlay that a file may be in, given the folders above it. Its package is
  /// not known yet, so only the usual places count: a package may be called `java11` too.
  public static int releaseAbove(List<String> folders) {
    for (int at = 0; at < folders.size(); at++) {
      int release =
          at == 0 || Set.of("src", "main", "versions").contains(folders.get(at - 1))
              ? releaseOf(folders.get(at))
              : 0;
      if (release > 0) {
        return release;
      }
    }
    return 0;
  }

  private static int releaseOf(String folder) {
    Matcher versioned = VERSIONED.matcher(folder);
    return versioned.matches() ? Integer.parseInt(versioned.group(1)) : 0;
  }
}
