package dev.docspan.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/// The `merge` command on the models of 100,000 files, in a heap of 2 GiB.
record MergeSuite(Jdk jdk) implements Suite {
  private static final int PARTS = 10;
  private static final int FILES = 10_000;

  @Override
  public void round(Results results) throws IOException, InterruptedException {
    Library library = jdk.library();
    Path site = library.emptyFolder("site");
    List<String> command = new ArrayList<>(List.of("merge", "--out", site.toString()));
    for (int part = 0; part < PARTS; part++) {
      Generated.files(library.emptyFolder("src"), "part" + part, FILES);
      Path store = library.emptyFolder("store" + part);
      jdk.docSpan(library.emptyFolder("classes"), library.allSources(), "html=off out=" + store);
      command.add(store.toString());
    }
    results.add("merge", jdk.command("2g", command), Library.bytesIn(site));
  }

  @Override
  public void print(Results results) {
    Suite.figure("milliseconds for each file", 1000 * results.seconds("merge") / (PARTS * FILES));
  }
}
