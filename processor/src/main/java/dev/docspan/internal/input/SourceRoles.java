package dev.docspan.internal.input;

import dev.docspan.internal.config.Options;
import dev.docspan.internal.config.SourceKind;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.text.PathNames;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/// Tells a library's sources from its tests and from the files of its snippets, by where they lie.
public final class SourceRoles {
  /// What a source file is for.
  public enum Role {
    /// It is in `src/main` or in a jar, or the build tool says so.
    MAIN,
    /// Its place does not tell.
    UNKNOWN,
    TEST,
    SNIPPET
  }

  // A word of a source set's name, such as `integrationTest`, `test-java17` or `it`.
  private static final Pattern TEST_WORD = Pattern.compile("(?i)(java|unit|i)?tests?|its?|jmh");
  private static final Pattern WORD_END = Pattern.compile("[^A-Za-z]+|(?<=[a-z])(?=[A-Z])");

  private final @Nullable SourceKind stated;
  private final Path workingFolder;
  private final List<Path> snippetFolders;
  private final Map<Path, Role> byRoot = new HashMap<>();

  public SourceRoles(Options options) {
    this.stated = options.sources();
    this.workingFolder = options.workingFolder().toAbsolutePath().normalize();
    this.snippetFolders =
        options.paths(Option.SNIPPETS).stream()
            .map(folder -> folder.toAbsolutePath().normalize())
            .toList();
  }

  public Role of(@Nullable Origin origin) {
    if (origin == null) {
      return Role.UNKNOWN;
    }
    Role role = byRoot.computeIfAbsent(origin.root(), root -> ofRoot(origin));
    return role != Role.MAIN
            && role != Role.TEST
            && snippetFolders.stream().anyMatch(origin.file()::startsWith)
        ? Role.SNIPPET
        : role;
  }

  private Role ofRoot(Origin origin) {
    // The names of the folders above a project say nothing about it.
    Path project = origin.project();
    Path top =
        project != null
            ? project
            : origin.isOnDisk() && origin.root().startsWith(workingFolder) ? workingFolder : null;
    List<String> names = PathNames.of(top == null ? origin.root() : top.relativize(origin.root()));
    if (names.contains("snippet-files") || names.contains("doc-files")) {
      return Role.SNIPPET;
    }
    if (stated != null) {
      return stated.test() ? Role.TEST : Role.MAIN;
    }
    int src = names.lastIndexOf("src");
    if (src >= 0 && src + 1 < names.size() && names.get(src + 1).equals("main")) {
      return Role.MAIN;
    }
    return sourceSetNames(names, src, top != null).stream()
            .flatMap(WORD_END::splitAsStream)
            .anyMatch(word -> TEST_WORD.matcher(word).matches())
        ? Role.TEST
        : origin.isOnDisk() ? Role.UNKNOWN : Role.MAIN;
  }

  /// The names on the way to a source root that may be those of its source set.
  private static List<String> sourceSetNames(List<String> names, int src, boolean belowProject) {
    if (src >= 0) {
      // `src/test/java`, or `test/src`.
      return src + 1 < names.size() || !belowProject || src > 1
          ? names.subList(src + 1, names.size())
          : names;
    }
    return belowProject ? names : names.subList(Math.max(0, names.size() - 2), names.size());
  }
}
