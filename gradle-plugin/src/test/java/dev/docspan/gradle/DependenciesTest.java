package dev.docspan.gradle;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gradle.testkit.runner.TaskOutcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DependenciesTest {
  private static final String LANG =
      "https://javadoc.io/doc/org.apache.commons/commons-lang3/3.18.0/";
  private static final String PAGE = Build.SITE + "p/User.html";

  @TempDir Path temporary;

  @Test
  void linksOnlyWhatCameFromMavenCentral() throws IOException {
    Build library = new Build(temporary.resolve("library")).with("shapes");
    library.write(
        "build.gradle",
        Build.PLUGINS
            + """
            group = 'org.shapes'
            version = '1.0'
            publishing {
              publications { maven(MavenPublication) { from components.java } }
              repositories { maven { url = '../private' } }
            }
            """);
    library.run("publish");

    Build build =
        new Build(temporary.resolve("user"))
            .append(
                "settings.gradle",
                """
                include 'lib'
                dependencyResolutionManagement.repositories {
                  maven { url = '../private' }
                  mavenCentral()
                }
                """)
            .write("build.gradle", "plugins { id 'dev.docspan' version '" + Build.VERSION + "' }")
            .write(
                "lib/build.gradle",
                """
                plugins { id 'java-library'; id 'dev.docspan' }
                dependencies {
                  api 'org.shapes:shapes:1.0'
                  api 'org.apache.commons:commons-lang3:3.18.0'
                  // This release has no javadoc jar.
                  api 'com.google.guava:listenablefuture:9999.0-empty-to-avoid-conflict-with-guava'
                }
                """)
            .write(
                "lib/src/main/java/p/User.java",
                """
                package p;
                /** See {@link org.apache.commons.lang3.Range#getMinimum()}. */
                public class User extends org.shapes.core.Ruler {}
                """);
    assertThat(build.run("docspan").getOutput())
        .contains(
            "not linked:\n"
                + "  org.shapes:shapes:1.0: not known to be from Maven Central; give `link`\n\n");
    for (String page : List.of(PAGE, "lib/" + PAGE)) {
      assertThat(build.read(page))
          .contains(LANG + "org/apache/commons/lang3/Range.html#getMinimum()");
      assertThat(build.read(page)).doesNotContain("javadoc.io/doc/org.shapes");
    }

    build.run("docspan", "-Pdocspan.linkDependencies=false");
    assertThat(build.read(PAGE)).doesNotContain("javadoc.io");
  }

  @Test
  void fetchesOnlyTheJavadocJarsThatPagesReferTo() throws IOException {
    Build build =
        userOfOpenTest("1.3.0")
            .append(
                "build.gradle",
                """
                dependencies { api 'org.apiguardian:apiguardian-api:1.1.2' }
                docspan { pages = 'package'; examples = true }
                """)
            .write(
                "src/main/java/p/Shown.java",
                "package p; /** {@snippet :\nassert 1 < 2;\n} */ public class Shown {}");
    String log = build.run("test", "--no-configuration-cache", "--debug").getOutput();
    assertThat(log.contains("opentest4j-1.3.0-javadoc.jar")).isFalse();
    assertThat(build.read("build/test-results/docspanTest/TEST-docspan.xml"))
        .contains("tests=\"1\"");
    assertThat(build.files(Build.SITE)).isEmpty();

    log = build.run("assemble", "--no-configuration-cache", "--debug").getOutput();
    assertThat(log.contains("opentest4j-1.3.0-javadoc.jar")).isTrue();
    assertThat(log.contains("apiguardian-api-1.1.2-javadoc.jar")).isFalse();
    assertThat(build.read(PAGE))
        .contains("https://javadoc.io/doc/org.opentest4j/opentest4j/1.3.0/");

    // Such a download may fail, so the build cache must not keep what follows from it.
    build.delete("build/docspan/models");
    assertThat(
            build.run("assemble", "--no-configuration-cache").task(":docspanModels").getOutcome())
        .isEqualTo(TaskOutcome.SUCCESS);
  }

  @Test
  void goesOnOfflineWithoutTheJavadocJar() throws IOException {
    // Gradle's cache outlives the tests, and no other one fetches this version's javadoc jar.
    Build build = userOfOpenTest("1.2.0");
    build.run("compileJava", "-Pdocspan.skip");
    assertThat(build.files(Build.SITE)).isEmpty();
    assertThat(build.run("compileJava", "--offline").getOutput())
        .contains("org.opentest4j:opentest4j:1.2.0: the build is offline");
    assertThat(build.read(PAGE)).contains("ValueWrapper");
    assertThat(build.read(PAGE)).doesNotContain("javadoc.io");
  }

  @Test
  void linksAJarThatHasAnIndex() throws IOException {
    Build library = new Build(temporary.resolve("library")).with("shapes");
    library.write(
        "build.gradle",
        "plugins { id 'java' }\n"
            + "compileJava.options.compilerArgs << '-Adocspan.url=https://example.org/shapes'\n"
            + "dependencies { annotationProcessor files(uri('%s')) }"
                .formatted(Path.of("../processor/target/docspan-apt.jar").toUri()));
    library.run("jar");

    Build build = new Build(temporary.resolve("user"));
    build.write(
        "build.gradle",
        Build.PLUGINS + "dependencies { api files('../library/build/libs/shapes.jar') }");
    build.write(
        "src/main/java/p/User.java",
        "package p; public class User extends org.shapes.core.Ruler {}");
    build.run("compileJava");
    assertThat(build.read(PAGE)).contains("https://example.org/shapes/org/shapes/core/Ruler.html");
  }

  @Test
  void putsDependenciesIntoTheSiteButNotIntoTheJar() throws IOException {
    Build build =
        userOfOpenTest("1.3.0")
            .append(
                "build.gradle",
                "dependencies { api"
                    + " 'com.google.guava:listenablefuture:9999.0-empty-to-avoid-conflict-with-guava'"
                    + " }");

    assertThat(
            Build.count(
                build.run("assemble", "-Pdocspan.dependencies"),
                "is left out, as it has no sources jar"))
        .isEqualTo(1);
    assertThat(build.read(PAGE)).contains("href=\"../org/opentest4j/ValueWrapper.html\"");
    List<String> entries =
        build.entries(
            "build/libs/"
                + build.files("build/libs").stream()
                    .filter(name -> name.endsWith("javadoc.jar"))
                    .findFirst()
                    .orElseThrow());
    assertThat(entries).contains("p/User.html");
    assertThat(entries).doesNotContain("org/opentest4j/ValueWrapper.html");

    build.run("docspan");
    assertThat(build.files(Build.SITE)).doesNotContain("org/opentest4j/ValueWrapper.html");
  }

  private Build userOfOpenTest(String version) throws IOException {
    return new Build(temporary.resolve("user"))
        .write(
            "build.gradle",
            Build.PLUGINS
                + """
                repositories { mavenCentral() }
                dependencies { api 'org.opentest4j:opentest4j:%s' }
                """
                    .formatted(version))
        .write(
            "src/main/java/p/User.java",
            "package p; public interface User { org.opentest4j.ValueWrapper value(); }");
  }
}
