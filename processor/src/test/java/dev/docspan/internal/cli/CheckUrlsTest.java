package dev.docspan.internal.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Tools;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckUrlsTest {
  private static final String API =
      """
      package p;
      public class Api<T> extends Base {
        public static final int $LIMIT = 1;
        public Api(int[][] cells) {}
        public void add(int at, T item) {}
        public <E extends Number> void all(E... items) {}
        public enum Kind { ONE }
        public @interface Mark { String value(); }
        %s
      }
      """;

  @TempDir Path temp;

  private Workspace published(String... options) throws IOException {
    Workspace project =
        new Workspace(temp)
            .write(
                "src/p/Api.java",
                API.formatted(
                    "public int gone; public void secret() {} public void closed() {} public void up() {}"))
            .write("src/p/Base.java", "package p; public class Base {}")
            .write("src/p/Old.java", "package p; public class Old {}")
            .write("src/p/Shy.java", "package p; public class Shy {}")
            .write("src/q/Inner.java", "package q; public class Inner {}");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-d",
                temp.resolve("old").toString(),
                "-sourcepath",
                temp.resolve("src").toString(),
                "-Xdoclint:none",
                "p",
                "q"));
    arguments.addAll(List.of(options));
    PrintWriter silent = new PrintWriter(Writer.nullWriter());
    assertThat(
            ToolProvider.findFirst("javadoc")
                .orElseThrow()
                .run(silent, silent, arguments.toArray(String[]::new)))
        .isEqualTo(0);
    return project;
  }

  @Test
  void theSameSourcesLoseNothing() throws IOException {
    Workspace project = published("-use", "-linksource", "-splitindex");
    project.compile("classes", "src").assertClean();
    Tools.Result result = project.command("check-urls @/old @/site");
    assertThat(result.output())
        .containsMatch(
            "are not counted.*\nLost 0 of \\d\\d pages, and 0 of 1\\d member anchors\n$");
    assertThat(result.exitCode()).isEqualTo(0);
    assertThat(project.command("check-urls @/site @/site").exitCode()).isEqualTo(0);
  }

  @Test
  void eachLossHasItsReason() throws IOException {
    Workspace project =
        published()
            .write("java9/module-info.java", "module m { exports p; }")
            .write(
                "src/p/Api.java",
                API.formatted("/** @hidden */ public void secret() {} void closed() {}"))
            .write("src/p/Base.java", "package p; public class Base { public void up() {} }")
            .options("module=@/java9/module-info.java hide=Shy");
    Files.delete(temp.resolve("src/p/Old.java"));
    project.compile("classes", "src").assertClean();
    Tools.Result result = project.command("check-urls @/old @/site");
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.output().lines().filter(line -> !line.startsWith("Lost 5 of ")))
        .containsExactly(
            "p/Api.html#gone: removed",
            "p/Api.html#secret(): hidden",
            "p/Api.html#closed(): now package-private",
            "p/Api.html#up(): now inherited from Base",
            "p/Old.html: removed",
            "p/Shy.html: hidden",
            "q/Inner.html: unexported",
            "q/package-summary.html: unexported",
            "q/package-tree.html: unexported");
  }

  @Test
  void aNewDescriptorMovesThePages() throws IOException {
    Workspace project =
        published().write("src/module-info.java", "module m { exports p; exports q; }");
    project.compile("classes", "src").assertClean();
    assertThat(project.command("check-urls @/old @/site").output())
        .contains("p/Api.html: moved to m/p/, which `layout=flat` undoes");
    project.assertUpdates("--layout flat");
    assertThat(project.command("check-urls @/old @/site").exitCode()).isEqualTo(0);
  }

  @Test
  void theAnchorsOfOlderJavadocsCount() throws IOException {
    Workspace project =
        new Workspace(temp)
            .write("src/p/Api.java", API.formatted(""))
            .write("src/p/Base.java", "package p; public class Base {}")
            .write(
                "old/p/Api.html",
                """
            <a name="navbar_top"></a><a name="method.summary"></a><tr id="i0">
            <a name="Api-int:A:A-"></a><a name="add-int-T-"></a><a name="all-E...-"></a><a name="lost--"></a>
            <A NAME="add(int, java.lang.Object)"></A><a name="Api(int[][])"></a>
            <a name="FIELD"></a><h4>FIELD</h4>
            """);
    project.compile("classes", "src").assertClean();
    assertThat(project.command("check-urls @/old @/site"))
        .isEqualTo(
            new Tools.Result(
                1,
                """
            p/Api.html#lost--: removed
            p/Api.html#FIELD: removed
            Lost 0 of 1 pages, and 2 of 7 member anchors
            """));
  }

  @Test
  void whatHasNoPagesIsRefused() throws IOException {
    Workspace project = new Workspace(temp).write("empty/README", "").write("site/index.html", "");
    assertThat(project.command("check-urls @/empty @/site").output()).contains("empty has no page");
    assertThat(project.command("check-urls @/empty/README @/site").output())
        .contains("is neither a folder nor a jar");
    assertThat(project.command("check-urls @/site @/none"))
        .isEqualTo(new Tools.Result(2, "error: none does not exist\n"));
  }
}
