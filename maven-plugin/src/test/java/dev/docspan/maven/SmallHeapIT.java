package dev.docspan.maven;

import static com.google.common.truth.Truth.assertThat;
import static dev.docspan.maven.Reactor.configuration;
import static dev.docspan.maven.Reactor.docSpan;
import static dev.docspan.maven.Reactor.execution;
import static dev.docspan.maven.Reactor.plugin;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * A package's text, which javac does not read, and which is too much for DocSpan in a small heap.
 */
@Tag("oneJdk")
class SmallHeapIT {
  private static final String FORKED = " -Dmaven.compiler.fork -Dmaven.compiler.maxmem=";
  private static final String PAGE = "big/target/docspan/big/package-summary.html";

  @Test
  void theDailyBuildPassesWithOneWarningAndTheJarFails() throws Exception {
    BuiltProject project =
        new Reactor("small-heap", "", docSpan(""))
            .module(
                "big",
                "",
                plugin(
                    "compiler",
                    configuration("<includes><include>big/*.java</include></includes>")
                        + execution(
                            "process-classes",
                            "compile",
                            "<includes><include>small/*.java</include></includes>")))
            .type("small.Last", "public class Last {}")
            .api("Small.")
            .file("src/main/java/big/package.html", "<body>Start. " + "<b>x</b>\n".repeat(200_000))
            .project;
    assertOneWarning(project.maven("test" + FORKED + "32m"));
    assertThat(project.has("big/target/classes/big/Api.class")).isTrue();
    BuiltProject.Run jar = project.maven("package" + FORKED + "32m");
    assertThat(jar.exitCode()).isEqualTo(1);
    assertThat(jar.log()).contains("The heap is too small for the docs");
    assertThat(project.has(Reactor.jarOf("big"))).isFalse();

    project.write(".mvn/jvm.config", "-Xmx48m");
    assertOneWarning(project.maven("test"));

    // Now the compile has room, and Maven has none for the pages.
    assertOneWarning(project.maven("test" + FORKED + "512m"));
    assertThat(project.has(PAGE)).isFalse();

    project.delete(".mvn");
    assertThat(project.maven("test" + FORKED + "512m").succeeded().log())
        .doesNotContain("too small");
    assertThat(project.text(PAGE)).contains("Start.");
    assertThat(project.has("big/target/docspan/small/Last.html")).isTrue();
  }

  private static void assertOneWarning(BuiltProject.Run run) {
    assertThat(run.succeeded().lines("MiB is too small")).hasSize(1);
    assertThat(run.lines("[docspan")).hasSize(2);
    assertThat(run.log()).contains("leaves them out of date");
  }
}
