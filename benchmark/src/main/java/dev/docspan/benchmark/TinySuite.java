package dev.docspan.benchmark;

import java.io.IOException;

/// A project of one file, where starting up is nearly all the cost.
record TinySuite(Jdk jdk) implements Suite {
  @Override
  public void round(Results results) throws IOException, InterruptedException {
    Library library = jdk.library();
    Generated.files(library.emptyFolder("src"), "tiny", 1);
    String all = library.allSources();
    results.add("javac", jdk.javac(library.emptyFolder("classes"), all), 0);
    results.add(
        "javac + DocSpan",
        jdk.docSpan(library.emptyFolder("classes"), all, "out=" + library.emptyFolder("site")),
        0);
  }

  @Override
  public void print(Results results) {
    Suite.figure(
        "time that DocSpan adds, over javac's",
        results.seconds("javac + DocSpan") / results.seconds("javac") - 1);
  }
}
