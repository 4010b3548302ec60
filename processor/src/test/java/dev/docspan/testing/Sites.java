package dev.docspan.testing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** The sites that several tests read, each built once in a run, under `target/sites`. */
public final class Sites {
  public static final Path FOLDER = Project.ROOT.resolve("processor/target/sites");
  private static final Set<String> BUILT = new HashSet<>();

  private Sites() {}

  public static Path guava() throws IOException {
    return build("guava", "processor/target/guava", "json=on");
  }

  public static Path lang3() throws IOException {
    return build("lang3", "processor/target/lang3", "");
  }

  /** As Maven builds it: the library, and then its tests. */
  public static Path example() throws IOException {
    String options =
        "title=Recall version=1.1 config="
            + Project.ROOT.resolve("testdata/example/docspan.properties");
    Path site = build("example", "testdata/example/src/main/java", options);
    if (BUILT.add("example's tests")) {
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
    }
    return site;
  }

  private static Project project(String name, String options) {
    return new Project(FOLDER.resolve(name + "-build"))
        .options(options)
        .javac("-proc:none", "-classpath", System.getProperty("java.class.path"));
  }

  private static Path build(String name, String sources, String options) throws IOException {
    Path site = FOLDER.resolve(name);
    if (BUILT.add(name)) {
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
    }
    return site;
  }
}
