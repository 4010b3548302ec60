package dev.docspan.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/// Tells whether DocSpan has seen a compile's sources as they are now, with the options that hold
/// now.
///
/// Maven skips javac if the class files are newer than the sources. But an IDE or a build that
/// skipped DocSpan may have written them, or they may be from a compile that failed for a lint.
final class CompileStamp {
  private final Path file;
  private final String which;
  private final String state;

  /// @param selection what decides which files are compiled
  /// @param options all else that shapes the models and the findings
  /// @param roots the source roots, of which the Java files and the `snippet-files` count
  /// @param snippets the folders of which every file counts
  CompileStamp(Path file, String selection, String options, List<Path> roots, List<Path> snippets)
      throws IOException {
    this.file = file;
    this.which = digest(selection);
    StringBuilder all = new StringBuilder(options);
    for (Path folder :
        Stream.concat(roots.stream(), snippets.stream()).collect(Collectors.toList())) {
      try (Stream<Path> files =
          Files.isDirectory(folder) ? Files.walk(folder.toRealPath()) : Stream.empty()) {
        files
            .map(Path::toFile)
            .filter(File::isFile)
            .filter(
                found ->
                    found.getName().endsWith(".java")
                        || found.getPath().contains("snippet-files")
                        || snippets.contains(folder))
            .sorted()
            .forEach(
                found ->
                    all.append('\n')
                        .append(found)
                        .append(' ')
                        .append(found.length())
                        .append(' ')
                        .append(found.lastModified()));
      }
    }
    this.state = digest(all.toString());
  }

  private static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
  }

  private List<String> saved() throws IOException {
    return Files.exists(file) ? Files.readAllLines(file) : Collections.emptyList();
  }

  boolean isCurrent() throws IOException {
    return saved().equals(Arrays.asList(which, state));
  }

  /// Whether the last compile was given other files by its configuration.
  boolean selectsOtherFiles() throws IOException {
    return !saved().isEmpty() && !saved().get(0).equals(which);
  }

  /// Until [#save()], the compile counts as not done.
  void begin() throws IOException {
    write(Collections.singletonList(which));
  }

  void save() throws IOException {
    write(Arrays.asList(which, state));
  }

  private void write(List<String> lines) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    Files.write(file, lines);
  }
}
