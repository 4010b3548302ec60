package dev.docspan.gradle;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.gradle.testkit.runner.TaskOutcome.FAILED;
import static org.gradle.testkit.runner.TaskOutcome.SUCCESS;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gradle.testkit.runner.BuildResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/// The tasks that stand for the core's other commands.
class TasksTest {
  private static final String B = "b/src/main/java/pb/B.java";

  @TempDir Path temporary;

  private Build modules(String script) throws IOException {
    return new Build(temporary.resolve("modules"))
        .with("modules")
        .append("settings.gradle", "include 'a', 'b'")
        .write(
            "build.gradle",
            """
            plugins { id 'dev.docspan' version '%s' }
            subprojects { apply plugin: 'java-library'; apply plugin: 'dev.docspan' }
            """
                    .formatted(Build.VERSION)
                + script);
  }

  @Test
  void fixMendsWhatFailsTheCompile() throws IOException {
    Build build =
        modules(
            """
            docspan.guides = file('guides')
            project(':a').docspan.deny = ['broken-link']
            project(':b').compileJava.options.compilerArgs << '-Werror'
            """);
    String members = " { /** Its size. */ public int size() { return 0; } }";
    build.write(
        "a/src/main/java/pa/A.java",
        "package pa;\n/** {@link #sise()} */\npublic class A" + members);
    build.write(B, "package pb;\n/** {@link #sise()} */\npublic class B" + members);
    build.write("guides/start.md", "See [pa.A#sise()].");
    assertThat(build.fail(":b:compileJava").getOutput()).containsMatch("help: .*-Werror");

    BuildResult diff = build.run("docspanFix", "-Pdocspan.dryRun");
    assertThat(Build.count(diff, "+/** {@link #size()} */")).isEqualTo(2);
    assertThat(diff.getOutput()).contains("--- a/" + B);
    assertThat(build.read(B)).contains("sise");

    build.run(":docspanFix");
    assertThat(build.read(B)).contains("{@link #size()}");
    assertThat(build.read("guides/start.md")).contains("size");
    assertThat(build.run("docspan").getOutput()).doesNotContain("warning");
  }

  @Test
  void oneServerHasAllProjectsAndFollowsTheirFiles() throws Exception {
    Build build = modules("docspan.title = 'Given'");
    StringWriter output = new StringWriter();
    CompletableFuture<BuildResult> result = build.start(output, "docspanServe", "-Pdocspan.port=0");
    Matcher address = Pattern.compile("Serving the docs at (\\S+/)").matcher("");
    while (!address.reset(output.toString()).find()) {
      assertWithMessage("%s", output).that(result.isDone()).isFalse();
      Thread.sleep(100);
    }
    String project = "--project=" + build.folder.toRealPath();
    List<ProcessHandle> servers =
        ProcessHandle.allProcesses()
            .filter(process -> process.info().commandLine().orElse("").contains(project))
            .toList();
    try {
      assertThat(servers).hasSize(1);
      assertThat(page(address.group(1) + "pa/A.html")).containsMatch("(?s)A – Given.*First.");
      build.replace(B, "Second.", "Saved just now.");
      assertThat(page(address.group(1) + "pb/B.html")).contains("Saved just now.");
    } finally {
      // TestKit cannot cancel a build, so the server is ended in its place.
      servers.forEach(ProcessHandle::destroy);
    }
    assertThat(result.join().getOutput()).contains("DocSpan could not serve the docs");
    assertThat(build.files("b/build/classes")).isEmpty();
  }

  private static String page(String url) throws IOException {
    try (InputStream page = URI.create(url).toURL().openStream()) {
      return new String(page.readAllBytes(), UTF_8);
    }
  }

  @Test
  void coverageCanFailAndVersionsTiesSitesTogether() throws IOException {
    Build build =
        modules(
            """
            def copy = tasks.register('copySite', Sync) {
              from(tasks.docspan.site)
              into 'public/2.0'
            }
            docspanVersions.dependsOn copy
            """);
    build.replace(B, "{}", "{ public void bare() {} }").write("public/1.0/index.html", "Old.");
    String output =
        build
            .run(
                "docspanCoverage",
                "docspanVersions",
                "-Pdocspan.missing",
                "-Pdocspan.versionsFolder=public")
            .getOutput();
    assertThat(output).contains("bare()");
    assertThat(build.read("public/index.html")).contains("2.0/");

    BuildResult failed =
        build.fail(
            "--continue",
            "docspanCoverage",
            "docspanVersions",
            "docspanCheckUrls",
            "-Pdocspan.minCoverage=45");
    assertThat(failed.task(":a:docspanCoverage").getOutcome()).isEqualTo(SUCCESS);
    assertThat(failed.task(":b:docspanCoverage").getOutcome()).isEqualTo(FAILED);
    assertThat(failed.getOutput()).contains("as in -Pdocspan.versionsFolder=public");
    assertThat(failed.getOutput()).contains("as in -Pdocspan.previous=1.0");
  }

  @Test
  void aReleaseThatNoProjectHasIsReportedOnce() throws IOException {
    Build build =
        modules("allprojects { group = 'com.acme'; repositories.maven { url = file('none') } }");
    BuildResult result = build.fail("check", "-Pdocspan.baseline=0.9", "-Pdocspan.previous=0.8");
    assertThat(Build.count(result, "the baseline 0.9 is left out")).isEqualTo(1);
    assertThat(result.getOutput()).contains(":0.8, nor of another project");
  }

  @Test
  void examplesTakePreATimeoutAndOptionsOfTheJvm() throws IOException {
    Build build = modules("project(':b').docspan { pre = true; jvmOptions = ['-Danswer=42'] }");
    build.write(
        B,
        """
        package pb;
        /**
         * <pre>{@code
         * assert Integer.getInteger("answer") == 42;
         * }</pre>
         * <pre>{@code
         * Thread.sleep(8_000);
         * }</pre>
         */
        public class B {}
        """);
    assertThat(build.fail(":b:docspanTest", "-Pdocspan.timeout=2").getOutput())
        .contains("1 passed, 1 failed");
  }
}
