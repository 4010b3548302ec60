package dev.docspan.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/// The folder that a library was unpacked to, which is also where the benchmark works.
record Library(Path folder) {
  @Override
  public String toString() {
    return String.valueOf(folder.getFileName());
  }

  Path log() {
    return folder.resolve("last-run.log");
  }

  /// An argument that names every source file.
  String allSources() throws IOException {
    return "@"
        + Files.write(
            folder.resolve("sources.txt"),
            sources().stream()
                .map(file -> "\"" + file.toString().replace('\\', '/') + "\"")
                .toList());
  }

  /// The source file of median size.
  Path ordinaryFile() throws IOException {
    List<Path> bySize =
        sources().stream()
            .sorted(Comparator.comparingLong(file -> file.toFile().length()))
            .toList();
    return bySize.get(bySize.size() / 2);
  }

  boolean isJavaBase() {
    return Files.isDirectory(folder.resolve("src/java.base"));
  }

  /// What javac and javadoc both need to read the sources.
  List<String> options(Path classes) throws IOException {
    return isJavaBase()
        ? List.of(
            "-encoding", "UTF-8", "--patch-module", "java.base=" + folder.resolve("src/java.base"))
        : List.of(
            "-encoding",
            "UTF-8",
            "-cp",
            Stream.concat(Stream.of(classes), filesIn(folder.resolve("lib")).stream())
                .map(Path::toString)
                .collect(joining(File.pathSeparator)));
  }

  Path emptyFolder(String name) throws IOException {
    Path empty = Files.createDirectories(folder.resolve(name));
    try (Stream<Path> all = Files.walk(empty)) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
    return Files.createDirectories(empty);
  }

  static long bytesIn(Path site) throws IOException {
    return filesIn(site).stream().mapToLong(file -> file.toFile().length()).sum();
  }

  List<Path> sources() throws IOException {
    return filesIn(folder.resolve("src")).stream()
        .filter(
            file ->
                file.toString().endsWith(".java")
                    && !file.toString().contains("-files" + File.separator))
        .toList();
  }

  private static List<Path> filesIn(Path top) throws IOException {
    if (!Files.isDirectory(top)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(top)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
