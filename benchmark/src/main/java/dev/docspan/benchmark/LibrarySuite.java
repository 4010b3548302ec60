package dev.docspan.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/// Plain javac, javac with DocSpan, and javadoc on a real library; then one edited file of it.
record LibrarySuite(Jdk jdk) implements Suite {
  private static final String JAVAC = "javac";
  private static final String DOCSPAN = "javac + DocSpan";
  private static final String JAVADOC = "javadoc -linksource -use";
  private static final String ONE_JAVAC = "one file: javac";
  private static final String ONE_DOCSPAN = "one file: javac + DocSpan";

  @Override
  public void round(Results results) throws IOException, InterruptedException {
    Library library = jdk.library();
    Path classes = library.emptyFolder("classes");
    Path site = library.emptyFolder("site");
    Path docs = library.emptyFolder("javadoc");
    String all = library.allSources();
    results.add(JAVAC, jdk.javac(library.emptyFolder("plain"), all), 0);
    results.add(DOCSPAN, jdk.docSpan(classes, all, "out=" + site), Library.bytesIn(site));
    results.add(JAVADOC, jdk.javadoc(docs), Library.bytesIn(docs));
    if (library.isJavaBase()) {
      return;
    }
    Path edited = library.ordinaryFile();
    String original = Files.readString(edited);
    try {
      Files.writeString(edited, "// An edit.\n" + original);
      results.add(ONE_JAVAC, jdk.javac(classes, edited.toString()), 0);
      results.add(ONE_DOCSPAN, jdk.docSpan(classes, edited.toString(), "out=" + site), 0);
    } finally {
      Files.writeString(edited, original);
    }
  }

  @Override
  public void print(Results results) throws IOException {
    double added = results.seconds(DOCSPAN) - results.seconds(JAVAC);
    Suite.figure("time, DocSpan over javac", results.seconds(DOCSPAN) / results.seconds(JAVAC));
    Suite.figure("time that DocSpan adds, over javadoc's", added / results.seconds(JAVADOC));
    Suite.figure(
        "CPU time that DocSpan adds, over javadoc's",
        (results.cpuSeconds(DOCSPAN) - results.cpuSeconds(JAVAC)) / results.cpuSeconds(JAVADOC));
    Suite.figure(
        "peak memory, DocSpan over javac", results.megabytes(DOCSPAN) / results.megabytes(JAVAC));
    Suite.figure(
        "site bytes, DocSpan over javadoc",
        results.siteBytes(DOCSPAN) / results.siteBytes(JAVADOC));
    Path folder = jdk.library().folder();
    long peer = 0;
    for (String kind : List.of("module", "package", "type", "member", "tag")) {
      peer += Files.size(folder.resolve("javadoc/" + kind + "-search-index.js"));
    }
    Suite.figure(
        "bytes of the name index, over javadoc's search files",
        Files.size(folder.resolve("site/site-data/site-names.js")) / (double) peer);
    if (!jdk.library().isJavaBase()) {
      Suite.figure(
          "time added to " + jdk.library().ordinaryFile().getFileName() + ", over all",
          (results.seconds(ONE_DOCSPAN) - results.seconds(ONE_JAVAC)) / added);
    }
  }
}
