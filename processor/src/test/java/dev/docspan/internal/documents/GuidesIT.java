package dev.docspan.internal.documents;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Message;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the fixtures of guides cannot show: edits, and how files are saved. */
class GuidesIT {
  private static final String GUIDE =
      "---\ntitle: Größe 大\nimports: p.A\n---\n\nSee [A], ![it](a.png).\n\n```java\nassert new A() == null;\n```\n";

  @TempDir Path temp;

  private Project project(String name) throws IOException {
    return new Project(temp.resolve(name))
        .write("p/A.java", "package p; public class A {}")
        .write("p/B.java", "package p; public class B {}")
        .write("../docs/start.md", GUIDE)
        .write("../docs/a.png", "image")
        .options("json=on guides=" + temp.resolve(name).resolve("docs"));
  }

  @Test
  void aChangeOfOnlyAGuideReachesEveryPage() throws IOException {
    Project project = project("edited");
    project.compile().assertClean();
    Project clean = project("clean");
    for (String edit :
        List.of("# Other\n\n[p.B], [more](more.md#later)", "---\norder: 1\n---\n![new](a.png)")) {
      for (Project both : List.of(project, clean)) {
        both.write("../docs/start.md", edit).write("../docs/more.md", "## Later");
      }
      Folders.deleteFiles(clean.out, name -> true);
      clean.compile().assertClean();
      project.compile("p/B.java").assertClean();
      Folders.assertSame(edit, project.out, clean.out);
    }
    Files.delete(project.home.resolve("docs/start.md"));
    project.compile("p/B.java").assertClean();
    assertThat(Folders.contents(project.out.resolve("guides")).keySet())
        .containsExactly("more.html", "more.md");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, false"
  })
  void anyUnicodeEncodingWithCrlfGivesTheSameSite(String encoding, boolean marked)
      throws IOException {
    Project clean = project("clean");
    clean.compile().assertClean();
    Project other = project("other");
    Files.writeString(
        other.home.resolve("docs/start.md"),
        (marked ? "\ufeff" : "") + GUIDE.replace("\n", "\r\n"),
        Charset.forName(encoding));
    other.compile().assertClean();
    Folders.assertSame(encoding, other.out, clean.out);
  }

  @Test
  void anotherEncodingOrWrongYamlIsAWarningAtItsLine() throws IOException {
    Project project = project("one");
    Files.writeString(
        project.home.resolve("docs/start.md"),
        "# One\n\nGröße<!-- <meta charset=koi8-r> -->",
        ISO_8859_1);
    Message encoding = project.compile().only();
    assertThat(encoding.text()).containsMatch("(?s)`start.md` is not UTF-8.*save it as UTF-8");
    assertThat(encoding.line()).isEqualTo(3);
    assertThat(project.site().page("guides/start.html").select(".text").text()).isEqualTo("Größe");

    Message yaml =
        project.write("../docs/start.md", "---\norder: 1\ntitle: a: b\n---\nText").compile().only();
    assertThat(yaml.text()).startsWith("[docspan:invalid-guide] this front matter is not YAML");
    assertThat(yaml.line()).isEqualTo(3);
  }

  @Test
  void aStrayByteIsAWarningAtItsLineAndSpoilsNoOther() throws IOException {
    Project project = project("one");
    Path guide = Files.writeString(project.home.resolve("docs/start.md"), "\ufeffcafé 大\n\n");
    Files.writeString(guide, "naïve", ISO_8859_1, StandardOpenOption.APPEND);
    assertThat(project.compile().only().line()).isEqualTo(3);
    assertThat(project.site().page("guides/start.html").select(".text").text())
        .isEqualTo("café 大 naïve");
  }

  @Test
  void otherEndingsAndABlankFirstLineAreNoObstacle() throws IOException {
    Project project =
        project("one")
            .write("../docs/up.MD", "\n---\nimports: p.A\n---\n[A], [on](long.markdown)")
            .write("../docs/long.markdown", "[Back](up.MD)");
    project.compile().assertClean();
    assertThat(project.site().page("guides/up.html").select(".text a").eachAttr("href"))
        .containsExactly("../p/A.html", "long.html");
    assertThat(project.write("../docs/up.md", "Twin").compile().only().text())
        .contains("`up.MD` is guides/up.html too");
    project.site().assertSound(Set.of());
  }

  @Test
  void aLinkOutOfTheFolderIsNotFollowedAndSaysSo() throws IOException {
    Project project = project("one").write("../other/far.md", "Far");
    Files.createSymbolicLink(
        project.home.resolve("docs/far.md"), project.home.resolve("other/far.md"));
    Files.createSymbolicLink(project.home.resolve("docs/more"), project.home.resolve("other"));
    assertThat(project.compile().toString())
        .containsMatch("(?s)far.md is left out.*more are left out");
    assertThat(Folders.contents(project.out.resolve("guides")).keySet())
        .containsExactly("start.html", "start.md", "a.png");
  }

  @Test
  void aMissingImportIsToGoIntoTheFrontMatter() throws IOException {
    assertThat(project("one").write("../docs/start.md", "[B]").compile().only().text())
        .contains("add `p.B` to `imports:`");
  }

  @ParameterizedTest
  @CsvSource({
    "mvn clean install, mark it `text`",
    "#int n = 1;, `#` and a space",
    "Map<?> m;, needs an import"
  })
  void aNewcomersSlipInAnExampleGetsHelp(String code, String help) throws Exception {
    Project project = project("one").write("../docs/start.md", "```\n" + code + "\n```");
    project.compile().assertClean();
    assertThat(Tools.docSpan(temp, "test", project.out.toString()).output()).contains(help);
  }

  @Test
  void anExampleFailsAtTheGuidesLine() throws Exception {
    Project project = project("one");
    project.compile().assertClean();
    assertThat(
            Tools.docSpan(temp, "test", "-cp", project.classes.toString(), project.out.toString())
                .output())
        .containsMatch("(?s)\\(start.md:8\\).*an assertion failed.*\\(start.md:9\\)");
  }
}
