package dev.docspan.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/// A library in two warm JVMs of a build tool, one with DocSpan's plugin and one without: a clean
/// compile, and the whole module again after an edit.
record WarmSuite(Jdk jdk, WarmBuild.Starter tool) implements Suite {
  private static final int WARM_UPS = 6;
  private static final int MEASURED = 9;
  private static final String PLAIN = "plain";
  private static final String DOCSPAN = "with DocSpan";
  private static final String JAVADOC = "javadoc -linksource -use";

  @Override
  public void round(Results results) throws IOException, InterruptedException {
    Library library = jdk.library();
    Library plain = new Library(library.emptyFolder("without"));
    Library documented = new Library(library.emptyFolder("with"));
    try (WarmBuild without = tool.start(plain.folder(), false);
        WarmBuild with = tool.start(documented.folder(), true);
        Edit edit = new Edit(library.ordinaryFile())) {
      for (int turn = 0; turn < WARM_UPS + MEASURED; turn++) {
        if (turn >= WARM_UPS) {
          results.add(JAVADOC, jdk.javadoc(library.emptyFolder("javadoc")), 0);
        }
        plain.emptyFolder(without.output());
        Path site = documented.emptyFolder(with.output()).resolve(with.site());
        for (String kind : List.of("clean", "again")) {
          edit.next();
          double secondsWithout = without.compile();
          awaitIdle(without);
          double secondsWith = with.compile();
          awaitIdle(with);
          if (!Files.exists(site.resolve("index.html"))) {
            throw new IOException("there is no site in " + site);
          }
          if (turn >= WARM_UPS) {
            results.add(kind + ": " + PLAIN, Run.lasting(secondsWithout), 0);
            results.add(kind + ": " + DOCSPAN, Run.lasting(secondsWith), 0);
          }
        }
      }
    }
  }

  /// After a build, the JIT compiler goes on for a while, and would slow the other JVM's build.
  private static void awaitIdle(WarmBuild build) throws IOException, InterruptedException {
    ProcessHandle process = ProcessHandle.of(build.pid()).orElseThrow();
    Duration before;
    Duration now = Duration.ZERO;
    do {
      before = now;
      Thread.sleep(100);
      now = process.info().totalCpuDuration().orElse(Duration.ZERO);
    } while (now.minus(before).toMillis() > 20);
  }

  @Override
  public void print(Results results) {
    for (String kind : List.of("clean", "again")) {
      Suite.figure(
          kind + ": time that DocSpan adds, over javadoc's",
          results.added(kind + ": " + DOCSPAN, kind + ": " + PLAIN, JAVADOC));
    }
  }
}
