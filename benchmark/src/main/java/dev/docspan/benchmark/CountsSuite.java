package dev.docspan.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/// What DocSpan adds to an idle plugin's compile of a library, in figures that are nearly the same
/// in every run. A change that is too small to show in the time shows here.
record CountsSuite(Jdk jdk) implements Suite {
  @Override
  public void round(Results results) throws IOException, InterruptedException {
    Library library = jdk.library();
    Path site = library.emptyFolder("site");
    long[] idle = jdk.counts(site, jdk.idlePlugin());
    System.out.printf(
        "%n%-22s %13s %8s %11s %14s %11s%n",
        "", "allocated MB", "classes", "files read", "files written", "written MB");
    print("models and lints", jdk.counts(site, jdk.plugin("html=off out=" + site)), idle);
    library.emptyFolder("site");
    print("with pages", jdk.counts(site, jdk.plugin("out=" + site)), idle);
    try (Edit edit = new Edit(library.ordinaryFile())) {
      edit.next();
      print("again, after an edit", jdk.counts(site, jdk.plugin("out=" + site)), idle);
    }
  }

  private static void print(String name, long[] counts, long[] idle) {
    System.out.printf(
        Locale.ROOT,
        "%-22s %13.0f %8d %11d %14d %11.1f%n",
        name,
        (counts[0] - idle[0]) / 1e6,
        counts[1] - idle[1],
        counts[2],
        counts[3],
        counts[4] / 1e6);
  }

  @Override
  public void print(Results results) {}
}
