package dev.docspan.internal.cli;

import com.google.common.collect.Iterables;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.javac.AnalysisRun;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/// The `build` command.
final class Build {
  private final Options options;
  private final PrintWriter out;
  private final PrintWriter err;

  Build(Options options, PrintWriter out, PrintWriter err) {
    this.options = options;
    this.out = out;
    this.err = err;
  }

  int run(List<Path> operands, String classPath, Charset encoding) throws IOException {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new IOException("`build` needs a JDK, and this Java has no compiler");
    }
    List<FileSystem> jars = new ArrayList<>();
    try {
      Set<Path> sources = new LinkedHashSet<>();
      for (Path operand : operands) {
        sources.addAll(sourcesIn(operand, jars));
      }
      if (sources.stream().filter(file -> file.endsWith("module-info.java")).count() > 1) {
        throw new IOException(
            "these sources hold several modules; `build --html off` each of them, and then `merge`");
      }
      AnalysisRun.Result result =
          new AnalysisRun(options, err, this::progress)
              .run(List.copyOf(sources), classPath, encoding);
      if (result.out() != null) {
        out.println(
            "Documented "
                + result.files()
                + (result.files() == 1 ? " file in " : " files in ")
                + result.out());
      }
      return result.failed() ? Commands.FINDINGS : Commands.FINE;
    } finally {
      for (FileSystem jar : jars) {
        jar.close();
      }
    }
  }

  private static List<Path> sourcesIn(Path operand, List<FileSystem> jars) throws IOException {
    Path top = operand;
    if (Files.isRegularFile(operand) && operand.toString().matches("(?i).*\\.(jar|zip)")) {
      // Opened by its URI, so that a file in it can be found again by the URI that javac has.
      try {
        jars.add(FileSystems.newFileSystem(URI.create("jar:" + operand.toUri()), Map.of()));
      } catch (IOException e) {
        throw new IOException(operand + " cannot be read as a jar: " + e.getMessage(), e);
      }
      top = jars.get(jars.size() - 1).getPath("/");
    }
    Path root = top;
    try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> sources =
          files
              .filter(
                  file ->
                      file.toString().endsWith(".java")
                          && Files.isRegularFile(file)
                          && !isAside(root.relativize(file)))
              .sorted()
              .toList();
      if (sources.isEmpty()) {
        throw new IOException(operand + ": there is no .java file in it");
      }
      return sources;
    }
  }

  private static boolean isAside(Path file) {
    return Iterables.any(
        file, name -> List.of("META-INF", "doc-files", "snippet-files").contains(name.toString()));
  }

  /// One line that is overwritten, and only on a terminal.
  @SuppressWarnings("SystemConsoleNull") // On JDK 22 to 24, a log gets the progress too.
  private void progress(String state) {
    if (System.console() != null) {
      err.print(String.format("\r%-30s\r", state));
      err.flush();
    }
  }
}
