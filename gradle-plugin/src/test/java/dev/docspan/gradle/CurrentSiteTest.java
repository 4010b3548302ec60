package dev.docspan.gradle;

import static com.google.common.truth.Truth.assertThat;
import static org.gradle.testkit.runner.TaskOutcome.FAILED;
import static org.gradle.testkit.runner.TaskOutcome.FROM_CACHE;
import static org.gradle.testkit.runner.TaskOutcome.UP_TO_DATE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gradle.testkit.runner.BuildResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/// The site after edits, with and without javac, and through the caches.
class CurrentSiteTest {
  private static final String SOURCES = "src/main/java/org/shapes/core/";
  private static final String PAGES = Build.SITE + "org/shapes/core/";

  @TempDir Path temporary;

  private Build shapes(String name) throws IOException {
    return new Build(temporary.resolve(name)).with("shapes").write("build.gradle", Build.PLUGINS);
  }

  @Test
  void followsEditsThatRunNoJavac() throws IOException {
    Build build = shapes("a checkout");
    build.run("compileJava");
    assertThat(build.files(PAGES)).contains("Spare.html");

    build.delete(SOURCES + "Spare.java");
    assertThat(build.run("compileJava").getOutput()).contains("Reusing configuration cache");
    assertThat(build.files(PAGES)).doesNotContain("Spare.html");
    assertThat(build.run("clean", "compileJava").task(":docspan").getOutcome())
        .isEqualTo(FROM_CACHE);
    assertThat(build.files(PAGES)).doesNotContain("Spare.html");

    build.replace("src/main/java/overview.html", "one", "two");
    build.write(SOURCES + "doc-files/note.txt", "two");
    assertThat(build.run("clean", "compileJava").task(":compileJava").getOutcome())
        .isEqualTo(FROM_CACHE);
    assertThat(build.read(Build.SITE + "index.html")).contains("Overview two.");
    assertThat(build.read(PAGES + "doc-files/note.txt")).isEqualTo("two");

    build.delete(Build.SITE);
    build.run("compileJava", "--no-build-cache");
    assertThat(build.files(PAGES)).contains("Square.html");
    assertThat(build.run("compileJava").task(":docspan").getOutcome()).isEqualTo(UP_TO_DATE);

    build.append("build.gradle", "sourceSets.main.java.exclude '**/Units.java'");
    build.run("compileJava");
    assertThat(build.files(PAGES)).doesNotContain("Units.html");

    build.delete("src");
    build.run("assemble");
    assertThat(build.files(Build.SITE)).isEmpty();
    assertThat(build.entry("build/libs/shapes-javadoc.jar", "index.html"))
        .contains("it has no Java sources");
  }

  @Test
  void compilesIncrementallyAndIsRelocatable() throws IOException {
    Build build = shapes("first");
    build.run("compileJava");
    build.replace(SOURCES + "Spare.java", "Nothing", "Nobody");
    assertThat(build.run("compileJava", "--info").getOutput())
        .contains("Incremental compilation of 1 classes");
    assertThat(build.read(PAGES + "Spare.html")).contains("Nobody uses this.");

    Build other = shapes("second").replace(SOURCES + "Spare.java", "Nothing", "Nobody");
    BuildResult cached = other.run("compileJava");
    assertThat(cached.taskPaths(FROM_CACHE))
        .containsExactly(":compileJava", ":docspanModels", ":docspan");
    other.run("clean", "compileJava", "--no-build-cache");
    assertThat(other.contents(Build.SITE)).isEqualTo(build.contents(Build.SITE));

    other.append("build.gradle", "version = '2.5'");
    assertThat(other.run("compileJava").task(":compileJava").getOutcome()).isEqualTo(UP_TO_DATE);
    assertThat(other.read(Build.SITE + "index.html")).contains("2.5");
  }

  @Test
  void followsTheFilesOfSnippets() throws IOException {
    Build build = shapes("shapes");
    build.write(SOURCES + "snippet-files/hello.txt", "first text");
    build.replace(SOURCES + "Spare.java", "this.", "this. {@snippet file=hello.txt}");
    build.run("compileJava");
    build.write(SOURCES + "snippet-files/hello.txt", "second text");
    build.run("compileJava");
    assertThat(build.read(PAGES + "Spare.html")).contains("second text");
  }

  @Test
  void warnsOnceAndFailsUntilADeniedLintIsMended() throws IOException {
    Build build = shapes("shapes").replace(SOURCES + "Units.java", "#length", "#width");
    assertThat(Build.count(build.run("compileJava"), "Units.java:3: warning")).isEqualTo(1);

    build.append("build.gradle", "compileJava.options.warnings = false");
    assertThat(Build.count(build.run("compileJava"), "Units.java:3: warning")).isEqualTo(1);

    build.append("build.gradle", "docspan { deny = ['broken-link']; guides = file('guides') }");
    build.write("guides/start.md", "Take a [org.shapes.core.Ruler#height()].");
    assertThat(build.fail("compileJava").getOutput()).contains("Units.java:3: error");
    assertThat(build.fail("compileJava").getOutput()).contains("Units.java:3: error");

    build.replace(SOURCES + "Units.java", "#width", "#length");
    assertThat(build.fail("compileJava").getOutput()).contains("start.md:1: error");
    assertThat(build.fail("compileJava").getOutput()).contains("start.md:1: error");

    build.replace("guides/start.md", "height", "length");
    build.run("compileJava");
    assertThat(build.read(Build.SITE + "guides/start.html")).contains("Ruler.html#length()");
  }

  @Test
  void runsTheExamplesWithTheTests() throws IOException {
    Build build = shapes("shapes");
    assertThat(build.run("test").task(":docspanTest")).isNull();

    build.append("build.gradle", "docspan.examples = true");
    assertThat(build.run("test").getOutput()).contains("1 passed, 0 failed");
    assertThat(build.run("test").task(":docspanTest").getOutcome()).isEqualTo(UP_TO_DATE);

    build.replace(SOURCES + "Square.java", "9.0", "7.0");
    BuildResult result = build.fail("test");
    assertThat(result.task(":docspanTest").getOutcome()).isEqualTo(FAILED);
    assertThat(result.getOutput()).contains("Square.java:");
    assertThat(build.read("build/test-results/docspanTest/TEST-docspan.xml")).contains("<failure");
  }

  @Test
  void aLinkThatAnotherFileBreaksFailsEveryBuildWhateverTheCacheHas() throws IOException {
    List<Build> checkouts =
        List.of(new Build(temporary.resolve("first")), new Build(temporary.resolve("second")));
    for (Build build : checkouts) {
      build
          .write("build.gradle", Build.PLUGINS + "docspan { deny = ['broken-link'] }")
          .write(
              "src/main/java/p/A.java",
              "package p; /** {@link B#run()} {@link C} */ public class A {}")
          .write("src/main/java/p/B.java", "package p; public class B { public void run() {} }")
          .write("src/main/java/p/C.java", "package p; public class C {}");
    }
    checkouts.get(0).run("assemble");
    for (Build build : checkouts) {
      build.replace("src/main/java/p/B.java", "run", "go");
      assertThat(build.fail("assemble").getOutput()).contains("class `B` has no method `run`");
    }

    // Gradle runs no javac for a deleted class that no code uses.
    checkouts.get(0).replace("src/main/java/p/B.java", "go", "run").run("assemble");
    checkouts.get(0).delete("src/main/java/p/C.java");
    assertThat(checkouts.get(0).fail("assemble").getOutput()).contains("`C` is not in scope");
  }

  @Test
  void aLinkThatADependencyBreaksIsReportedThoughNoCodeUsesIt() throws IOException {
    Build build =
        new Build(temporary.resolve("project"))
            .append("settings.gradle", "include 'lib'")
            .write("lib/build.gradle", "plugins { id 'java-library' }")
            .write(
                "lib/src/main/java/l/Tool.java",
                "package l; public class Tool { public void use() {} }")
            .write("build.gradle", Build.PLUGINS + "dependencies { api project(':lib') }")
            .write(
                "src/main/java/p/A.java",
                "package p; /** {@link l.Tool#use()} */ public class A {}");
    assertThat(build.run("docspan").getOutput()).doesNotContain("broken-link");

    build.replace("lib/src/main/java/l/Tool.java", "use", "wield");

    assertThat(Build.count(build.run("docspan"), "class `Tool` has no method `use`")).isEqualTo(1);
  }
}
