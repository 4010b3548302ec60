package dev.docspan.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/// Runs plain javac, javac with DocSpan, and javadoc in turn on one library, and prints the
/// medians.
///
/// The arguments are DocSpan's jar, the library's folder (with `src/` and `lib/`), and the number
/// of rounds. The tools are those of the JDK that runs this.
public final class Benchmark {
  private static final String JAVAC = "javac";
  private static final String DOCSPAN = "javac + DocSpan";
  private static final String JAVADOC = "javadoc -linksource -use";
  private static final String ONE_JAVAC = "one file: javac";
  private static final String ONE_DOCSPAN = "one file: javac + DocSpan";

  private final Path jar;
  private final Library library;
  private final Results results = new Results();

  private Benchmark(Path jar, Library library) {
    this.jar = jar;
    this.library = library;
  }

  /// Runs the benchmark.
  public static void main(String[] args) throws IOException, InterruptedException {
    Benchmark benchmark = new Benchmark(Path.of(args[0]), new Library(Path.of(args[1])));
    int rounds = Integer.parseInt(args[2]);
    for (int round = 1; round <= rounds; round++) {
      System.out.println("round " + round + " of " + rounds);
      benchmark.round(round);
    }
    benchmark.print();
  }

  private void round(int round) throws IOException, InterruptedException {
    Path classes = library.emptyFolder("classes");
    Path site = library.emptyFolder("site");
    Path docs = library.emptyFolder("javadoc");
    List<String> plugin = List.of("-processorpath", jar.toString(), "-Xplugin:DocSpan out=" + site);
    String all = library.allSources();
    results.add(JAVAC, javac(library.emptyFolder("plain"), List.of(), all), 0);
    results.add(DOCSPAN, javac(classes, plugin, all), Library.bytesIn(site));
    results.add(
        JAVADOC,
        Run.of(
            library.log(),
            "javadoc",
            List.of(
                "-quiet",
                "-Xdoclint:none",
                "--ignore-source-errors",
                "-linksource",
                "-use",
                "-encoding",
                "UTF-8",
                "-cp",
                library.classPath(classes.resolve("none")),
                "-d",
                docs.toString(),
                all)),
        Library.bytesIn(docs));
    Path edited = library.ordinaryFile();
    String original = Files.readString(edited);
    try {
      Files.writeString(edited, "// Edit " + round + ".\n" + original);
      results.add(ONE_JAVAC, javac(classes, List.of(), edited.toString()), 0);
      results.add(ONE_DOCSPAN, javac(classes, plugin, edited.toString()), 0);
    } finally {
      Files.writeString(edited, original);
    }
  }

  private Run javac(Path classes, List<String> plugin, String sources)
      throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                library.classPath(classes),
                "-d",
                classes.toString(),
                sources));
    arguments.addAll(plugin);
    Run run = Run.of(library.log(), "javac", arguments);
    if (Files.readString(library.log()).contains("[docspan:internal]")) {
      throw new IOException("DocSpan failed; see " + library.log());
    }
    return run;
  }

  private void print() throws IOException {
    System.out.printf(
        "%n%s, JDK %s, %d cores; the one file is %s%n",
        library,
        Runtime.version().feature(),
        Runtime.getRuntime().availableProcessors(),
        library.ordinaryFile().getFileName());
    results.print();
    double added = results.seconds(DOCSPAN) - results.seconds(JAVAC);
    ratio("time, DocSpan over javac", results.seconds(DOCSPAN) / results.seconds(JAVAC));
    ratio("CPU time, DocSpan over javac", results.cpuSeconds(DOCSPAN) / results.cpuSeconds(JAVAC));
    ratio("peak memory, DocSpan over javac", results.megabytes(DOCSPAN) / results.megabytes(JAVAC));
    ratio("time that DocSpan adds, over javadoc's", added / results.seconds(JAVADOC));
    ratio(
        "site bytes, DocSpan over javadoc",
        results.siteBytes(DOCSPAN) / results.siteBytes(JAVADOC));
    ratio(
        "time added to one file, over that added to all",
        (results.seconds(ONE_DOCSPAN) - results.seconds(ONE_JAVAC)) / added);
  }

  private static void ratio(String what, double value) {
    System.out.printf(Locale.ROOT, "%-48s %5.2f%n", what, value);
  }
}
