package dev.docspan.maven;

import static com.google.common.truth.Truth.assertThat;
import static dev.docspan.maven.Reactor.configuration;
import static dev.docspan.maven.Reactor.docSpan;
import static dev.docspan.maven.Reactor.docSpanWith;
import static dev.docspan.maven.Reactor.execution;
import static dev.docspan.maven.Reactor.plugin;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Modules that each fail for one reason, in a run that goes on after a failure. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FailuresIT {
  private static BuiltProject project;
  private static BuiltProject.Run run;

  @BeforeAll
  static void build() throws Exception {
    Reactor reactor = new Reactor("failures", "", docSpan(""));
    project = reactor.project;
    reactor
        .module(
            "denied",
            "",
            docSpanWith(
                execution("package", "jar", "<deny>broken-link</deny><title>Own title</title>")))
        .api("Like {@link String#isEmtpy()}.");
    reactor
        .module(
            "strict", "", plugin("compiler", configuration("<failOnWarning>true</failOnWarning>")))
        .api("Like {@link String#strpi()}.");
    reactor
        .module(
            "examples",
            "",
            docSpan(
                """
                <examples>true</examples><pre>true</pre><timeout>30</timeout>
                <jvmOptions>-Dgreeting="good day" -Xmx64m</jvmOptions>
                """))
        .api(
            """
            Examples.
            <pre>{@code
            assert System.getProperty("greeting").equals("good day");
            }</pre>
            <pre>{@code
            assert System.getProperty("greeting").isEmpty();
            }</pre>
            """);
    reactor
        .module(
            "bare",
            "",
            docSpanWith(
                execution(
                    "verify", "coverage", "<minCoverage>90</minCoverage><missing>true</missing>")))
        .type("bare.Api", "/** Docs. */ public interface Api { void silent(); }");
    reactor
        .module("moved", "", docSpan("<previous>2.4</previous>"))
        .api("What is left.")
        .released(
            "2.4",
            "-javadoc.jar",
            Map.of(
                "element-list",
                "moved\n".getBytes(UTF_8),
                "moved/Gone.html",
                "<h1>Gone</h1>".getBytes(UTF_8)));
    reactor.module("mistyped", "", docSpan("<previous>0.0.7</previous>")).api("No such release.");
    reactor
        .module(
            "unreachable",
            "<repositories><repository><id>odd</id><url>unknown:nowhere</url></repository></repositories>",
            docSpan("<previous>2.4</previous>"))
        .api("A repository that Maven cannot ask.");
    run = project.maven("--fail-at-end verify");
  }

  private static void assertFailed(String module, String text) {
    assertThat(String.join("\n", run.lines("on project " + module + ":"))).contains(text);
  }

  @Test
  @Order(1)
  void theConfigurationOfAnExecutionReachesTheCompile() throws IOException {
    assertFailed("denied", "Compilation failure");
    assertThat(run.of("denied").log()).containsMatch("ERROR.*\\[docspan:broken-link]");
    assertThat(project.text("denied/target/docspan-work/options.properties")).contains("Own title");
  }

  @Test
  void aWarningThatFailsTheCompileSaysHowToAllowIt() {
    assertFailed("strict", "Compilation failure");
    assertThat(run.of("strict").log()).containsMatch("help: .*-Werror");
  }

  @Test
  void examplesTakeTheirSwitches() {
    assertFailed("examples", "There are failed examples");
    assertThat(run.of("examples").log()).contains("1 passed, 1 failed");
  }

  @Test
  void coverageFailsBelowItsMinimumWithoutASecondCompile() {
    assertFailed("bare", "Too few items of bare have docs");
    assertThat(run.of("bare").log()).contains("silent");
    assertThat(run.of("bare").lines("(default-compile)")).hasSize(1);
  }

  @Test
  void aLostUrlOfThePreviousReleaseIsNamed() {
    assertFailed("moved", "Some URLs of moved 2.4 lead nowhere");
    assertThat(run.of("moved").log()).contains("moved/Gone.html");
  }

  @Test
  void aPreviousReleaseThatNoModuleHasIsAnError() {
    assertFailed("mistyped", "mistyped:0.0.7, which `previous` names, is in none");
  }

  @Test
  void aRepositoryThatGivesNoAnswerDoesNotMakeAModuleNew() {
    assertFailed("unreachable", "Could not transfer artifact");
  }

  @Test
  @Order(2)
  void fixGetsPastTheWarningsThatFailTheBuildInEveryModule() throws Exception {
    project.maven("docspan:fix -pl denied,strict").succeeded();
    assertThat(project.text("denied/src/main/java/denied/Api.java")).contains("String#isEmpty()");
    assertThat(project.text("strict/src/main/java/strict/Api.java")).contains("String#strip()");
  }
}
