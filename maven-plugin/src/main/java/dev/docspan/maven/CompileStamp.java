package dev.docspan.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;

import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;

/// Tells whether DocSpan has seen a compile's sources as they are now, with the options that hold
/// now.
///
/// Maven skips javac if the class files are newer than the sources. But an IDE or a build that
/// skipped DocSpan may have written them, or they may be from a compile that failed for a lint.
final class CompileStamp {
  /// The name of the stamp of a site that was made without a compile.
  static final String SEPARATE = "separate";

  private final Path file;
  private final String which;
  private final String inputs;
  private final String sources;

  /// @param name tells the compiles of a module apart
  /// @param selection what decides which files are compiled
  /// @param options those of the site
  /// @param compiler all else that shapes the models and the findings
  /// @param roots the source roots, of which the Java files and the `snippet-files` count
  CompileStamp(
      Settings settings,
      String name,
      String selection,
      List<Setting> options,
      String compiler,
      List<Path> roots)
      throws IOException {
    List<Path> all = new ArrayList<>(roots);
    all.add(settings.pom.base.resolve("src/main/javadoc"));
    List<Path> snippets =
        Setting.valuesOf(Option.SNIPPETS, options).stream()
            .map(folder -> Paths.get(folder))
            .collect(toList());
    this.file = folder(settings).resolve(name.replaceAll("[^\\w.-]", "_"));
    this.which = digest(selection);
    this.inputs =
        digest(
            CoreJar.version()
                + Files.size(CoreJar.file())
                + compiler
                + Setting.forCompile(options)
                + settings.compileArtifacts().stream().map(Artifact::getId).collect(toList())
                + listing(all, path -> path.contains("snippet-files"))
                + listing(snippets, path -> true));
    this.sources = digest(listing(all, path -> path.endsWith(".java")));
  }

  private static Path folder(Settings settings) {
    return settings.work().resolve("stamps");
  }

  static boolean exists(Settings settings, String name) {
    return Files.exists(folder(settings).resolve(name));
  }

  /// Makes all compiles of a module count as not done.
  static void deleteAll(Settings settings) throws IOException {
    Path folder = folder(settings);
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      for (Path file : files.collect(toList())) {
        Files.delete(file);
      }
    }
  }

  /// The name, the size and the time of each `wanted` file below some folders.
  static String listing(List<Path> folders, Predicate<String> wanted) throws IOException {
    StringBuilder all = new StringBuilder();
    for (Path folder : folders) {
      try (Stream<Path> files =
          Files.exists(folder) ? Files.walk(folder.toRealPath()) : Stream.empty()) {
        files
            .map(Path::toFile)
            .filter(found -> found.isFile() && wanted.test(found.getPath()))
            .sorted()
            .forEach(
                found ->
                    all.append(found + " " + found.length() + " " + found.lastModified() + "\n"));
      }
    }
    return all.toString();
  }

  private static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
  }

  private List<String> saved() throws IOException {
    return Files.exists(file) ? Files.readAllLines(file) : Collections.emptyList();
  }

  boolean isCurrent() throws IOException {
    return saved().equals(Arrays.asList(which, inputs, sources));
  }

  /// The time up to which class files are from compiles that DocSpan has seen, with all but the
  /// Java files as it is now. It is 0 if there is no such time.
  long seenUntil() throws IOException {
    return saved().size() > 1 && saved().subList(0, 2).equals(Arrays.asList(which, inputs))
        ? file.toFile().lastModified()
        : 0;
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
    write(Arrays.asList(which, inputs, sources));
  }

  private void write(List<String> lines) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    Files.write(file, lines);
  }
}
