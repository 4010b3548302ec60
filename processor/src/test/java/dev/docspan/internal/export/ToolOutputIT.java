package dev.docspan.internal.export;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.docspan.testing.Pages;
import dev.docspan.testing.Project;
import dev.docspan.testing.Sites;
import dev.docspan.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** `api.json` and `coverage`. */
class ToolOutputIT {
  private static final ObjectMapper JSON = new ObjectMapper();

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void apiJsonValidatesAndHasExactlyTheItemsWithAnchors(boolean guava) throws IOException {
    Path site = guava ? Sites.guava() : Sites.example();
    JsonNode api = JSON.readTree(site.resolve("api.json").toFile());
    // Stricter than for users: every property that is written must be described.
    String schema =
        Files.readString(site.resolve("api.schema.json"))
            .replace("\"required\":", "\"additionalProperties\": false, \"required\":");
    assertThat(
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(schema)
                .validate(api))
        .isEmpty();

    List<String> urls = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    for (JsonNode item : api.get("items")) {
      assertWithMessage("%s is unique", item.get("id"))
          .that(ids.add(item.get("id").asText()))
          .isTrue();
      assertThat(!item.has("parent") || ids.contains(item.get("parent").asText())).isTrue();
      urls.add(Pages.resolve("api.json", item.get("url").asText()));
    }
    List<String> anchors = new ArrayList<>();
    for (String path : new Pages(site).htmlFiles()) {
      var page =
          path.startsWith("src-html/") ? Jsoup.parse("") : Jsoup.parse(site.resolve(path).toFile());
      if (!page.select("h1 > span").isEmpty()) {
        anchors.add(path);
        page.select("section.member").forEach(member -> anchors.add(path + "#" + member.id()));
      }
    }
    assertThat(urls.stream().sorted().toList()).isEqualTo(anchors.stream().sorted().toList());
  }

  @Test
  void anItemHasItsRelationsLinksAndRange(@TempDir Path temp) throws IOException {
    Project project =
        new Project(temp)
            .options("json=on")
            .write(
                "p/A.java",
                """
                package p;
                public interface A<T> {
                  /// Takes a [B] "</script>".
                  /// @param all of them
                  @SuppressWarnings("unchecked") void take(T... all) throws Exception;
                  abstract class B implements A<String> {
                    public void take(String[] each) {
                    }
                  }
                }
                """);
    project.compile().assertClean();
    JsonNode items = JSON.readTree(project.out.resolve("api.json").toFile()).get("items");
    JsonNode above = items.get(2);
    JsonNode below = items.get(items.size() - 1);
    assertThat(items.get(1).get("subtypes").toString()).isEqualTo("[\"p.A.B\"]");
    assertThat(above.get("parameters").toString())
        .isEqualTo("[{\"name\":\"all\",\"type\":\"T[]\",\"varargs\":true}]");
    assertThat(above.at("/comment/links").toString())
        .isEqualTo("[{\"text\":\"B\",\"target\":\"p.A.B\",\"url\":\"p/A.B.html\"}]");
    assertThat(below.at("/overrides/0")).isEqualTo(above.get("id"));
    assertThat(below.at("/comment/inheritedFrom")).isEqualTo(above.get("id"));
    assertThat(below.at("/comment/links")).isEqualTo(above.at("/comment/links"));
    assertThat(below.at("/comment/tags").toString())
        .isEqualTo(
            "[{\"name\":\"param\",\"argument\":\"each\",\"text\":\"of them\",\"inheritedFrom\":"
                + above.get("id")
                + "}]");
    assertThat(below.at("/source/start") + "" + below.at("/source/end"))
        .isEqualTo("{\"line\":7,\"column\":5}{\"line\":8,\"column\":6}");
    assertThat(project.site().text("api.json")).doesNotContain("</");
  }

  @Test
  void coverageCountsWhatTheSiteShows(@TempDir Path temp) throws Exception {
    Project project =
        new Project(temp)
            .options("exclude=*.inner allow=all")
            .write("p/inner/Hidden.java", "package p.inner; public class Hidden {}")
            .write(
                "p/A.java",
                """
                package p;
                /// ```
                /// new A();
                /// ```
                public class A {
                  /** @since 2 */ public int bare;
                  /// Runs.
                  public void run() {}
                  @Override public String toString() { return ""; }
                  void hidden() {}
                }
                """);
    project.compile().assertClean();
    assertThat(coverage(project, "--missing").output().replaceAll("\\s+", " "))
        .isEqualTo(
            "no docs: p no docs: p.A#bare no example: p.A#run() Package Docs Examples p 3 of 5 60.0% 1 of 2 50.0% Total 3 of 5 60.0% 1 of 2 50.0% ");
    assertThat(JSON.readTree(coverage(project, "--json").output()).get("total").toString())
        .isEqualTo("{\"items\":5,\"documented\":3,\"couldHaveExamples\":2,\"withExamples\":1}");
    assertThat(coverage(project, "--min=60").exitCode()).isEqualTo(0);
    assertThat(coverage(project, "--min=60.1").exitCode()).isEqualTo(1);
    assertThat(coverage(project, "--min=101").exitCode()).isEqualTo(2);
  }

  private static Tools.Result coverage(Project project, String option) throws Exception {
    return Tools.docSpan(project.home, "coverage", option, project.out.toString());
  }
}
