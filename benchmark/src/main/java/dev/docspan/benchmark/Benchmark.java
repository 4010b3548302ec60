package dev.docspan.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.jar.JarFile;

/// Runs one suite, and prints its medians and ratios.
///
/// The arguments are DocSpan's jar, the suite, the folder to work in, and the number of rounds. The
/// tools are those of the JDK that runs this.
public final class Benchmark {
  private Benchmark() {}

  /// Runs the benchmark.
  public static void main(String[] args) throws IOException, InterruptedException {
    Path jar = Path.of(args[0]);
    Library folder = new Library(Path.of(args[2]));
    String version = versionOf(jar);
    WarmBuild.Starter maven = (project, docs) -> new MavenJvm(project, docs, version);
    WarmBuild.Starter gradle = (project, docs) -> new GradleDaemon(project, docs, version);
    Suite suite =
        switch (args[1]) {
          case "tiny" -> new TinySuite(new Jdk(jar, folder));
          case "examples" -> new ExamplesSuite(new Jdk(jar, folder));
          case "scaling" -> new ScalingSuite(new Jdk(jar, folder));
          case "merge" -> new MergeSuite(new Jdk(jar, folder));
          case "dependencies" -> new DependenciesSuite(new Jdk(jar, folder));
          case "lookup" -> new LookupSuite(new Jdk(jar, folder));
          case "daemon" -> new DaemonSuite(jar, folder);
          case "maven" -> new WarmSuite(new Jdk(jar, folder), maven);
          case "gradle" -> new WarmSuite(new Jdk(jar, folder), gradle);
          case "daemon-maven" -> new LastingSuite(folder, maven);
          case "daemon-gradle" -> new LastingSuite(folder, gradle);
          case "heap" -> new HeapSuite(new Jdk(jar, folder));
          case "counts" -> new CountsSuite(new Jdk(jar, folder));
          default -> new LibrarySuite(new Jdk(jar, folder));
        };
    Results results = new Results();
    int rounds = Integer.parseInt(args[3]);
    for (int round = 1; round <= rounds; round++) {
      System.out.println("round " + round + " of " + rounds);
      suite.round(results);
    }
    System.out.printf(
        "%n%s, JDK %s, %d cores%n",
        folder, Runtime.version().feature(), Runtime.getRuntime().availableProcessors());
    results.print();
    suite.print(results);
  }

  private static String versionOf(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.getManifest().getMainAttributes().getValue("Implementation-Version");
    }
  }
}
