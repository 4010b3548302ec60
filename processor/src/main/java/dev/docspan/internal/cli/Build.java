package dev.docspan.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Report;
import dev.docspan.internal.config.ClassPaths;
import dev.docspan.internal.config.OptionChecks;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.extension.Extensions;
import dev.docspan.internal.javac.AnalysisRun;
import dev.docspan.internal.javac.Compilers;
import dev.docspan.internal.layout.OverlayFolders;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.Setting;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.text.PathNames;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/// The `build` command.
final class Build {
  private final Extensions extensions = OptionChecks.newExtensions();
  private final Options options;
  private final int release;
  private final Console console;

  /// `release` is the Java release that the code is for; 0 if that is not known.
  Build(List<Setting> settings, int release, Console console) throws OptionException {
    this.options = Options.of(settings, extensions);
    this.release = release;
    this.console = console;
  }

  int run(List<Path> operands, String classPath, Charset encoding) throws IOException {
    List<Path> dependencies = ClassPaths.entries(classPath);
    AnalysisRun.Result result = analyse(operands, file -> true, dependencies, encoding);
    if (result.out() != null) {
      console.print(
          Report.Level.DETAIL,
          "Documented "
              + result.files()
              + (result.files() == 1 ? " file in " : " files in ")
              + result.out());
      if (console.report() != null) {
        UsedDependencies.find(
            List.copyOf(Store.readOnly(result.out()).models()),
            dependencies,
            options,
            console.report());
      }
    }
    Path out = options.path(Option.OUT);
    if (out != null && Core.lackedHeap(out)) {
      console.noteSmallHeap();
    }
    return result.failed() ? Commands.FINDINGS : Commands.FINE;
  }

  /// Documents those of the operands' source files that are `wanted`.
  AnalysisRun.Result analyse(
      List<Path> operands, Predicate<Path> wanted, List<Path> dependencies, Charset encoding)
      throws IOException {
    if (!Compilers.isAvailable()) {
      throw new IOException("`build` needs a JDK, and this Java has no compiler");
    }
    List<FileSystem> jars = new ArrayList<>();
    try {
      // Symbolic links may lead to one file by several paths.
      Map<Path, Path> byRealPath = new LinkedHashMap<>();
      for (Path operand : operands) {
        for (Path file : sourcesIn(operand, wanted, jars)) {
          byRealPath.putIfAbsent(file.toRealPath(), file);
        }
      }
      SortedMap<Integer, List<Path>> byOverlay = byOverlay(byRealPath.values());
      List<Path> sources = requireNonNull(byOverlay.remove(0));
      AnalysisRun.Result result =
          analysisAbove(List.of()).run(sources, dependencies, encoding, release);
      int files = result.files();
      boolean failed = result.failed();
      for (List<Path> overlay : result.out() == null ? List.<List<Path>>of() : byOverlay.values()) {
        AnalysisRun.Result added =
            analysisAbove(result.roots()).run(overlay, dependencies, encoding, 0);
        files += added.files();
        failed |= added.failed();
      }
      return new AnalysisRun.Result(files, result.out(), failed, result.roots(), result.error());
    } finally {
      for (FileSystem jar : jars) {
        jar.close();
      }
    }
  }

  /// A build plugin has `update` write the pages, when javac's memory is free again.
  private AnalysisRun analysisAbove(List<Path> base) {
    return new AnalysisRun(options, extensions, console::complain, this::progress, base)
        .withPagesLater(console.report() != null);
  }

  /// The base sources under the key 0, and those of each multi-release overlay under its release.
  /// javac cannot take two versions of a class at once.
  private static SortedMap<Integer, List<Path>> byOverlay(Collection<Path> sources) {
    List<List<String>> names =
        sources.stream().map(file -> PathNames.of(file.toAbsolutePath().normalize())).toList();
    // What all the paths start with says nothing.
    int common =
        (int)
            IntStream.range(0, names.get(0).size() - 1)
                .takeWhile(
                    at ->
                        names.stream()
                            .allMatch(
                                path ->
                                    at < path.size() - 1
                                        && path.get(at).equals(names.get(0).get(at))))
                .count();
    SortedMap<Integer, List<Path>> groups = new TreeMap<>();
    SortedMap<Integer, List<Path>> descriptors = new TreeMap<>();
    Iterator<List<String>> paths = names.iterator();
    for (Path file : sources) {
      List<String> path = paths.next();
      int release = OverlayFolders.releaseAbove(path.subList(common, path.size() - 1));
      (file.endsWith("module-info.java") ? descriptors : groups)
          .computeIfAbsent(release, key -> new ArrayList<>())
          .add(file);
    }
    List<Path> base =
        groups.isEmpty() ? new ArrayList<>() : requireNonNull(groups.remove(groups.firstKey()));
    base.addAll(
        descriptors.isEmpty()
            ? List.of()
            : requireNonNull(descriptors.get(descriptors.firstKey())));
    groups.put(0, base);
    return groups;
  }

  private static List<Path> sourcesIn(Path operand, Predicate<Path> wanted, List<FileSystem> jars)
      throws IOException {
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
    SortedSet<Path> sources = new TreeSet<>();
    Files.walkFileTree(
        root,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (file.toString().endsWith(".java")
                && attributes.isRegularFile()
                && wanted.test(file)
                && !isAside(root.relativize(file))) {
              sources.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
            // A symbolic link that closes a loop leads only to files that are read anyway.
            return cause instanceof FileSystemLoopException
                ? FileVisitResult.CONTINUE
                : super.visitFileFailed(file, cause);
          }
        });
    if (sources.isEmpty()) {
      throw new IOException(operand + ": there is no .java file in it");
    }
    return List.copyOf(sources);
  }

  private static boolean isAside(Path file) {
    List<String> names = PathNames.of(file);
    return names.contains("doc-files")
        || names.contains("snippet-files")
        || (names.contains("META-INF")
            && Collections.indexOfSubList(names, List.of("META-INF", "versions")) < 0);
  }

  /// One line that is overwritten, and only on a terminal.
  @SuppressWarnings("SystemConsoleNull") // On JDK 22 to 24, a log gets the progress too.
  private void progress(String state) {
    if (System.console() != null && console.report() == null) {
      console.err().print(String.format("\r%-30s\r", state));
      console.err().flush();
    }
  }
}
