package dev.docspan.internal.documents;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Pages;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RootDocFilesTest {
  private static final String OVERVIEW =
      "<img src='doc-files/layers.svg' alt='Layers'> <a href='doc-files/more.html#end'>More</a>";

  @TempDir Path temp;

  private Workspace project(String folder) throws IOException {
    return new Workspace(temp)
        .write(
            "src/main/java/p/A.java",
            "package p; /** <img src='{@docRoot}/doc-files/layers.svg' alt=''> */ public class A {}")
        .write(folder + "/overview.html", OVERVIEW)
        .write(folder + "/doc-files/layers.svg", "<svg/>")
        .write(folder + "/doc-files/more.html", "<p id='end'>See {@link p.A}.");
  }

  private static void assertShown(Pages site, String type, String more) throws IOException {
    assertThat(site.text("doc-files/layers.svg")).isEqualTo("<svg/>");
    assertThat(site.page("index.html").select("main img").eachAttr("src"))
        .containsExactly("doc-files/layers.svg");
    assertThat(site.page("index.html").select("main a").eachAttr("href")).contains(more + "#end");
    assertThat(site.page(type).select("main img")).hasSize(1);
    site.assertSound(Set.of());
  }

  @ParameterizedTest
  @ValueSource(strings = {"src/main/java", "src/main/javadoc"})
  void thoseOfASourceRootAreCopied(String folder) throws IOException {
    Workspace project = project(folder);
    project.compile("classes", "src").assertClean();
    assertShown(project.site(), "p/A.html", "doc-files/more.html");
    project
        .options("overview=@/" + folder + "/overview.html")
        .compile("classes", "src")
        .assertClean();
    project.assertUpdates("");
    assertShown(project.site(), "p/A.html", "doc-files/more.html");
    project
        .write("src/main/java/module-info.java", "module m { exports p; }")
        .compile("classes", "src")
        .assertClean();
    assertShown(project.site(), "m/p/A.html", "m/doc-files/more.html");
  }

  @Test
  void thoseBesideANamedOverviewComeAndGoWithIt() throws IOException {
    Workspace project = project("about").options("overview=@/about/overview.html");
    project.compile("classes", "src").assertClean();
    project.assertUpdates("");
    assertShown(project.site(), "p/A.html", "doc-files/more.html");
    project.write("about/doc-files/layers.svg", "<svg></svg>").assertUpdates("");
    assertThat(project.site().text("doc-files/layers.svg")).isEqualTo("<svg></svg>");
    assertThat(project.options("").compile("classes", "src").only().text())
        .contains("[docspan:broken-url]");
    assertThat(project.site().has("doc-files/layers.svg")).isFalse();
  }
}
