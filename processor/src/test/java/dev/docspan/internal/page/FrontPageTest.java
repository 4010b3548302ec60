package dev.docspan.internal.page;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Pages;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrontPageTest {
  @TempDir Path temp;

  private static String type(String name, String body) {
    int dot = name.lastIndexOf('.');
    return "package %s; /** The %2$s. */ public class %2$s { %3$s }"
        .formatted(name.substring(0, dot), name.substring(dot + 1), body);
  }

  private static String methods(int count) {
    StringBuilder code = new StringBuilder();
    for (int i = 0; i < count; i++) {
      code.append("/** Runs. */ public void run").append(i).append("() {}");
    }
    return code.toString();
  }

  private static List<String> mainTypes(Workspace project) throws IOException {
    return project.site().page("index.html").select("#main-types + dl dt").eachText();
  }

  @Test
  void mainTypesAreThoseWithManyMethodsThatManyOthersName() throws IOException {
    Workspace project =
        new Workspace(temp)
            .write("src/shop/Shop.java", type("shop.Shop", methods(1)))
            .write("src/shop/Large.java", type("shop.Large", methods(5)))
            .write("src/shop/Named.java", type("shop.Named", methods(2)))
            .write(
                "src/shop/a/Old.java",
                type("shop.a.Old", methods(9))
                    .replace("*/ public class", "*/ @Deprecated public class"))
            .write(
                "src/shop/a/Taker.java",
                type("shop.a.Taker", "public void take(shop.Named it) {}"));
    project.compile("classes", "src").assertClean();
    assertThat(mainTypes(project)).containsExactly("Shop", "Large", "Named").inOrder();

    project.write(
        "src/shop/a/Linker.java", type("shop.a.Linker", "/** {@link shop.Named} */ public int x;"));
    project.compile("classes", "-cp @/classes src/shop/a/Linker.java").assertClean();
    assertThat(mainTypes(project)).containsExactly("Shop", "Named", "Large").inOrder();
  }

  @Test
  void coordinatesStayText() throws IOException {
    Workspace project =
        new Workspace(temp)
            .write("src/p/A.java", type("p.A", ""))
            .options("artifact=g:<b>:$1 description=Is <i>small</i>.");
    project.compile("classes", "src").assertClean();
    Document page = project.site().page("index.html");
    assertThat(page.select(".lead").text()).isEqualTo("Is <i>small</i>.");
    assertThat(page.select("meta[name=description]").attr("content")).isEqualTo("Is <i>small</i>.");
    assertThat(page.select(".builds").text()).contains("<artifactId>&lt;b></artifactId>");
    assertThat(page.select(".builds").text()).contains("implementation(\"g:<b>:\\$1\")");
    assertThat(project.update("--artifact g:n").output())
        .contains("is not a group, a name and a version");
  }

  private void part(String name, String options, String... types) throws IOException {
    Workspace project = new Workspace(temp.resolve(name)).options(options);
    for (String each : types) {
      project.write("src/" + each.replace('.', '/') + ".java", type(each, ""));
    }
    project.compile("classes", "src").assertClean();
  }

  @Test
  void aMergedSiteListsPackagesUnderTheirArtifacts() throws IOException {
    part("b", "artifact=g:beta:1 description=The second.", "b.B", "both.FromB");
    part("a", "artifact=g:alpha:1", "a.A", "both.FromA");
    part("c", "", "c.C");
    Workspace all = new Workspace(temp);
    assertThat(all.command("merge --out @/site @/b/site").exitCode()).isEqualTo(0);
    assertThat(all.site().page("index.html").select(".lead, .builds").text())
        .matches("(?s)The second.*g:beta:1.*");
    assertThat(all.site().page("b/B.html").select(".crumbs").text()).doesNotContain("beta");

    assertThat(all.command("merge --out @/site @/a/site @/b/site @/c/site").exitCode())
        .isEqualTo(0);
    all.assertUpdates("");
    // A merged site can be a part of another.
    assertThat(all.command("merge --out @/again @/site").exitCode()).isEqualTo(0);
    for (Pages site : List.of(all.site(), new Pages(temp.resolve("again")))) {
      Document page = site.page("index.html");
      assertThat(page.select("main > h2, main > p, main > dl dt").eachText())
          .containsExactly(
              "alpha", "a", "both", "beta", "The second.", "b", "both", "Other packages", "c")
          .inOrder();
      assertThat(page.select("#all-packages, #all-packages-table")).hasSize(2);
      assertThat(site.page("b/B.html").select(".crumbs a").eachText()).contains("beta");
      assertThat(site.page("both/FromA.html").select(".crumbs a").eachText()).contains("alpha");
      site.assertSound(Set.of());
    }
  }

  @Test
  void anArtifactDoesNotRepeatTheDescriptionOfTheSite() throws IOException {
    part("a", "artifact=g:alpha:1 description=Shared.", "a.A");
    part("b", "artifact=g:beta:1 description=Own.", "b.B");
    Workspace all = new Workspace(temp);
    assertThat(all.command("merge --out @/site --description Shared. @/a/site @/b/site").exitCode())
        .isEqualTo(0);
    assertThat(all.site().page("index.html").select("main > h2, main > p").eachText())
        .containsExactly("Shared.", "alpha", "beta", "Own.")
        .inOrder();
  }
}
