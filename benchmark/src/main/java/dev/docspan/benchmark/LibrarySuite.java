package dev.docspan.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/// A cold and clean compile of a real library: plain, with models and lints, and with pages too;
/// and javadoc.
final class LibrarySuite implements Suite {
  private static final String JAVAC = "javac";
  private static final String MODELS = "javac + DocSpan, html=off";
  private static final String PAGES = "javac + DocSpan";
  private static final String JAVADOC = "javadoc -linksource -use";

  private final Jdk jdk;
  private final List<String> order = new ArrayList<>(List.of(JAVAC, MODELS, PAGES, JAVADOC));

  LibrarySuite(Jdk jdk) {
    this.jdk = jdk;
  }

  @Override
  public void round(Results results) throws IOException, InterruptedException {
    Library library = jdk.library();
    String all = library.allSources();
    for (String name : order) {
      Path classes = library.emptyFolder("classes");
      Path site =
          library.emptyFolder(
              name.equals(PAGES) ? "site" : name.equals(JAVADOC) ? "javadoc" : "store");
      Run run =
          switch (name) {
            case JAVAC -> jdk.javac(classes, all);
            case MODELS -> jdk.docSpan(classes, all, "html=off out=" + site);
            case PAGES -> jdk.docSpan(classes, all, "out=" + site);
            default -> jdk.javadoc(site);
          };
      results.add(name, run, Library.bytesIn(site) - Library.bytesIn(site.resolve(".docspan")));
    }
    // No case always follows the same one.
    Collections.rotate(order, 1);
  }

  @Override
  public void print(Results results) {
    Suite.figure(
        "time that models and lints add, over javadoc's", results.added(MODELS, JAVAC, JAVADOC));
    Suite.figure("the same with pages", results.added(PAGES, JAVAC, JAVADOC));
    Suite.figure(
        "peak memory, DocSpan over javac", results.megabytes(PAGES) / results.megabytes(JAVAC));
    Suite.figure(
        "bytes without the store, DocSpan over javadoc",
        results.siteBytes(PAGES) / results.siteBytes(JAVADOC));
  }
}
