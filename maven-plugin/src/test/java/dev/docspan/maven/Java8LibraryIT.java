package dev.docspan.maven;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * A library for Java 8 with a late descriptor and an overlay, through the builds of a working day.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("oneJdk")
class Java8LibraryIT {
  private static final String PAGES = "target/docspan/example.clock/clock/";

  private final BuiltProject project = new BuiltProject("java8");

  @Test
  @Order(1)
  void oneDeclarationGivesASiteAWarningATestedExampleAndAJavadocJar() throws IOException {
    assertThat(project.firstRun().lines("[docspan:")).hasSize(1);
    assertThat(project.firstRun().log())
        .containsMatch("WARNING.*Clock.java:\\[3,27] \\[docspan:broken-link]");
    assertThat(project.text("target/docspan/element-list"))
        .isEqualTo("module:example.clock\nclock\n");
    assertThat(project.text(PAGES + "Clock.html"))
        .containsMatch("(?s)The time.*Clock tools.*class=\"version\">1.0<");
    assertThat(project.text(PAGES + "Label.html"))
        .contains(
            "https://javadoc.io/doc/org.apache.commons/commons-text/1.12.0/org/apache/commons/text/StringSubstitutor.html#replace(java.lang.String)");
    assertThat(project.text("target/surefire-reports/TEST-docspan-examples.xml"))
        .contains("tests=\"1\" failures=\"0\"");
    List<String> entries = project.entries("target/clock-1.0-javadoc.jar");
    assertThat(entries)
        .containsAtLeast(
            "element-list", "guides/start.html", "src-html/example.clock/clock/Clock-java11.html");
    assertThat(entries.toString()).doesNotContain(".docspan");
  }

  @Test
  @Order(2)
  void withoutJavacTheSiteIsCurrentAndTheWarningIsShownAgain() throws Exception {
    project.edit("docs/start.md", "Ask a", "Wind a");
    BuiltProject.Run run = project.maven("compile").succeeded();
    assertThat(run.lines("[docspan:broken-link]")).hasSize(1);
    assertThat(project.text("target/docspan/guides/start.html")).contains("Wind a");
    assertThat(project.text(PAGES + "Label.html")).contains("https://javadoc.io/");
  }

  @Test
  @Order(3)
  void aChangedSnippetOrOptionAndADeletedSiteNeedNoClean() throws Exception {
    project.edit("src/main/java/clock/snippet-files/label.txt", "It is", "It was");
    project.maven("compile").succeeded();
    assertThat(project.text(PAGES + "Label.html")).contains("It was");
    project.delete("target/docspan");
    project.maven("compile").succeeded();
    assertThat(project.has("target/docspan/src-html/example.clock/clock/Clock-java11.html"))
        .isTrue();
    project.maven("compile -Ddocspan.title=Two -Ddocspan.json=true").succeeded();
    assertThat(project.text("target/docspan/api.json"))
        .contains("\"title\":\"Two\",\"version\":\"1.0\"");
  }

  @Test
  @Order(4)
  void aDeniedLintFailsEveryBuild() throws Exception {
    for (int build = 0; build < 2; build++) {
      BuiltProject.Run run = project.maven("compile -Ddocspan.deny=broken-link");
      assertThat(run.log()).containsMatch("ERROR.*\\[docspan:broken-link]");
      assertThat(run.exitCode()).isEqualTo(1);
    }
  }

  @Test
  @Order(5)
  void theClassFilesAreThoseOfABuildWithoutDocSpanAndItsEditsAreNotMissed() throws Exception {
    project.maven("compile").succeeded();
    Map<String, String> classes = project.files("target/classes");
    project.edit("src/main/java/clock/Clock.java", "== 8", "== 9");
    project.delete("target/classes");
    assertThat(project.maven("compile -Ddocspan.skip").succeeded().lines("[docspan")).isEmpty();
    assertThat(project.files("target/classes")).isEqualTo(classes);

    BuiltProject.Run run = project.maven("test");
    assertThat(run.log()).contains("at clock.Clock.example(Clock.java:6)");
    assertThat(run.exitCode()).isEqualTo(1);
  }

  @Test
  @Order(99)
  void dependenciesAndBaselinesComeAndGoWithoutAClean() throws Exception {
    Path release =
        Files.createDirectories(project.home.resolve("../../repository/org/example/clock/0.9"));
    Files.copy(
        project.home.resolve("target/clock-1.0.jar"),
        release.resolve("clock-0.9.jar"),
        StandardCopyOption.REPLACE_EXISTING);
    project.write("src/main/java/clock/Alarm.java", "package clock; public class Alarm {}");

    project.maven("package -DskipTests -Ddocspan.dependencies -Ddocspan.baseline=0.9").succeeded();

    assertThat(project.text(PAGES + "Label.html"))
        .contains(
            "href=\"../../org/apache/commons/text/StringSubstitutor.html#replace(java.lang.String)");
    assertThat(project.text("target/docspan/index.html"))
        .contains("org.apache.commons:commons-text:1.12.0");
    assertThat(project.has("target/docspan/org/apache/commons/lang3/StringUtils.html")).isFalse();
    assertThat(project.has("target/docspan/guides/start.html")).isTrue();
    assertThat(project.text("target/docspan/new-list.html"))
        .containsMatch("(?s)Added after 0.9, by 1.0.*Alarm");
    assertThat(project.entries("target/clock-1.0-javadoc.jar").toString())
        .doesNotContain("org/apache");

    project.maven("compile").succeeded();

    assertThat(project.has("target/docspan/org/apache/commons/text/StringSubstitutor.html"))
        .isFalse();
    assertThat(project.text(PAGES + "Label.html")).contains("https://javadoc.io/");
  }
}
