package dev.docspan.internal.pipeline;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.internal.store.Store;
import dev.docspan.testing.Folders;
import dev.docspan.testing.Outcome;
import dev.docspan.testing.Pages;
import dev.docspan.testing.Tools;
import dev.docspan.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A comment's file stays as it is, while what its links and findings depend on changes. */
class StaleLinksTest {
  private static final String B =
      "package p; /** B. */ public class B { /** Runs. */ public void %s() {} }";

  @TempDir Path temp;
  private Workspace project;

  @BeforeEach
  void write() throws IOException {
    project =
        new Workspace(temp.resolve("project"))
            .write("src/p/A.java", "package p;\n/** See {@link B#run()}. */\npublic class A {}")
            .write("src/p/B.java", B.formatted("run"));
  }

  @Test
  void aLinkThatAnotherFileBreaksFailsThatCompileUntilItIsMended() throws IOException {
    project.options("deny=broken-link").compile("classes", "src").assertClean();

    Outcome renamed =
        project.write("src/p/B.java", B.formatted("rung")).compile("classes", "src/p/B.java");

    assertThat(renamed.succeeded()).isFalse();
    assertThat(renamed.only().brief()).startsWith("A.java:2:18: [docspan:broken-link]");
    assertThat(renamed.only().text()).endsWith("help: replace `run` with `rung`");
    assertThat(project.update("").exitCode()).isEqualTo(1);
    project
        .write("src/p/B.java", B.formatted("run"))
        .compile("classes", "src/p/B.java")
        .assertClean();
    project.assertUpdates("");
  }

  @Test
  void aDeletedFileBreaksItsLinksWhileItsClassFileIsStillThere() throws IOException {
    project.write("src/p/C.java", "package p; class C {}").compile("classes", "src").assertClean();
    Files.delete(project.home.resolve("src/p/B.java"));

    assertThat(project.compile("classes", "src/p/C.java").only().text())
        .contains("`B` is not in scope");
    project.compile("classes", "src/p/C.java").assertClean();
    assertThat(project.update("").output()).contains("`B` is not in scope");
  }

  @Test
  void aFileMayBeCompiledBeforeTheOneThatItLinksTo() throws IOException {
    project.options("deny=broken-link").compile("classes", "src").assertClean();
    project
        .write("src/p/A.java", "package p; /** {@link B#go()} */ public class A {}")
        .write("src/p/B.java", B.formatted("go"));

    project.compile("classes", "src/p/A.java").assertClean();
    project.compile("classes", "src/p/B.java").assertClean();

    assertThat(project.site().page("p/A.html").select(".text a").attr("href"))
        .isEqualTo("B.html#go()");
  }

  @Test
  void aNestedConstructorCountsInAWholeCompile() throws IOException {
    String nested =
        "package p; public class B { public static class Builder { public Builder(%s) {} } }";
    project
        .write("src/p/A.java", "package p; /** {@link B.Builder#Builder(int)} */ public class A {}")
        .write("src/p/B.java", nested.formatted("int size"));
    project.options("deny=broken-link").compile("classes", "src").assertClean();

    assertThat(
            project
                .write("src/p/B.java", nested.formatted("String name"))
                .compile("classes", "src")
                .succeeded())
        .isFalse();
    assertThat(project.update("").exitCode()).isEqualTo(1);
  }

  @Test
  void mergeLinksAcrossStoresAndReportsWhatAnotherHasBroken() throws IOException {
    Workspace other =
        new Workspace(temp.resolve("other"))
            .write("src/q/C.java", "package q; public class C { public void old() {} }");
    other.compile("classes", "src").assertClean();
    project.write(
        "src/p/A.java",
        "package p;\n/** {@link q.C#old()} {@link q.C#young()} */ public class A {}");
    project.compile("classes", "-cp @/../other/classes src");
    other
        .write("src/q/C.java", "package q; public class C { public void young() {} }")
        .compile("classes", "src")
        .assertClean();

    for (int run = 0; run < 2; run++) {
      Tools.Result merged =
          project.command("merge --deny broken-link --out @/all @/site @/../other/site");
      assertThat(merged.output())
          .startsWith("src/p/A.java:2: error: [docspan:broken-link] class `C` has no method `old`");
      assertThat(merged.exitCode()).isEqualTo(1);
    }
    assertThat(
            new Pages(project.home.resolve("all"))
                .page("p/A.html")
                .select(".text a")
                .eachAttr("href"))
        .containsExactly("../q/C.html#young()");
  }

  @ParameterizedTest
  @CsvSource({
    "--defaults --deny unknown-tag, @todo",
    "--deny missing-docs, `A`",
    "--deny undocumented-throw, `Error`"
  })
  void updateRunsTheLintsWithItsOwnOptions(String options, String finding) throws IOException {
    project.write(
        "src/p/A.java",
        "package p; public class A { /** Runs.\n@todo more */ public void run() { throw new Error(); } }");
    project.options("deny=unknown-tag tag=todo:Todo").compile("classes", "src").assertClean();

    Tools.Result result = project.update(options);

    assertThat(result.output()).contains(finding);
    assertThat(result.exitCode()).isEqualTo(1);
  }

  @Test
  void aSuppressionMayBeAConstantAndMayStandInAFileThatIsNotCompiled() throws IOException {
    project
        .write(
            "src/p/K.java",
            "package p; class K { static final String L = \"docspan:broken-link\"; }")
        .write(
            "src/p/A.java",
            "package p; /** {@link Gone} */ @SuppressWarnings(K.L) public class A {}")
        .write("src/p/C.java", "package p; /** https://example.org */ public class C {}")
        .write(
            "src/module-info.java",
            "@SuppressWarnings(\"docspan:bare-url\") module m { exports p; }");
    project
        .options("deny=all allow=missing-docs,missing-example,default-constructor")
        .compile("classes", "src")
        .assertClean();
    project
        .write("src/p/C.java", "package p; /** https://example.com */ public class C {}")
        .compile("classes", "src/p/C.java")
        .assertClean();
  }

  @Test
  void withoutSourcePagesALinkToAPrivateMemberOutlivesTheCompile() throws IOException {
    project
        .write(
            "src/p/A.java",
            "package p; /** {@value B#LIMIT} {@link B#secret} {@link C} */ public class A {}")
        .write(
            "src/p/B.java",
            "package p; public class B { private static final int LIMIT = 4711; private int secret; private int neverNamed; }")
        .write("src/p/C.java", "package p; public class C {}");
    assertThat(project.options("source=off").compile("classes", "src").only().text())
        .contains("private-link");
    Files.delete(project.home.resolve("src/p/C.java"));

    assertThat(
            project
                .update("")
                .output()
                .lines()
                .filter(line -> line.contains("docspan:"))
                .map(line -> line.replaceAll(".*docspan:|].*", ""))
                .toList())
        .containsExactly("private-link", "broken-link");
    assertThat(project.site().text("p/A.html")).contains("4711");
    assertThat(project.allText()).doesNotContain("neverNamed");
  }

  @Test
  void aFileThatIsSavedDuringItsCompileIsNotCurrent() throws Exception {
    project.compile("classes", "src").assertClean();
    FutureTask<Outcome> compile = new FutureTask<>(() -> project.compile("later", "src"));
    Thread javac = new Thread(compile);

    Store.open(
        project.out,
        store -> {
          javac.start();
          while (javac.isAlive()
              && (javac.getState() != Thread.State.BLOCKED
                  || !Files.exists(project.home.resolve("later/p/B.class")))) {
            Thread.onSpinWait();
          }
          project.write("src/p/B.java", B.formatted("run").replace("Runs", "Jogs"));
        });

    assertThat(compile.get().succeeded()).isTrue();
    assertThat(project.update("").exitCode()).isEqualTo(1);
    project.compile("classes", "src").assertClean();
    project.assertUpdates("");
  }

  @Test
  void theCompileOfAnOverlayDoesNotMakeUpForALostOne() throws IOException {
    Workspace other = new Workspace(project.home.resolve("other"));
    Pipeline.missedCompile(other.out);
    other.write("src11/p/N.java", "package p; public class N {}").options("sources=11");
    other.compile("classes", "src11").assertClean();
    assertThat(other.update("").output()).contains("the heap of its compile was too small");
  }

  @Test
  void aFileWhoseModelWasNotStoredIsNotCurrent() throws IOException {
    project
        .write("src/p/N.java", "package p; public class N {}")
        .compile("classes", "src")
        .assertClean();
    Path model = modelOf("N");
    Files.delete(model);
    Files.createDirectory(model);
    assertThat(project.compile("classes", "src").only().text()).contains("could not");
    Files.delete(model);

    assertThat(project.update("").output()).contains("a compile could not store all that it had");
    for (String command : List.of("merge --out @/all ", "test ", "coverage ")) {
      assertThat(project.command(command + project.out).output()).contains("could not store all");
    }
    project.compile("classes", "src/p/A.java src/p/B.java");
    assertThat(project.update("").exitCode()).isEqualTo(1);
    project.compile("classes", "src").assertClean();
    project.assertUpdates("");
    assertThat(project.command("merge --out @/all " + project.out).exitCode()).isEqualTo(0);
  }

  @Test
  void aDeletedPackageBreaksItsLinksWhileItsClassFilesAreStillThere() throws IOException {
    project
        .write("src/p/A.java", "package p; /** {@link q.C} */ public class A {}")
        .write("src/q/C.java", "package q; public class C {}")
        .options("deny=broken-link")
        .compile("classes", "src")
        .assertClean();
    Files.delete(project.home.resolve("src/q/C.java"));
    for (int run = 0; run < 2; run++) {
      assertThat(project.compile("classes", "src/p/B.java").only().text()).contains("broken-link");
      assertThat(project.update("").exitCode()).isEqualTo(1);
    }
  }

  @Test
  void aLinkToAnEditThatIsTakenBackIsBroken() throws IOException {
    project
        .write("src/p/C.java", "package p; class C {}")
        .options("deny=broken-link")
        .compile("classes", "src")
        .assertClean();
    project
        .write("src/p/A.java", "package p; /** {@link B#go()} */ public class A {}")
        .write("src/p/B.java", B.formatted("go"));
    project.compile("classes", "src/p/A.java").assertClean();
    project.compile("classes", "src/p/C.java").assertClean();
    project.write("src/p/B.java", B.formatted("run"));
    assertThat(project.compile("classes", "src/p/B.java").only().text())
        .contains("has no method `go`");
  }

  @Test
  void withoutSourcePagesMergeKeepsALinkToAPrivateMemberOfAChangedType() throws IOException {
    String type =
        "package q; public class C { private static final int LIMIT = 4711; public int %s; }";
    Workspace other =
        new Workspace(temp.resolve("other")).write("src/q/C.java", type.formatted("old"));
    other.options("source=off").compile("classes", "src").assertClean();
    project
        .write(
            "src/p/A.java",
            "package p; /** {@value q.C#LIMIT} {@link q.C#old} */ public class A {}")
        .options("source=off")
        .compile("classes", "-cp @/../other/classes src")
        .assertClean();
    other.write("src/q/C.java", type.formatted("young")).compile("classes", "src").assertClean();
    String output =
        project.command("merge --source off --out @/all @/site @/../other/site").output();
    assertThat(output.lines().filter(line -> line.contains("[docspan:")))
        .containsExactly(
            "src/p/A.java:1: warning: [docspan:broken-link] class `C` has no member `old`");
  }

  @Test
  void aCompileOfAnotherSourceRootDoesNotMakeUpForALostModel() throws IOException {
    project
        .write("src/p/N.java", "package p; public class N {}")
        .write("more/q/C.java", "package q; public class C {}")
        .compile("classes", "src")
        .assertClean();
    Path model = modelOf("N");
    Files.delete(model);
    Files.createDirectory(model);
    assertThat(project.compile("classes", "src").only().text()).contains("could not");
    Files.delete(model);
    project.compile("classes", "more");
    assertThat(project.update("").exitCode()).isEqualTo(1);
  }

  private Path modelOf(String type) throws IOException {
    return Folders.files(project.out.resolve(".docspan/models")).stream()
        .filter(file -> file.getFileName().toString().startsWith(type + "-"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void mergeFindsAMemberThatATypeNowInheritsFromADependency() throws IOException {
    Workspace library =
        new Workspace(temp.resolve("library"))
            .write(
                "src/l/Base.java",
                "package l; public class Base { public void one() {} public void two() {} }");
    library.compile("classes", "src").assertClean();
    String type = "package q; public class C extends l.Base { %s }";
    Workspace other =
        new Workspace(temp.resolve("other"))
            .write("src/q/C.java", type.formatted("public void two() {}"));
    other.compile("classes", "-cp @/../library/classes src").assertClean();
    project
        .write(
            "src/p/A.java",
            "package p; /** {@link q.C#one()} {@link q.C#two()} */ public class A {}")
        .compile(
            "classes", "-cp @/../other/classes" + File.pathSeparator + "@/../library/classes src")
        .assertClean();
    other
        .write("src/q/C.java", type.formatted(""))
        .compile("classes", "-cp @/../library/classes src")
        .assertClean();
    assertThat(project.command("merge --deny broken-link --out @/all @/site @/../other/site"))
        .isEqualTo(new Tools.Result(0, "Merged 3 files into all\n"));
  }

  @Test
  void borrowedTextAndAnchorsFollowTheOtherFile() throws IOException {
    String other = "package q; public class C { /** %s */ public void run() {} }";
    Workspace project =
        new Workspace(temp.resolve("borrowing"))
            .write("src/q/C.java", other.formatted("<a id='here'>Runs.</a>"))
            .write(
                "src/p/A.java",
                "package p; public class A { /** {@inheritDoc q.C#run()} <a href='../q/C.html#here'>x</a> */ public void go() {} }")
            .write(
                "src/p/B.java",
                "package p; public class B extends A { @Override public void go() {} }");
    project.compile("classes", "src").assertClean();
    Outcome outcome =
        project.write("src/q/C.java", other.formatted("Walks.")).compile("classes", "src/q");
    assertThat(outcome.only().text()).contains("has no anchor `#here`");
    assertThat(project.site().page("p/B.html").getElementById("go()").text()).contains("Walks.");
    Folders.copy(project.out, temp.resolve("partial"));
    Folders.deleteFiles(project.out, file -> true);
    project.compile("classes", "src");
    Folders.assertSame("the site", temp.resolve("partial"), project.out);
  }

  @Test
  void aUrlIsCheckedOnceByThePartOrByTheMerge() throws IOException {
    Workspace project =
        new Workspace(temp.resolve("urls"))
            .options("html=off")
            .write(
                "src/p/A.java",
                "package p; /** <a href='#gone'>a</a> <a href='../q/Gone.html'>b</a> */ public class A {}");
    assertThat(project.compile("classes", "src").only().text()).contains("#gone");
    assertThat(
            project
                .command("merge --out @/all @/site")
                .output()
                .lines()
                .filter(line -> line.contains("[docspan:")))
        .containsExactly(
            "src/p/A.java:1: warning: [docspan:broken-url] `../q/Gone.html` leads to q/Gone.html, which this site does not have");
  }
}
