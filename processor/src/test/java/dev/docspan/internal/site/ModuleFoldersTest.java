package dev.docspan.internal.site;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.base.CharMatcher;
import dev.docspan.testing.Folders;
import dev.docspan.testing.Pages;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Both the flat URLs and those with a module's folder lead to a library's pages. */
class ModuleFoldersTest {
  @TempDir Path temp;

  private Workspace library(String descriptorRoot) throws IOException {
    return new Workspace(temp)
        .write(descriptorRoot + "/module-info.java", "module s.lib { exports s; }")
        .write(
            "java/s/Api.java",
            """
            package s;
            /** See <a href="{@docRoot}/s/Api.Part.html#size()">flat</a>, <a href="{@docRoot}/s.lib/s/Api.Part.html#size()">modular</a>, <a href="../index.html">front</a>. */
            public class Api { public interface Part { int size(); } }
            """)
        .write("java/s/doc-files/chart.svg", "<svg/>")
        .write("java/s/impl/Impl.java", "package s.impl; public class Impl {}");
  }

  private static void assertForwards(Pages site, String from, String to) throws IOException {
    for (String name :
        List.of(
            "Api.html",
            "Api.Part.html",
            "package-summary.html",
            "package-tree.html",
            "class-use/Api.html")) {
      assertThat(site.forwardOf(from + name)).isEqualTo(to + name);
      assertThat(site.forwardOf(to + name)).isNull();
    }
    assertThat(site.forwardOf("src-html/" + from + "Api.Part.html"))
        .isEqualTo("src-html/" + to + "Api.html");
    assertThat(site.text(from + "doc-files/chart.svg"))
        .isEqualTo(site.text(to + "doc-files/chart.svg"));
    assertThat(site.has(from + "impl/Impl.html")).isFalse();
    assertThat(site.page(to + "Api.html").select("#class-description a").eachAttr("href"))
        .containsExactly(
            "Api.Part.html#size()",
            "Api.Part.html#size()",
            "../".repeat(CharMatcher.is('/').countIn(to)) + "index.html");
    site.assertSound(Set.of());
  }

  @Test
  void aDescriptorThatAnOptionNamesKeepsTheFlatUrls() throws IOException {
    Workspace project =
        library("java9").options("module=@/java9/module-info.java url=https://example.org/docs");
    project.compile("classes", "java").assertClean();
    assertForwards(project.site(), "s/", "s.lib/s/");
    assertThat(project.site().text("sitemap.xml")).doesNotContain("docs/s/");
    assertThat(project.site().page("s/Api.html").select("link[rel=canonical]").attr("href"))
        .isEqualTo("https://example.org/docs/s.lib/s/Api.html");
  }

  @Test
  void soDoesOneThatIsCompiledLaterAlsoInAMerge() throws IOException {
    Workspace project = library("java9").options("allow=broken-url");
    project.compile("classes", "java --release 11").assertClean();
    project.compile("classes", "java9 --patch-module s.lib=@/classes").assertClean();
    assertForwards(project.site(), "s/", "s.lib/s/");
    assertThat(project.command("merge --out @/merged @/site").exitCode()).isEqualTo(0);
    assertForwards(new Pages(temp.resolve("merged")), "s/", "s.lib/s/");
  }

  @Test
  void aModuleThatIsCompiledWholeHasOnlyItsOwnUrls() throws IOException {
    Workspace project = library("java").options("allow=broken-url");
    project.compile("classes", "java").assertClean();
    assertThat(project.site().has("s/Api.html")).isFalse();
  }

  @Test
  void theFlatLayoutTurnsThemRoundAndBack() throws IOException {
    Workspace project = library("java9").options("module=@/java9/module-info.java json=on");
    project.compile("classes", "java").assertClean();
    Folders.copy(project.out, temp.resolve("before"));
    project.assertUpdates("--layout flat");
    assertForwards(project.site(), "s.lib/s/", "s/");
    assertThat(project.site().text("element-list")).isEqualTo("s\n");
    assertThat(project.site().forwardOf("s.lib/module-summary.html")).isNull();
    project.assertUpdates("--layout modules");
    Folders.assertSame("the site", project.out, temp.resolve("before"));
  }

  @Test
  void aPackageThatTwoModulesHaveStaysInTheirFolders() throws IOException {
    Workspace project =
        library("java")
            .write("other/module-info.java", "module t.lib { exports t; }")
            .write("other/t/T.java", "package t; public class T {}")
            .write("other/s/impl/Impl.java", "package s.impl; public class Impl { int other; }");
    assertThat(project.command("build --layout flat --out @/site @/java @/other").exitCode())
        .isEqualTo(0);
    assertThat(project.site().forwardOf("t.lib/t/T.html")).isEqualTo("t/T.html");
    assertThat(project.site().text("src-html/t.lib/s/impl/Impl.html")).contains("other");
    assertThat(project.site().has("src-html/s.lib/s/impl/Impl.html")).isTrue();
    project.site().assertSound(Set.of());
  }

  @Test
  void aTypesSourceUrlFollowsItToAnotherFile() throws IOException {
    Workspace project =
        new Workspace(temp)
            .options("show=package")
            .write("p/A.java", "package p; class A {} class B {}")
            .write("p/C.java", "package p; class C {}");
    project.compile("classes", "p").assertClean();
    assertThat(project.site().forwardOf("src-html/p/B.html")).isEqualTo("src-html/p/A.html");
    project
        .write("p/A.java", "package p; class A {}")
        .write("p/C.java", "package p; class C {} class B {}")
        .compile("classes", "p")
        .assertClean();
    assertThat(project.site().forwardOf("src-html/p/B.html")).isEqualTo("src-html/p/C.html");
    project
        .write("p/B.java", "package p; class B {}")
        .write("p/C.java", "package p; class C {}")
        .compile("classes", "p")
        .assertClean();
    assertThat(project.site().forwardOf("src-html/p/B.html")).isNull();
  }

  @Test
  void aGroupsHeadingNeverStandsTwice() throws IOException {
    Workspace project =
        new Workspace(temp)
            .write("a/module-info.java", "module s { exports s; }")
            .write("a/s/A.java", "package s; public class A {}")
            .write("b/module-info.java", "module s.tools { exports s.tools; }")
            .write("b/s/tools/B.java", "package s.tools; public class B {}");
    project.command("build --group Core:s. --out @/site @/a @/b");
    assertThat(project.site().page("index.html").select("main h2").eachText())
        .containsExactly("Modules", "Core", "Other packages")
        .inOrder();
    project.command("build --group Core:s --out @/site @/a @/b");
    assertThat(project.site().page("index.html").select("main h2").eachText())
        .containsExactly("Core: modules", "Core")
        .inOrder();
  }
}
