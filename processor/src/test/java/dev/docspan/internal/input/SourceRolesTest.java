package dev.docspan.internal.input;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.internal.config.Options;
import dev.docspan.testing.Outcome;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests and the files of snippets are never published. */
class SourceRolesTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({
    "src/test/java/p, TEST",
    "src/test/java/p/misplaced, TEST",
    "src/test/java17/p, TEST",
    "src/it/java/p, TEST",
    "src/integrationTest/kotlin/p, TEST",
    "src/testFixtures/java/p, TEST",
    "src/jmh/java/p, TEST",
    "src/test/p, TEST",
    "test/p, TEST",
    "tests/src/p, TEST",
    "javatests/p, TEST",
    "target/generated-test-sources/test-annotations/p, TEST",
    "build/generated/sources/annotationProcessor/java/test/p, TEST",
    "src/main/java/q/snippet-files/p, SNIPPET",
    "src/main/java/q/doc-files, SNIPPET",
    "src/main/java/p, MAIN",
    "src/main/java/test/misplaced, MAIN",
    "src/it/demo/src/main/java/p, MAIN",
    "src/p, UNKNOWN",
    "src/latest/java/p, UNKNOWN",
    "target/generated-sources/annotations/p, UNKNOWN"
  })
  void theFoldersBelowTheProjectTell(String folder, SourceRoles.Role role) throws IOException {
    // The project's own name says nothing.
    Workspace project = new Workspace(temp.resolve("src/test/my-tests")).write("pom.xml", "");
    assertThat(
            new SourceRoles(Options.defaults())
                .of(Origin.of(project.home.resolve(folder + "/A.java"), "p")))
        .isEqualTo(role);
  }

  @Test
  void inAFolderOfAnyNameATestIsKnownByItsAnnotations() throws IOException {
    Workspace project =
        new Workspace(temp)
            .write("lib/p/A.java", "package p; public class A {}")
            .write(
                "checks/p/ACheck.java",
                "package p; public class ACheck { @org.junit.jupiter.api.Test void t() {} }")
            .write("checks/p/Helper.java", "package p; public class Helper {}");
    project
        .compile(
            "classes", "-proc:none -cp " + System.getProperty("java.class.path") + " lib checks")
        .assertClean();
    assertThat(
            project.site().htmlFiles().stream()
                .filter(name -> name.matches("(src-html/)?p/[A-Z].*"))
                .toList())
        .containsExactly("p/A.html", "src-html/p/A.html");
  }

  @Test
  void aCompileOfNothingButTestsSaysWhyThereIsNoSite() throws IOException {
    Outcome outcome =
        new Workspace(temp)
            .write("src/test/java/A.java", "public class A {}")
            .compile("classes", "src");
    assertThat(outcome.only().text()).contains("there is no site");
  }

  @ParameterizedTest
  @CsvSource({
    "src/main/java/p/snippet-files, ''",
    "src/main/javadoc/p/snippet-files, ''",
    "src/test/java, snippets=@/src/test/java",
    "samples, 'snippets=@/src/main,@/samples'"
  })
  void aSnippetsFileIsShownButIsNoApi(String folder, String options) throws IOException {
    Workspace project =
        new Workspace(temp)
            .options(options)
            .write(
                "src/main/java/p/S.java",
                "package p; /** {@snippet class=demo.Show} */ public class S {}")
            .write(folder + "/demo/Show.java", "package demo; public class Show {}");
    project.compile("classes", "src/main/java/p/S.java " + folder).assertClean();
    assertThat(project.site().page("p/S.html").select(".text pre").text()).contains("class Show");
    assertThat(project.site().text("element-list")).isEqualTo("p\n");
    assertThat(project.site().has("src-html/demo/Show.html")).isFalse();
  }

  @Test
  void whatTheBuildToolSaysCountsOverTheFolders() throws IOException {
    Workspace project =
        new Workspace(temp)
            .write("src/test/java/p/Kit.java", "package p; public class Kit {}")
            .write("src/main/checks/p/Check.java", "package p; public class Check {}")
            .write("later/p/Kit.java", "package p; public class Kit {}");
    project.options("sources=main").compile("classes", "src/test").assertClean();
    project.options("sources=test").compile("classes", "src/main").assertClean();
    project.options("sources=11").compile("versions", "later").assertClean();
    project.assertUpdates("");
    assertThat(
            project.site().htmlFiles().stream()
                .filter(name -> name.matches("(src-html/)?p/[A-Z].*"))
                .toList())
        .containsExactly("p/Kit.html", "src-html/p/Kit.html", "src-html/p/Kit-java11.html");
  }
}
