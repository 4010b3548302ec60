package dev.docspan.internal.extension;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Outcome;
import dev.docspan.testing.Pages;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds extensions as jars of their own, and overrides templates. */
class ExtensionsIT {
  @TempDir Path temp;

  private Path jar(String className, String source, String services) throws Exception {
    Project project =
        new Project(temp.resolve(className))
            .write(className + ".java", source)
            .javac("-classpath", Project.JAR);
    project.compilePlain(project.javaFiles(), project.classes).assertClean();
    project.write("../classes/META-INF/services/dev.docspan.spi.Extension", services);
    assertThat(
            Tools.run(
                    Tools.THIS_JDK,
                    temp,
                    "jar",
                    "cf",
                    className + ".jar",
                    "-C",
                    project.classes.toString(),
                    ".")
                .exitCode())
        .isEqualTo(0);
    return temp.resolve(className + ".jar");
  }

  private Tools.Result compile(Project project, Path extension, String options) throws Exception {
    return Tools.run(
        Tools.THIS_JDK,
        project.sources,
        "javac",
        "-processorpath",
        Project.JAR + File.pathSeparator + extension,
        "-Xplugin:DocSpan out=" + project.out + " " + options,
        "-d",
        project.classes.toString(),
        "A.java");
  }

  private static String block(String language) throws IOException {
    return Files.readString(Project.ROOT.resolve("docs/extensions.md"))
        .replaceFirst("(?s).*?```" + language + "[^\n]*\n(.*?)```.*", "$1");
  }

  @Test
  void theManualsExampleWorks() throws Exception {
    Path jar = jar("Issues", block("java"), block("text"));
    Project project =
        new Project(temp)
            .write(
                "A.java",
                """
                /** See {@issue 123}. */
                public class A {
                  /// See {@issue x}. TODO
                  public int a;
                  /// TODO
                  @SuppressWarnings("docspan:todo") public int b;
                }
                """);
    Tools.Result result = compile(project, jar, "");
    assertThat(result.output())
        .containsMatch(
            "(?s)^A.java:3: warning: \\[docspan:invalid-tag] `x` is not an issue's number.*A.java:3: warning: \\[docspan:todo]");
    assertThat(
            project.site().page("A.html").select("a[href=https://example.org/issues/123]").text())
        .isEqualTo("#123");
    assertThat(project.site().page("A.html").select("#a .text").text())
        .isEqualTo("See {@issue x}. TODO");
    assertThat(compile(project, jar, "allow=all deny=todo").output())
        .containsMatch("(?s)^A.java:3: error: \\[docspan:todo]");
    assertThat(compile(project, jar, "allow=all").output()).isEmpty();
  }

  @Test
  void oneThreadCallsAnExtensionHoweverManyFilesThereAre() throws Exception {
    String source =
        """
        public class Where implements dev.docspan.spi.Extension {
          public void register(dev.docspan.spi.Registry registry) {
            Thread first = Thread.currentThread();
            registry.inlineTag("where", tag -> Thread.currentThread() == first ? "same" : "other");
          }
        }
        """;
    Project project = new Project(temp).write("A.java", "public class A extends T0 {}");
    for (int i = 0; i < 60; i++) {
      project.write(
          "T" + i + ".java",
          "/** {@where} */ public class T%d { T%d next; }".formatted(i, (i + 1) % 60));
    }
    assertThat(compile(project, jar("Where", source, "Where"), "").output()).isEmpty();
    assertThat(project.site().page("package-summary.html").text().split("same", -1)).hasLength(61);
  }

  @Test
  void aMergedSiteKeepsWhatAnExtensionMadeWithoutItsJar() throws Exception {
    Project project =
        new Project(temp).write("A.java", "/** See {@issue 123}. */ public class A {}");
    assertThat(compile(project, jar("Issues", block("java"), block("text")), "").output())
        .isEmpty();
    project
        .write("B.java", "/** Other. */ public class B extends A {}")
        .compile("B.java")
        .assertClean();
    Path merged = temp.resolve("merged");
    assertThat(
            Tools.docSpan(temp, "merge", "--out", merged.toString(), project.out.toString())
                .output())
        .doesNotContain("warning");
    for (Path site : List.of(project.out, merged)) {
      assertThat(new Pages(site).page("package-summary.html").select("a[href$=issues/123]").text())
          .isEqualTo("#123");
    }
    assertThat(Tools.docSpan(temp, "coverage", merged.toString()).output()).contains("Total");
  }

  @Test
  void aFaultyExtensionIsOneWarningAndItsOutputIsSanitised() throws Exception {
    String source =
        """
        public class Faulty implements dev.docspan.spi.Extension {
          public void register(dev.docspan.spi.Registry registry) {
            registry.inlineTag("boom", tag -> { throw new NoClassDefFoundError("gone"); });
            registry.inlineTag("formula", tag -> "<math onclick=x><mi href=javascript:x>a</mi><script>b</script></math>");
            registry.block("box", tag -> "<p onclick=x>" + tag.text() + " {@link String} {@link Nope}<script>x</script><a href=javascript:x>y</a></main><b>");
            registry.lint("boom", comment -> { throw new IllegalStateException(); });
          }
        }
        """;
    Project project =
        new Project(temp)
            .write(
                "A.java",
                """
                /// {@boom 1} {@boom 2} {@formula}
                ///
                /// ```box
                /// fenced
                /// ```
                ///
                /// @box tagged
                public class A {}
                """);
    Tools.Result result = compile(project, jar("Faulty", source, "Absent\nFaulty"), "");
    assertThat(result.exitCode()).isEqualTo(0);
    assertThat(result.output())
        .contains("the extension Faulty, in `boom`, failed: java.lang.NoClassDefFoundError: gone");
    assertThat(result.output()).contains("Provider Absent not found");
    assertThat(result.output())
        .containsMatch("(?s)A.java:3: warning: \\[docspan:broken-link].*A.java:7: ");
    assertThat(result.output().lines().filter(line -> line.contains("warning: ")).count())
        .isEqualTo(4);
    project.site().assertSound(Set.of());
    assertThat(project.site().page("A.html").select("#class-description p").eachText())
        .containsExactly("{@boom 1} {@boom 2} ab", "fenced String Nopey", "tagged String Nopey");
  }

  @Test
  void templatesAddToEveryPageAndTheirFaultsHaveALine() throws IOException {
    Project project =
        new Project(temp)
            .write("p/A.java", "package p; public class A {}")
            .write("p/B.java", "package p; public class B {}")
            .write("../theme/footer.ftlh", block("html"))
            .write("../theme/brand.css", "a { color: red }")
            .options("version=<1> templates=" + temp.resolve("theme"));
    project.compile().assertClean();
    project.site().assertSound(Set.of());
    assertThat(project.site().page("src-html/p/A.html").select("footer").text()).isEqualTo("p <1>");
    assertThat(
            project.site().page("p/A.html").select("link[href=../resource-files/custom/brand.css]"))
        .hasSize(1);

    project.write("../theme/type.ftlh", "Only ${heading.name}").compile("p/B.java").assertClean();
    assertThat(project.site().text("p/A.html")).isEqualTo("Only A");

    Files.delete(temp.resolve("theme/type.ftlh"));
    for (String fault :
        List.of("${layout.nope}", "<#if>", "${'freemarker.template.utility.Execute'?new()}")) {
      Outcome outcome = project.write("../theme/footer.ftlh", "\n\n" + fault).compile("p/B.java");
      assertThat(outcome.succeeded()).isTrue();
      assertThat(outcome.only().text()).containsMatch("^\\[docspan:template] .*footer.ftlh:3: ");
      assertThat(project.site().page("p/A.html").select("h1").text()).isEqualTo("Class A");
    }
  }

  @Test
  void anEmptyHookChangesNoPage() throws IOException {
    Project project =
        new Project(temp)
            .write("p/A.java", "package p; /** A. */ public class A {}")
            .write("../theme/footer.ftlh", "");
    project.options("version=<'1'&\"2\">").compile().assertClean();
    Folders.copy(project.out, temp.resolve("plain"));
    project
        .options("version=<'1'&\"2\"> templates=" + temp.resolve("theme"))
        .compile()
        .assertClean();
    Folders.assertSame("with an empty footer", project.out, temp.resolve("plain"));
  }

  @Test
  void aProjectWithoutTheseFeaturesLoadsNoneOfTheirLibraries() throws Exception {
    Project project =
        new Project(temp)
            .write("A.java", "/// It costs $5.\n///\n/// @custom tag\npublic class A {}");
    String loaded =
        Tools.run(
                Tools.THIS_JDK,
                project.sources,
                "javac",
                "-J-verbose:class",
                "-processorpath",
                Project.JAR,
                "-Xplugin:DocSpan",
                "A.java")
            .output();
    assertThat(loaded).contains("shaded.commonmark");
    assertThat(
            loaded
                .lines()
                .filter(
                    line ->
                        line.matches(
                            ".*(snuggletex|snakeyaml|picocli|xerces|internal\\.doctest|ApiJson).*"))
                .toList())
        .isEmpty();
  }
}
