package dev.docspan.internal.layout;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two files that claim one place. */
class SiteLayoutTest {
  @TempDir Path temp;

  private Workspace twoModules(String name) throws IOException {
    Workspace all = new Workspace(temp.resolve(name));
    for (String module : List.of("core", "extra")) {
      all.write(
          module + "/src/main/java/" + module + "/T.java",
          "package " + module + "; public class T {}");
    }
    return all;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      src/main/javadoc/overview.html    | <body>From %s</body>                          | index.html
      src/main/java/p/Same.java         | package p; /** From %s */ public class Same {} | p/Same.html
      """)
  void theFirstByPathWinsInAnyOrderAndAWarningNamesBoth(String file, String text, String page)
      throws IOException {
    for (List<String> order : List.of(List.of("core", "extra"), List.of("extra", "core"))) {
      Workspace all =
          twoModules(order.get(0))
              .write("core/" + file, text.formatted("core"))
              .write("extra/" + file, text.formatted("extra"));
      all.compile("one", order.get(0)).assertClean();
      assertThat(all.compile("two", order.get(1)).only().text())
          .startsWith(
              "[docspan:duplicate-source] both "
                  + all.home.toRealPath().resolve("core/" + file)
                  + " and "
                  + all.home.toRealPath().resolve("extra/" + file)
                  + " are ");
      assertThat(all.site().page(page).select(".text").text()).isEqualTo("From core");
      assertThat(all.update("--deny duplicate-source").exitCode()).isEqualTo(1);

      Files.delete(all.home.resolve("core/" + file));
      all.assertUpdates("");
      assertThat(all.site().page(page).select(".text").text()).isEqualTo("From extra");
    }
  }

  @Test
  void theOptionChoosesTheOverviewUntilItIsTakenAway() throws IOException {
    Workspace all =
        twoModules("all")
            .write("core/src/main/javadoc/overview.html", "Found")
            .write("front.md", "Named, with [core.T] and [extra.T].");
    all.compile("one", "core").assertClean();
    all.options("overview=@/front.md").compile("two", "extra").assertClean();
    all.options("").compile("one", "core").assertClean();
    assertThat(all.site().page("index.html").select(".text a").eachAttr("href"))
        .containsExactly("core/T.html", "extra/T.html");
    all.compile("two", "extra").assertClean();
    assertThat(all.site().page("index.html").select(".text").text()).isEqualTo("Found");
  }

  @Test
  void aTypeThatTwoFilesOfOtherNamesDeclareIsShownOnce() throws IOException {
    Workspace all =
        twoModules("all")
            .options("show=package")
            .write("core/src/main/java/p/B.java", "package p; /** In B. */ class Aux {}")
            .write("extra/src/main/java/p/A.java", "package p; /** In A. */ class Aux {}");
    all.compile("one", "core").assertClean();
    assertThat(all.compile("two", "extra").only().text())
        .contains("both p/A.java and p/B.java are p.Aux");
    assertThat(all.site().page("p/package-summary.html").select(".rows dd").eachText())
        .containsExactly("In A.");
  }

  @ParameterizedTest
  @CsvSource({
    "org.a, org.b, API documentation",
    "io.github.a, io.github.b, API documentation",
    "com.acme.a, com.acme.b, com.acme",
    "okio.a, okio.b, okio"
  })
  void theDefaultTitleIsNoBareDomain(String first, String second, String title) throws IOException {
    Workspace library =
        new Workspace(temp)
            .write("src/A.java", "package " + first + "; public class A {}")
            .write("src/B.java", "package " + second + "; public class B {}");
    library.compile("classes", "src").assertClean();
    assertThat(library.site().page("index.html").title()).isEqualTo(title);
  }
}
