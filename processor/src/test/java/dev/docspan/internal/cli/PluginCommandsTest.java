package dev.docspan.internal.cli;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import dev.docspan.internal.api.Core;
import dev.docspan.internal.api.Report;
import dev.docspan.testing.Tools;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the build plugins ask of the core, beyond the public commands. */
class PluginCommandsTest {
  @TempDir Path temp;

  private Report run(String words) throws IOException {
    return (Report)
        Core.fromBytes(
            PluginCommands.run(
                Stream.of(words.split(" ", -1))
                    .map(word -> word.replace("@/", temp + "/"))
                    .toArray(String[]::new)));
  }

  private static List<String> texts(Report report, Report.Level level) {
    return report.messages.stream()
        .filter(message -> message.level == level)
        .map(message -> message.text)
        .toList();
  }

  private Workspace twoModules(String aboutA, String aboutB) throws IOException {
    Workspace project =
        new Workspace(temp)
            .write(
                "a/src/a/A.java",
                "package a; /** See {@link #sise}. */ public class A { /** How many. */ public int size() { return 0; } }")
            .write("a/src/overview.html", aboutA)
            .write("b/src/b/B.java", "package b; public class B {}")
            .write("b/src/overview.html", aboutB);
    assertThat(run("build --out=@/a/site @/a/src").exitCode).isEqualTo(0);
    assertThat(run("build --out=@/b/site @/b/src").exitCode).isEqualTo(0);
    return project;
  }

  @Test
  void eachModulesOverviewStaysItsOwn() throws IOException {
    Workspace project = twoModules("About alpha.", "About beta.");
    assertThat(
            texts(
                run("merge --out=@/site --other-modules=2 @/a/site @/b/site"),
                Report.Level.WARNING))
        .isEmpty();
    assertThat(project.site().text("index.html")).doesNotContain("About");
    assertThat(
            texts(
                run("merge --out=@/site --other-modules=1 @/b/site @/a/site"),
                Report.Level.WARNING))
        .isEmpty();
    assertThat(project.site().text("index.html")).contains("About alpha.");
  }

  @Test
  void anOverviewThatAllModulesShareIsTheFrontPage() throws IOException {
    Workspace project = twoModules("About all.", "About all.");
    assertThat(run("merge --out=@/site --other-modules=2 @/a/site @/b/site").exitCode).isEqualTo(0);
    assertThat(project.site().text("index.html")).contains("About all.");
  }

  @Test
  void aMergeNamesTheFilesThatClash() throws IOException {
    assertThat(
            twoModules("About alpha.", "About beta.")
                .command("merge --out @/site @/a/site @/b/site")
                .output())
        .contains("both b/src/overview.html and a/src/overview.html are the overview");
  }

  @Test
  void fixReachesTheSourcesThroughMerges() throws IOException {
    Workspace project = twoModules("", "");
    assertThat(run("merge --out=@/part @/a/site").exitCode).isEqualTo(0);
    assertThat(run("merge --out=@/site @/part @/b/site").exitCode).isEqualTo(0);
    assertThat(texts(run("fix --dry-run=false @/site"), Report.Level.NOTE))
        .containsExactly("Fixed 1 warning in 1 file");
    assertThat(Files.readString(temp.resolve("a/src/a/A.java"))).contains("{@link #size");
    Files.move(temp.resolve("part"), temp.resolve("elsewhere"));
    Tools.Result result = project.command("fix @/site");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.output()).contains("site was merged from part, which is gone");
  }

  @Test
  void anIndexGivesASiblingItsAddressAndComments() throws IOException {
    Workspace project =
        twoModules("", "")
            .write(
                "c/c/C.java",
                "package c; public class C extends a.A { @Override public int size() { return 1; } }");
    project.options("html=off allow=all").compile("classes", "a/src").assertClean();
    assertThat(run("index --url=https://example.org/a --jar=@/new/a.jar @/a/site").exitCode)
        .isEqualTo(0);
    assertThat(run("build --out=@/site --class-path=@/classes --link=@/new/a.jar @/c").exitCode)
        .isEqualTo(0);
    assertThat(run("update @/site").exitCode).isEqualTo(0);
    Element size = project.site().page("c/C.html").getElementById("size()");
    assertThat(size.text()).contains("How many.");
    assertThat(size.select("a").eachAttr("href")).contains("https://example.org/a/a/A.html#size()");
  }

  @Test
  void buildSeesTheJdkOfAnOldReleaseAndReportsByLevel() throws IOException {
    Workspace project =
        new Workspace(temp)
            .write(
                "src/p/A.java",
                "package p; /** {@link Nowhere} */ public class A { public javax.xml.bind.Binder<?> binder; }");
    Report report = run("build --out=@/site --release=8 --deny=broken-link --exclude=q @/src");
    assertThat(report.exitCode).isEqualTo(1);
    assertThat(Iterables.getOnlyElement(texts(report, Report.Level.ERROR)))
        .contains("[docspan:broken-link]");
    assertThat(
            report.messages.stream()
                .filter(message -> message.age == Report.Age.IDLE_PATTERN)
                .map(message -> message.text))
        .containsExactly("note: [docspan] `exclude=q` matches no package of the site");
    assertThat(run("update --allow=all @/site").exitCode).isEqualTo(0);
    assertThat(project.site().text("p/A.html"))
        .contains("/javase/8/docs/api/javax/xml/bind/Binder.html");

    project.write(
        "src/p/A.java",
        "package p; /** {@link Nowhere} */ public class A { sun.misc.Unsafe unsafe; }");
    assertThat(run("build --out=@/site --release=8 --deny=broken-link @/src").exitCode)
        .isEqualTo(1);
  }

  @Test
  void noExamplePassesWithoutAWordOnWhatWasNotTested() throws IOException {
    Workspace project =
        new Workspace(temp)
            .write("src/A.java", "/** <pre>{@code int a = \"\";}</pre> */ public class A {}");
    project.compile("classes", "src").assertClean();
    assertThat(texts(run("test @/site"), Report.Level.NOTE))
        .containsExactly(
            "note: 1 <pre>{@code} block was not tested; the plugin's switch `pre` takes them for examples",
            "0 passed, 0 failed, 0 ignored");
    project.write("src/A.java", "public class A {}").compile("classes", "src").assertClean();
    assertThat(project.command("test @/site").output()).startsWith("note: there is no example;");
  }
}
