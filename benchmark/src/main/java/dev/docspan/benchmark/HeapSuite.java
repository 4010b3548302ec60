package dev.docspan.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/// The smallest `-Xmx` in which a library compiles, without a plugin, with an idle one and with
/// DocSpan, to within 5%. A compile that takes four times as long as in a large heap counts as
/// failed.
record HeapSuite(Jdk jdk) implements Suite {
  private static final double PRECISION = 1.05;
  private static final int SLOWEST = 4;

  private enum Setup {
    PLAIN,
    IDLE_PLUGIN,
    DOCSPAN
  }

  @Override
  public void round(Results results) throws IOException, InterruptedException {
    Library library = jdk.library();
    Run roomy = jdk.javac(library.emptyFolder("classes"), library.allSources());
    Duration limit = Duration.ofMillis((long) (SLOWEST * 1000 * roomy.seconds()));
    int most = (int) roomy.megabytes();
    int plain = smallest(most / 16, most, limit, Setup.PLAIN);
    int idle = smallest(plain * 3 / 4, 4 * plain, limit, Setup.IDLE_PLUGIN);
    int documented = smallest(idle * 3 / 4, 4 * plain, limit, Setup.DOCSPAN);
    Suite.figure("javac: smallest heap, MiB", plain);
    Suite.figure("with an idle plugin", idle);
    Suite.figure("with DocSpan", documented);
    Suite.figure("smallest heap, DocSpan over javac", documented / (double) plain);
  }

  private int smallest(int least, int most, Duration limit, Setup setup)
      throws IOException, InterruptedException {
    int fails = least;
    int works = most;
    while (works > fails * PRECISION) {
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
    Library library = jdk.library();
    Path site = library.emptyFolder("site");
    List<String> more = new ArrayList<>(List.of("-J-Xmx" + megabytes + "m"));
    more.addAll(
        switch (setup) {
          case PLAIN -> List.<String>of();
          case IDLE_PLUGIN -> jdk.idlePlugin();
          case DOCSPAN -> jdk.plugin("out=" + site);
        });
    Run run =
        Run.of(
            library.log(),
            "javac",
            jdk.arguments(library.emptyFolder("classes"), library.allSources(), more),
            limit);
    return run.exitCode() == 0
        && !Files.readString(library.log()).contains("[docspan:internal]")
        && Files.exists(site.resolve("index.html")) == (setup == Setup.DOCSPAN);
  }

  @Override
  public void print(Results results) {}
}
