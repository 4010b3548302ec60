package dev.docspan.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/// The `test` command on one small example, and on 500.
record ExamplesSuite(Jdk jdk) implements Suite {
  @Override
  public void round(Results results) throws IOException, InterruptedException {
    Library library = jdk.library();
    for (int count : List.of(1, 500)) {
      Generated.examples(library.emptyFolder("src"), count);
      Path classes = library.emptyFolder("classes");
      Path site = library.emptyFolder("site");
      jdk.docSpan(classes, library.allSources(), "out=" + site);
      results.add(
          "examples: " + count,
          jdk.command("2g", List.of("test", "--class-path", classes.toString(), site.toString())),
          0);
      if (!Files.readString(library.log()).contains(count + " passed, 0 failed")) {
        throw new IOException("not all examples ran; see " + library.log());
      }
    }
  }

  @Override
  public void print(Results results) {
    Suite.figure(
        "time of 500 examples, over that of one",
        results.seconds("examples: 500") / results.seconds("examples: 1"));
  }
}
