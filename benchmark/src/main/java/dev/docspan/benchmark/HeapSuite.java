package dev.docspan.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/// The smallest `-Xmx` in which a library compiles, with and without DocSpan, to within 5%. A
/// compile that takes four times as long as in a large heap counts as failed.
record HeapSuite(Jdk jdk) implements Suite {
  private static final double PRECISION = 1.05;
  private static final int SLOWEST = 4;

  @Override
  public void round(Results results) throws IOException, InterruptedException {
    Library library = jdk.library();
    Run roomy = jdk.javac(library.emptyFolder("classes"), library.allSources());
    Duration limit = Duration.ofMillis((long) (SLOWEST * 1000 * roomy.seconds()));
    int most = (int) roomy.megabytes();
    int plain = smallest(most / 16, most, limit, false);
    int documented = smallest(plain, 4 * plain, limit, true);
    Suite.figure("javac: smallest heap, MiB", plain);
    Suite.figure("with DocSpan", documented);
    Suite.figure("smallest heap, DocSpan over javac", documented / (double) plain);
  }

  private int smallest(int least, int most, Duration limit, boolean withDocSpan)
      throws IOException, InterruptedException {
    int fails = least;
    int works = most;
    while (works > fails * PRECISION) {
      int size = (int) Math.round(Math.sqrt((double) fails * works));
      if (worksIn(size, limit, withDocSpan)) {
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

  private boolean worksIn(int megabytes, Duration limit, boolean withDocSpan)
      throws IOException, InterruptedException {
    Library library = jdk.library();
    Path site = library.emptyFolder("site");
    List<String> more = new ArrayList<>(List.of("-J-Xmx" + megabytes + "m"));
    more.addAll(withDocSpan ? jdk.plugin("out=" + site) : List.of());
    Run run =
        Run.of(
            library.log(),
            "javac",
            jdk.arguments(library.emptyFolder("classes"), library.allSources(), more),
            limit);
    return run.exitCode() == 0
        && !Files.readString(library.log()).contains("[docspan:internal]")
        && Files.exists(site.resolve("index.html")) == withDocSpan;
  }

  @Override
  public void print(Results results) {}
}
