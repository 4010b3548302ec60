package dev.docspan.testing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import java.util.spi.ToolProvider;

/** The sites that several tests read, each built once in a run, under `target/sites`. */
public final class Sites {
  public static final Path FOLDER = Project.ROOT.resolve("processor/target/sites");
  // The same in all the JVMs of one run of the tests.
  private static final String RUN = System.getProperty("docspan.run", UUID.randomUUID().toString());

  private interface Work {
    void run() throws IOException;
  }

  private static void once(String name, Work work) throws IOException {
    Path record = Files.createDirectories(FOLDER).resolve(name + ".built");
    try (FileChannel lock =
        FileChannel.open(
            FOLDER.resolve(name + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      if (!Files.exists(record) || !Files.readString(record).equals(RUN)) {
        work.run();
        Files.writeString(record, RUN);
      }
    }
  }

  private Sites() {}

  public static Path guava() throws IOException {
    return build("guava", "processor/target/guava", "json=on");
  }

  public static Path lang3() throws IOException {
    return build("lang3", "processor/target/lang3", "");
  }

  /** A small library with the corners of the search, and with kinds of page that others lack. */
  public static Path corners() throws IOException {
    return build("corners", "testdata/reader", "");
  }

  /** A module whose pages are flat, so that its own URLs forward. */
  public static Path flat() throws IOException {
    Path site = FOLDER.resolve("flat");
    Project project =
        project("flat", "")
            .write("module-info.java", "module m { exports p; }")
            .write(
                "p/Box.java",
                "package p;\npublic class Box<T> { public Box(int[] size) {} public void put(int at, T item) {} }");
    project.run(project.javaFiles(), project.classes, "layout=flat out=" + site).assertClean();
    return site;
  }

  /** Three versions of a small library, tied together. The latest is a module. */
  public static Path versions() throws IOException {
    Path all = FOLDER.resolve("versions");
    Folders.deleteFiles(all, file -> true);
    for (String version : List.of("1.9", "1.10", "2.0")) {
      Project project =
          project("versions-" + version, "")
              .write("p/Box.java", "package p; public class Box { public void put() {} }")
              .write("p/Shelf.java", shelf(version.equals("2.0")));
      if (version.equals("2.0")) {
        project
            .write("module-info.java", "module m { exports p; }")
            .write("p/Bag.java", "package p; public class Bag {}");
      }
      project
          .run(
              project.javaFiles(),
              project.classes,
              "version=" + version + " out=" + all.resolve(version))
          .assertClean();
    }
    assertThat(new Workspace(all).command("versions @/").exitCode()).isEqualTo(0);
    return all;
  }

  /** A type that is several screens long. Its later version has more in it, and in each method. */
  private static String shelf(boolean later) {
    StringBuilder code = new StringBuilder("package p;\npublic class Shelf {\n");
    code.append(later ? "/** Is new. */\npublic void added() {}\n" : "");
    for (int i = 0; i < 40; i++) {
      code.append("/** Counts. */\npublic int m" + i + "() {\n")
          .append(later ? "// More.\n".repeat(3) : "")
          .append("return " + i + ";\n}\n");
    }
    return code + "}\n";
  }

  /** The merged site of two artifacts. */
  public static Path artifacts() throws IOException {
    Path all = FOLDER.resolve("artifacts");
    Folders.deleteFiles(all, file -> true);
    for (String[] names : new String[][] {{"core", "Cart"}, {"pay", "Card"}}) {
      Project project =
          project("artifacts-" + names[0], "")
              .write(
                  "shop/%s/%s.java".formatted(names[0], names[1]),
                  "package shop.%1$s; /** The %2$s. */ public class %2$s { /** Runs. */ public void run() {} }"
                      .formatted(names[0], names[1]));
      project
          .run(
              project.javaFiles(),
              project.classes,
              "artifact=org.acme:shop-%1$s:1.0 description=The %1$s. out=%2$s"
                  .formatted(names[0], FOLDER.resolve("artifacts-" + names[0])))
          .assertClean();
    }
    Files.writeString(
        FOLDER.resolve("artifacts.properties"),
        "description=Tools for a shop.\nartifact=org.acme:shop-all:1.0\n");
    assertThat(
            new Workspace(FOLDER)
                .command(
                    "merge --config @/artifacts.properties --out @/artifacts @/artifacts-core @/artifacts-pay")
                .exitCode())
        .isEqualTo(0);
    return all;
  }

  /** As Maven builds it: the library, and then its tests. */
  public static Path example() throws IOException {
    String options =
        "title=Recall version=1.1 url=https://example.org/recall config="
            + Project.ROOT.resolve("testdata/example/docspan.properties");
    Path site = build("example", "testdata/example/src/main/java", options);
    once(
        "example-tests",
        () -> {
          Project project = project("example", options);
          Path tests = Project.ROOT.resolve("testdata/example/src/test/java");
          project
              .javac(
                  "--module-path",
                  project.classes.toString(),
                  "--patch-module",
                  "org.example.recall=" + tests,
                  "--add-reads",
                  "org.example.recall=ALL-UNNAMED")
              .run(
                  Folders.files(tests),
                  project.home.resolve("test-classes"),
                  "out=" + site + " " + options)
              .assertClean();
        });
    return site;
  }

  /** A site in which all that an author or a dependency can write tries to run script. */
  public static Path hostile() throws IOException {
    Path from = Project.ROOT.resolve("testdata/hostile");
    Project dependency = new Project(FOLDER.resolve("hostile-dependency"));
    Folders.deleteFiles(dependency.home, file -> true);
    Folders.copy(from.resolve("dependency"), dependency.sources);
    String apt = Project.JAR.replace("docspan.jar", "docspan-apt.jar");
    assertThat(
            dependency
                .javac(
                    "-processorpath",
                    apt,
                    "-Adocspan.allow=all",
                    "-Adocspan.out=" + dependency.out,
                    "-Adocspan.url=https://example.org/'onfocus='pwned()'/")
                .compilePlain(dependency.javaFiles(), dependency.classes)
                .succeeded())
        .isTrue();
    Path jar = dependency.home.resolve("dependency.jar");
    assertThat(
            ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "cf",
                    jar.toString(),
                    "-C",
                    dependency.classes.toString(),
                    "."))
        .isEqualTo(0);
    Path site = FOLDER.resolve("hostile");
    Folders.deleteFiles(site, file -> true);
    Project project =
        new Project(FOLDER.resolve("hostile-build"))
            .javac("-proc:none", "-classpath", jar.toString());
    project
        .run(
            Folders.files(from.resolve("src")),
            project.classes,
            "out=" + site + " link=" + jar + " config=" + from.resolve("docspan.properties"))
        .assertClean();
    return site;
  }

  /** The classes of a site that has been built, and the tests' own dependencies. */
  public static String classPathOf(String name) {
    return project(name, "").classes + File.pathSeparator + System.getProperty("java.class.path");
  }

  private static Project project(String name, String options) {
    return new Project(FOLDER.resolve(name + "-build"))
        .options(options)
        .javac("-proc:none", "-classpath", System.getProperty("java.class.path"));
  }

  private static Path build(String name, String sources, String options) throws IOException {
    Path site = FOLDER.resolve(name);
    once(
        name,
        () -> {
          Folders.deleteFiles(site, file -> true);
          Project project = project(name, options);
          Outcome outcome =
              project.run(
                  Folders.files(Project.ROOT.resolve(sources)).stream()
                      .filter(
                          file ->
                              file.toString().endsWith(".java")
                                  && !file.toString().contains("snippet-files"))
                      .toList(),
                  project.classes,
                  "out=" + site + " " + options);
          assertWithMessage("%s", outcome.javacs()).that(outcome.succeeded()).isTrue();
          assertThat(outcome.docSpans().toString()).doesNotContain("docspan:internal");
        });
    return site;
  }
}
