package dev.docspan.internal.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Outcome;
import dev.docspan.testing.Tools;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpdateTest {
  @TempDir Path temp;
  private Workspace library;

  @BeforeEach
  void setUp() throws IOException {
    library =
        new Workspace(temp.resolve("library"))
            .write("src/p/A.java", "package p;\n/** See {@link Nowhere}. */\npublic class A {}")
            .write("src/p/B.java", "package p; /** B. */ public class B {}");
  }

  @Test
  void aDeniedLintFailsEveryUpdateAndEveryCompileUntilItIsMended() throws IOException {
    assertThat(library.options("deny=broken-link").compile("classes", "src").succeeded()).isFalse();
    assertThat(library.update(""))
        .isEqualTo(
            new Tools.Result(
                1,
                """
        src/p/A.java:2: error: [docspan:broken-link] `Nowhere` is not in scope
        /** See {@link Nowhere}. */
                       ^
          help: check the spelling, or import or qualify the name
        """));
    Outcome other = library.compile("classes", "src/p/B.java");
    assertThat(other.succeeded()).isFalse();
    assertThat(other.only().brief()).startsWith("A.java:2:16: [docspan:broken-link]");
    assertThat(library.update("--warn broken-link").exitCode()).isEqualTo(0);
    library.assertUpdates("--deny broken-link --exclude p");

    library
        .write("src/p/A.java", "package p; public class A {}")
        .compile("classes", "src/p/A.java")
        .assertClean();
    library.assertUpdates("");
  }

  @Test
  void findingsOutliveACompileThatFailsInAnotherFile() throws IOException {
    library.options("deny=broken-link").write("src/q/C.java", "package q; class C { int x = y; }");
    assertThat(library.compile("classes", "src").docSpans()).isEmpty();
    assertThat(Files.exists(library.home.resolve("classes/p/A.class"))).isTrue();
    assertThat(
            library
                .write("src/q/C.java", "package q; class C {}")
                .compile("classes", "src/q")
                .only()
                .text())
        .contains("`Nowhere`");
  }

  @Test
  void optionsAreStoredChangedAndReset() throws IOException {
    library
        .write("conf/docspan.properties", "version = 1\nguides = ../guides")
        .write("guides/start.md", "# Start")
        .options("title=First allow=all config=@/conf/docspan.properties")
        .compile("classes", "src")
        .assertClean();
    Path moved = Files.move(library.home, temp.resolve("moved"));
    library = new Workspace(moved).write("conf/docspan.properties", "version = 2");
    library.assertUpdates("");
    assertThat(library.site().page("index.html").select(".sidebar .brand, .version").eachText())
        .containsExactly("First", "2");
    assertThat(library.site().has("guides/start.html")).isFalse();
    library.assertUpdates("--title Second");
    library.assertUpdates("");
    assertThat(library.site().page("index.html").title()).isEqualTo("Second");
    library.assertUpdates("--defaults --allow all");
    assertThat(library.site().page("index.html").title()).isEqualTo("p");
    assertThat(library.allText()).doesNotContain(temp.toString());
  }

  @Test
  void guidesOutliveACompileWithoutTheOptionButNotTheDefaults() throws IOException {
    library
        .write("guides/start.md", "# Start")
        .options("allow=all guides=@/guides")
        .compile("classes", "src")
        .assertClean();
    library.options("allow=all").compile("classes", "src").assertClean();
    library.write("guides/more.md", "# More").assertUpdates("");
    assertThat(library.site().has("guides/more.html")).isTrue();
    library.assertUpdates("--defaults --allow all");
    assertThat(library.site().has("guides/start.html")).isFalse();
  }

  @Test
  void documentsAreReadAgainAndKeepTheirLinksToDependencies() throws IOException {
    Workspace dependency =
        new Workspace(temp.resolve("dependency"))
            .write("src/d/Dep.java", "package d; public class Dep { public void go() {} }");
    dependency.compile("classes", "src").assertClean();
    library
        .write("guides/start.md", "---\nimports: [d.Dep]\n---\n[Dep#go()]")
        .options("allow=all warn=invalid-guide guides=@/guides link=@/../dependency/site");
    library.compile("classes", "-cp @/../dependency/classes src").assertClean();
    library
        .write("guides/start.md", "---\nimports: [d.Dep]\n---\n[p.B], [Dep#go()] and [String]")
        .assertUpdates("");
    assertThat(library.site().page("guides/start.html").select(".text a").eachText())
        .containsExactly("B", "Dep.go()", "String");
    library
        .write("guides/start.md", "[d.Dep]")
        .assertUpdates("--class-path @/../dependency/classes");
    assertThat(library.site().page("guides/start.html").select(".text a").attr("href"))
        .isEqualTo("../../../dependency/site/d/Dep.html");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      src/p/B.java                | ''                  | 1 | warning: [docspan] src/p/B.java has changed since the last compile
      src/p/snippet-files/s.txt   | ''                  | 1 | warning: [docspan] src/p/S.java has changed since the last compile, or a snippet's file has
      src/p/New.java              | ''                  | 0 | note: [docspan] src/p/New.java has never been compiled into this site
      unrelated.txt               | --markdown all      | 1 | compile everything again to apply `markdown=all
      """)
  void whatOnlyACompileCanDoIsSaid(String edited, String options, int exitCode, String message)
      throws IOException {
    library
        .write("src/p/S.java", "package p; /** {@snippet file=s.txt} */ public class S {}")
        .write("src/p/snippet-files/s.txt", "old")
        .options("allow=all")
        .compile("classes", "src")
        .assertClean();
    Tools.Result result = library.write(edited, "// edited").update(options);
    assertThat(result.output()).contains(message);
    assertThat(result.exitCode()).isEqualTo(exitCode);
  }

  @Test
  void aSiteThatIsFarFromItsSourcesLosesNothing() throws IOException {
    library.options("allow=all").compile("classes", "src").assertClean();
    Workspace elsewhere = new Workspace(temp.resolve("else/where"));
    Folders.copy(library.out, elsewhere.out);
    assertThat(elsewhere.update("").output())
        .contains("2 source files are not where the store has them");
    Folders.assertSame("the copy", elsewhere.out, library.out);
  }
}
