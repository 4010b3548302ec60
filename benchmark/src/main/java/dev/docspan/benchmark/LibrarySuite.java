package dev.docspan.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/// Plain javac, javac with DocSpan, and javadoc on a real library; then, after an edit, all of it
/// again, and the edited file alone.
record LibrarySuite(Jdk jdk) implements Suite {
  private static final String JAVAC = "javac";
  private static final String IDLE = "javac + an idle plugin";
  private static final String DOCSPAN = "javac + DocSpan";
  private static final String JAVADOC = "javadoc -linksource -use";
  private static final String HELD = "javac's thread is held";
  private static final String HELD_BEFORE_PAGES = "of that, before the pages";
  private static final String AGAIN = "all again: javac + DocSpan";
  private static final String NEW_MEMBER = "all again with a new member";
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
    results.add(IDLE, jdk.idle(library.emptyFolder("plain"), all), 0);
    Run clean = jdk.docSpan(classes, all, "out=" + site);
    results.add(DOCSPAN, clean, Library.bytesIn(site) - Library.bytesIn(site.resolve(".docspan")));
    results.add(JAVADOC, jdk.javadoc(docs), Library.bytesIn(docs));
    List<Run> held = jdk.heldThread(library.emptyFolder("plain"), library.emptyFolder("held"));
    results.add(HELD, held.get(0), 0);
    results.add(HELD_BEFORE_PAGES, held.get(1), 0);
    if (library.isJavaBase()) {
      return;
    }
    Path edited = library.ordinaryFile();
    try (Edit edit = new Edit(edited)) {
      edit.next();
      results.add(AGAIN, jdk.docSpan(library.emptyFolder("classes"), all, "out=" + site), 0);
      edit.addMember();
      results.add(NEW_MEMBER, jdk.docSpan(library.emptyFolder("classes"), all, "out=" + site), 0);
      edit.next();
      results.add(ONE_JAVAC, jdk.javac(classes, edited.toString()), 0);
      results.add(ONE_DOCSPAN, jdk.docSpan(classes, edited.toString(), "out=" + site), 0);
    }
  }

  @Override
  public void print(Results results) throws IOException {
    double added = results.seconds(DOCSPAN) - results.seconds(JAVAC);
    Suite.figure("time, DocSpan over javac", results.seconds(DOCSPAN) / results.seconds(JAVAC));
    Suite.figure("time that DocSpan adds, over javadoc's", added / results.seconds(JAVADOC));
    Suite.figure(
        "time that an idle plugin adds, over javadoc's",
        (results.seconds(IDLE) - results.seconds(JAVAC)) / results.seconds(JAVADOC));
    Suite.figure(
        "CPU time that DocSpan adds, over javadoc's",
        (results.cpuSeconds(DOCSPAN) - results.cpuSeconds(JAVAC)) / results.cpuSeconds(JAVADOC));
    Suite.figure(
        "peak memory, DocSpan over javac", results.megabytes(DOCSPAN) / results.megabytes(JAVAC));
    Suite.figure(
        "peak memory, an idle plugin over javac",
        results.megabytes(IDLE) / results.megabytes(JAVAC));
    Suite.figure(
        "bytes without the store, DocSpan over javadoc",
        results.siteBytes(DOCSPAN) / results.siteBytes(JAVADOC));
    Path folder = jdk.library().folder();
    long peer = 0;
    for (String kind : List.of("module", "package", "type", "member", "tag")) {
      peer += Files.size(folder.resolve("javadoc/" + kind + "-search-index.js"));
    }
    Suite.figure(
        "bytes of the name index, over javadoc's search files",
        Files.size(folder.resolve("site/site-data/site-names.js")) / (double) peer);
    Suite.figure(
        "time that javac's thread is held, over javadoc's",
        results.seconds(HELD) / results.seconds(JAVADOC));
    Suite.figure(HELD_BEFORE_PAGES, results.seconds(HELD_BEFORE_PAGES) / results.seconds(JAVADOC));
    if (!jdk.library().isJavaBase()) {
      Suite.figure(
          "time added to all again after an edit, over javadoc's",
          (results.seconds(AGAIN) - results.seconds(JAVAC)) / results.seconds(JAVADOC));
      Suite.figure(
          "the same with a new member",
          (results.seconds(NEW_MEMBER) - results.seconds(JAVAC)) / results.seconds(JAVADOC));
      Suite.figure(
          "time added to " + jdk.library().ordinaryFile().getFileName() + ", over all",
          (results.seconds(ONE_DOCSPAN) - results.seconds(ONE_JAVAC)) / added);
    }
  }
}
