package dev.docspan.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/// The smallest `-Xmx` in which a library compiles, to within 4%: with an idle plugin, with models
/// and lints, and with pages too. A compile that takes four times as long as in a large heap counts
/// as failed.
record HeapSuite(Jdk jdk) implements Suite {
  private static final double PRECISION = 1.04;
  private static final int SLOWEST = 4;
  private static final int ROOMY = 4;

  private enum Setup {
    IDLE_PLUGIN,
    MODELS,
    PAGES
  }

  @Override
  public void round(Results results) throws IOException, InterruptedException {
    Library library = jdk.library();
    int most = (int) jdk.idle(library.emptyFolder("classes"), library.allSources()).megabytes() / 2;
    int idle = smallest(most / 8, most, Setup.IDLE_PLUGIN);
    int models = smallest(idle, 2 * idle, Setup.MODELS);
    int pages = smallest(idle, 3 * idle, Setup.PAGES);
    Suite.figure("an idle plugin: smallest heap, MiB", idle);
    Suite.figure("with html=off, over that", models / (double) idle);
    Suite.figure("with pages, over that", pages / (double) idle);
  }

  private int smallest(int least, int most, Setup setup) throws IOException, InterruptedException {
    Path site = jdk.library().emptyFolder("site");
    double roomy = compile(ROOMY * most, Duration.ofHours(1), setup, site).seconds();
    Duration limit = Duration.ofMillis((long) (SLOWEST * 1000 * roomy));
    int fails = least;
    int works = most;
    while (works > Math.max(fails + 1, fails * PRECISION)) {
      int size = (int) Math.round(Math.sqrt((double) fails * works));
      if (worksIn(size, limit, setup)) {
        works = size;
      } else {
        fails = size;
      }
    }
    if (works == most || fails == least) {
      throw new IOException("the smallest heap is not between " + least + " and " + most + " MiB");
    }
    return works;
  }

  private boolean worksIn(int megabytes, Duration limit, Setup setup)
      throws IOException, InterruptedException {
    Path site = jdk.library().emptyFolder("site");
    return compile(megabytes, limit, setup, site).exitCode() == 0
        && !Files.readString(jdk.library().log()).contains("[docspan:internal]")
        && Files.exists(site.resolve("index.html")) == (setup == Setup.PAGES);
  }

  private Run compile(int megabytes, Duration limit, Setup setup, Path site)
      throws IOException, InterruptedException {
    Library library = jdk.library();
    List<String> more = new ArrayList<>(List.of("-J-Xmx" + megabytes + "m"));
    more.addAll(
        switch (setup) {
          case IDLE_PLUGIN -> jdk.idlePlugin();
          case MODELS -> jdk.plugin("html=off out=" + site);
          case PAGES -> jdk.plugin("out=" + site);
        });
    return Run.of(
        library.log(),
        "javac",
        jdk.arguments(library.emptyFolder("classes"), library.allSources(), more),
        limit);
  }

  @Override
  public void print(Results results) {}
}
