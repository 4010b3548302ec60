package dev.docspan.gradle;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.gradle.testkit.runner.BuildResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/// A package's text, which javac does not read, and which is too much for DocSpan in a small heap.
class SmallHeapTest {
  private static final String PAGE = Build.SITE + "p/package-summary.html";

  @TempDir Path temporary;

  private Build project(String heapOfCompile) throws IOException {
    return new Build(temporary.resolve("big"))
        .write("build.gradle", Build.PLUGINS)
        .append(
            "build.gradle",
            "compileJava.options.with { fork = true; forkOptions.memoryMaximumSize = '%s' }"
                .formatted(heapOfCompile))
        .write("src/main/java/p/Big.java", "package p; public class Big {}")
        .write("src/main/java/p/package.html", "<body>Start. " + "<b>x</b>\n".repeat(200_000));
  }

  @Test
  void aCompileThatLacksHeapFailsOnlyTheTasksThatNeedTheDocs() throws IOException {
    Build build = project("48m").append("build.gradle", "tasks.register('docsLint')");
    assertOneWarning(build.run("docsLint", "test", "--tests", "DocTest"));
    assertThat(build.files("build/classes/java/main")).containsExactly("p/Big.class");
    assertThat(build.fail("assemble").getOutput())
        .contains("the heap of its compile was too small");
    assertThat(build.fail("docsp").getOutput()).contains("the heap of its compile was too small");

    build.replace("build.gradle", "48m", "512m");
    assertThat(build.run("test").getOutput()).doesNotContain("too small");
    assertThat(build.read(PAGE)).contains("Start.");
  }

  @Test
  void soDoPagesThatLackItUnlessTheBuildCacheWouldKeepThem() throws IOException {
    Build.requireJdk(25);
    // With a toolchain, each command has a JVM of its own.
    Build build =
        project("512m")
            .append("build.gradle", "java.toolchain.languageVersion = JavaLanguageVersion.of(25)")
            .withVariable("JDK_JAVA_OPTIONS", "-Xmx40m");
    assertOneWarning(build.run("classes", "--no-build-cache"));
    assertThat(build.fail("classes").getOutput()).contains("MiB is too small");
    assertOneWarning(build.run("classes", "--no-build-cache"));

    build.withVariable("JDK_JAVA_OPTIONS", "-Xmx512m").run("classes", "--no-build-cache");
    assertThat(build.read(PAGE)).contains("Start.");
  }

  private static void assertOneWarning(BuildResult result) {
    assertThat(Build.count(result, "MiB is too small")).isEqualTo(1);
    assertThat(Build.count(result, "[docspan")).isEqualTo(2);
    assertThat(result.getOutput()).contains("leaves them out of date");
  }
}
