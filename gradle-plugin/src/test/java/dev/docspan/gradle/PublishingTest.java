package dev.docspan.gradle;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gradle.testkit.runner.BuildResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishingTest {
  private static final String PUBLISHING =
      """
      group = 'org.shapes'
      version = '1.0'
      publishing {
        publications { maven(MavenPublication) { from components.java; pom.url = 'https://example.org/' } }
        repositories { maven { url = layout.buildDirectory.dir('repository') } }
      }
      """;
  private static final String PUBLISHED = "build/repository/org/shapes/shapes/1.0/shapes-1.0";

  @TempDir Path temporary;

  @Test
  void addsAJavadocJarAndChangesNothingElse() throws IOException {
    Build build = new Build(temporary.resolve("shapes")).with("shapes");
    build.write("build.gradle", "plugins { id 'java-library'; id 'maven-publish' }\n" + PUBLISHING);
    build.run("publish");
    String pom = build.read(PUBLISHED + ".pom");
    Map<String, String> classes = build.contents("build/classes");

    build.write("build.gradle", Build.PLUGINS + PUBLISHING + "docspan.json = true");
    build.run("publish");
    assertThat(build.read(PUBLISHED + ".pom")).isEqualTo(pom);
    assertThat(build.contents("build/classes")).isEqualTo(classes);
    List<String> entries = build.entries(PUBLISHED + "-javadoc.jar");
    assertThat(entries).containsAtLeast("index.html", "org/shapes/core/Square.html");
    assertThat(entries.stream().filter(name -> name.contains(".docspan"))).isEmpty();
    assertThat(build.read(Build.SITE + "api.json")).doesNotContain("example.org");
    assertThat(build.read(Build.SITE + "index.html")).doesNotContain("canonical");

    build.append(
        "build.gradle",
        "java.withJavadocJar()\njavadoc.options.addBooleanOption('Xdoclint:none', true)");
    assertThat(Build.count(build.run("assemble", "publish"), "set `replaceJavadoc = true`"))
        .isEqualTo(1);
    assertThat(build.entries(PUBLISHED + "-javadoc.jar")).contains("member-search-index.js");
  }

  @Test
  void aPublicationMayGetItsComponentLastOfAll() throws IOException {
    Build build = new Build(temporary.resolve("shapes")).with("shapes");
    build.write(
        "build.gradle",
        Build.PLUGINS
            + PUBLISHING.replace("from components.java; ", "")
            + "gradle.projectsEvaluated { publishing.publications.maven.from components.java }");
    build.run("publish");
    assertThat(build.entries(PUBLISHED + ".jar")).contains("org/shapes/core/Square.class");
    assertThat(build.entries(PUBLISHED + "-javadoc.jar")).contains("org/shapes/core/Square.html");
  }

  @Test
  void anOldCompilerLosesNeitherTheJarNorTheExamplesNorTheLints() throws IOException {
    Build.requireJdk(11);
    Build build = new Build(temporary.resolve("shapes")).with("shapes");
    build.write(
        "build.gradle",
        Build.PLUGINS
            + PUBLISHING
            + "java.toolchain.languageVersion = JavaLanguageVersion.of(11)\n"
            + "docspan.examples = true");
    build.replace("src/main/java/org/shapes/core/Units.java", "#length", "#width");
    BuildResult result = build.run("build", "publish");
    assertThat(Build.count(result, "javac 11 cannot run DocSpan")).isEqualTo(1);
    assertThat(Build.count(result, "Units.java:3: warning")).isEqualTo(1);
    assertThat(result.getOutput()).contains("1 passed, 0 failed");
    assertThat(build.entry(PUBLISHED + "-javadoc.jar", "org/shapes/core/Square.html"))
        .contains("javase/11/docs");

    assertThat(build.fail("build", "-Pdocspan.deny=broken-link").getOutput())
        .contains("Units.java:3: error");
  }
}
