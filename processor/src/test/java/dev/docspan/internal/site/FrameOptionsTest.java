package dev.docspan.internal.site;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Pages;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options that change what is around every page. */
class FrameOptionsTest {
  @TempDir Path temp;
  private Workspace project;

  @BeforeEach
  void write() throws IOException {
    project =
        new Workspace(temp)
            .write(
                "src/p/A.java",
                """
        package p;

        /** Says "hi" to a {@link String}. More. */
        public class A {
          /** Greets. */
          @Deprecated
          public void greet() {}
        }
        """);
  }

  private Document pageWith(String options) throws IOException {
    project.options(options).compile("classes", "src").assertClean();
    return project.site().page("p/A.html");
  }

  @Test
  void theFooterKeepsItsAttributesAndLeadsFromEachPage() throws IOException {
    Document page =
        pageWith(
            "footer=&copy; 2026 <a href=\"index.html\" title=\"Home page\">Acme</a>, a=b version=2");
    assertThat(page.select("footer").html())
        .isEqualTo("© 2026 <a title=\"Home page\" href=\"../index.html\">Acme</a>, a=b");
    assertThat(page.select(".version").text()).isEqualTo("2");
    assertThat(project.site().page("src-html/p/A.html").select("footer a").attr("href"))
        .isEqualTo("../../index.html");
  }

  @Test
  void theFooterRunsNoScript() throws IOException {
    pageWith("");
    assertThat(project.update("--footer=<script>alert(1)</script><b>Acme").output())
        .contains("the footer's `script` is not allowed");
    assertThat(project.site().page("p/A.html").select("footer").text()).isEqualTo("Acme");
    project.site().assertSound(Set.of());
  }

  @Test
  void theStyleSheetComesLastAndFollowsItsFile() throws IOException {
    project.write("look.css", ":root { --docs: red }");
    assertThat(pageWith("css=@/look.css").select("link[rel=stylesheet]").last().attr("href"))
        .isEqualTo("../resource-files/custom.css");
    project.write("look.css", ":root { --docs: green }").assertUpdates("");
    assertThat(project.site().text("resource-files/custom.css")).contains("green");
  }

  @Test
  void withoutSourcePagesTheSourceLinksLeadToTheRepository() throws IOException {
    project.write(".git/HEAD", "");
    String options = "source=off repository=https://example.org/blob/{path}#L{line}";
    assertThat(pageWith(options).select("a.src").eachAttr("href"))
        .containsExactly(
            "https://example.org/blob/src/p/A.java#L4",
            "https://example.org/blob/src/p/A.java#L4",
            "https://example.org/blob/src/p/A.java#L7");

    assertThat(pageWith(options).select("a.src[target=_top]")).hasSize(3);

    project.write("src/p/A.java", "\n" + Files.readString(temp.resolve("src/p/A.java")));
    assertThat(pageWith(options).select("a.src").last().attr("href")).endsWith("#L8");

    assertThat(
            project
                .command(
                    "merge --out @/all --source off --repository https://example.org/{path} @/site")
                .exitCode())
        .isEqualTo(0);
    assertThat(new Pages(temp.resolve("all")).page("p/A.html").select("a.src").attr("href"))
        .isEqualTo("https://example.org/src/p/A.java");
  }

  @Test
  void aSourcePageLeadsToTheRepositoryUnlessItIsGenerated() throws IOException {
    project.write("pom.xml", "").write("target/made/p/B.java", "package p; public class B {}");
    project
        .options("repository=https://example.org/{path}")
        .compile("classes", "src target/made")
        .assertClean();
    assertThat(
            project
                .site()
                .page("src-html/p/A.html")
                .select("a[target=_top]:contains(Repository)")
                .attr("href"))
        .isEqualTo("https://example.org/src/p/A.java");
    assertThat(project.site().page("src-html/p/B.html").select("a:contains(Repository)")).isEmpty();
  }

  @Test
  void aPublishedSiteHasCanonicalUrlsAndASitemap() throws IOException {
    assertThat(pageWith("url=https://example.org/a&b").select("link[rel=canonical]").attr("href"))
        .isEqualTo("https://example.org/a&b/p/A.html");
    project
        .write("src/p/B.java", "package p; public class B {}")
        .compile("classes", "src/p/B.java")
        .assertClean();
    assertThat(
            Jsoup.parse(project.site().text("sitemap.xml"), Parser.xmlParser())
                .select("urlset > url > loc")
                .eachText())
        .containsExactly(
            "https://example.org/a&b/index.html",
            "https://example.org/a&b/p/A.html",
            "https://example.org/a&b/p/B.html",
            "https://example.org/a&b/p/package-summary.html");

    assertThat(pageWith("url=../api").select("link[rel=canonical]")).isEmpty();
    assertThat(project.site().has("sitemap.xml")).isFalse();
  }

  @Test
  void aPageIsDescribedByItsFirstSentenceAndHasTheLogoAsItsIcon() throws IOException {
    project.write("mark.svg", "<svg/>");
    Document page = pageWith("logo=@/mark.svg title=Acme");
    assertThat(page.select("meta[name=description]").attr("content"))
        .isEqualTo("Says \"hi\" to a String.");
    assertThat(page.select("link[rel=icon]").attr("href")).isEqualTo("../resource-files/logo.svg");
    assertThat(
            project
                .site()
                .page("src-html/p/A.html")
                .select("meta[name=description]")
                .attr("content"))
        .isEqualTo("A.java, in the API of Acme.");
  }
}
