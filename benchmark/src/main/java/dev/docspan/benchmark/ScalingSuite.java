package dev.docspan.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/// Generated projects at two sizes, the second with ten times as much of one thing.
record ScalingSuite(Jdk jdk) implements Suite {
  private interface Generator {
    void write(Path sources, int size) throws IOException;
  }

  private record Shape(String name, int size, Generator generator) {}

  private static final List<Shape> SHAPES =
      List.of(
          new Shape("files", 1000, (sources, size) -> Generated.files(sources, "many", size)),
          new Shape("members", 2000, Generated::members),
          new Shape("links", 5000, Generated::links),
          new Shape("subtypes", 500, Generated::subtypes),
          new Shape("depth", 30, Generated::chain));

  @Override
  public void round(Results results) throws IOException, InterruptedException {
    Library library = jdk.library();
    for (Shape shape : SHAPES) {
      for (int size : List.of(shape.size, 10 * shape.size)) {
        shape.generator.write(library.emptyFolder("src"), size);
        String name = shape.name + " " + size;
        String all = library.allSources();
        Path site = library.emptyFolder("site");
        results.add(name + ": javac", jdk.javac(library.emptyFolder("classes"), all), 0);
        results.add(
            name,
            jdk.docSpan(library.emptyFolder("classes"), all, "out=" + site),
            Library.bytesIn(site));
      }
    }
  }

  @Override
  public void print(Results results) {
    for (Shape shape : SHAPES) {
      String small = shape.name + " " + shape.size;
      String large = shape.name + " " + 10 * shape.size;
      Suite.figure(
          shape.name + ": growth of the added time", added(results, large) / added(results, small));
      Suite.figure(
          shape.name + ": growth of the bytes",
          results.siteBytes(large) / results.siteBytes(small));
    }
  }

  private static double added(Results results, String name) {
    return results.seconds(name) - results.seconds(name + ": javac");
  }
}
