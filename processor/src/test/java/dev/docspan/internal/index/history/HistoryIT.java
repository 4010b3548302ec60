package dev.docspan.internal.index.history;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import dev.docspan.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A library in three versions, of which the first two are baselines. */
class HistoryIT {
  private static final String BOTH =
      "version=3.0-SNAPSHOT baseline=2.0:@/2.0.jar baseline=1.0:@/1.0.jar ";

  @TempDir Path temp;
  private Workspace project;

  @BeforeEach
  void release() throws Exception {
    project = new Workspace(temp);
    release(
        "1.0",
        "public class Box { public void put(int n) {} public void moved() {} public void old() {} public void gone(String s) {} public static class Lid {} }");
    release(
        "2.0",
        """
        public class Box extends Base {
          public void put(int n) {} public void put(long n) {} /** @deprecated no */ public void old() {} public void secret() {}
        }
        class Base { public void moved() {} }""");
    writeBox("");
  }

  private void writeBox(String more) throws IOException {
    project
        .write(
            "src/p/Box.java",
            """
        package p;
        public class Box extends Base {
          @Deprecated public void put(int n) {}
          public void put(long n) {}
          @Deprecated public void old() {}
          /** @hidden */ public void secret() {}
          @Override public String toString() { return ""; }
          public static class Bag { public int size; }
        %s
        }
        """
                .formatted(more))
        .write("src/p/Base.java", "package p; class Base { public void moved() {} }");
  }

  private void release(String version, String source) throws Exception {
    Project old = new Project(temp.resolve(version)).write("p/Box.java", "package p; " + source);
    old.compilePlain(old.javaFiles(), old.classes);
    Tools.run(
        Tools.THIS_JDK, temp, "jar", "cf", version + ".jar", "-C", old.classes.toString(), ".");
  }

  private List<String> messages(String options) throws IOException {
    return project.options(options).compile("classes", "src").docSpans().stream()
        .map(message -> message.text().replace(temp + File.separator, ""))
        .toList();
  }

  @Test
  void theListHasWhatEachVersionChangedAndNothingThatOnlyMoved() throws IOException {
    assertThat(messages(BOTH + "json=on")).isEmpty();
    assertThat(project.site().page("new-list.html").select("main h2, main dt").eachText())
        .containsExactly(
            "Added after 2.0, by 3.0-SNAPSHOT",
            "class Box.Bag",
            "Deprecated after 2.0, by 3.0-SNAPSHOT",
            "void Box.put(int)",
            "Added after 1.0, by 2.0",
            "void Box.put(long)",
            "Deprecated after 1.0, by 2.0",
            "void Box.old()",
            "Removed after 1.0, by 2.0",
            "void Box.gone(String)",
            "class Box.Lid")
        .inOrder();
    assertThat(project.site().text("api.json"))
        .contains(
            "\"added\":[{\"id\":\"p.Box#put(long)\",\"signature\":\"void Box.put(long)\",\"url\":\"p/Box.html#put(long)\"}]");
    project.site().assertSound(Set.of());
  }

  @Test
  void aPatternThatOnlyABaselineMatchesIsNotIdle() throws IOException {
    assertThat(messages(BOTH + "hide=Lid")).isEmpty();
    assertThat(project.site().page("new-list.html").text()).doesNotContain("Lid");
  }

  @Test
  void itemsSaySinceWhenTheyAreThereAndDeprecated() throws IOException {
    messages(BOTH);
    Document box = project.site().page("p/Box.html");
    assertThat(box.select(".member:has(.since)").eachAttr("id")).containsExactly("put(long)");
    assertThat(box.select(".since").text()).isEqualTo("added after 1.0");
    assertThat(box.select(".deprecation strong").eachText())
        .containsExactly("Deprecated after 1.0", "Deprecated after 2.0")
        .inOrder();
    assertThat(project.site().page("p/Box.Bag.html").select(".since").eachText())
        .containsExactly("added after 2.0");
  }

  @Test
  void aPartialCompileGivesTheSiteOfACleanOne() throws IOException {
    messages(BOTH);
    project
        .write("src/p/Base.java", "package p; class Base { public void fresh() {} }")
        .compile("classes", "src/p/Base.java")
        .assertClean();
    Workspace clean = new Workspace(temp.resolve("clean")).options(BOTH.replace("@/", "@/../"));
    Folders.copy(temp.resolve("src"), clean.home.resolve("src"));
    clean.compile("classes", "src").assertClean();
    assertThat(clean.site().text("new-list.html")).contains("Removed after 2.0");
    Folders.assertSame("after one file", project.out, clean.out);
  }

  @Test
  void aBaselineThatCannotBeUsedGivesOneMessage() throws Exception {
    String start = "[docspan] the site shows no changes between versions, as the baseline 1.0 in ";
    assertThat(messages("baseline=1.0:@/none.jar"))
        .containsExactly(start + "none.jar cannot be used: there is no such file");
    project.write("bad.jar", "text");
    assertThat(messages("baseline=1.0:@/bad.jar baseline=2.0:@/2.0.jar"))
        .containsExactly(start + "bad.jar cannot be used: it is damaged, or is no jar");
    assertThat(project.site().page("p/Box.html").select(".since")).isEmpty();

    Path type = temp.resolve("1.0/classes/p/Box.class");
    byte[] bytes = Files.readAllBytes(type);
    bytes[7] = 99 + 44 - 256;
    Files.write(type, bytes);
    Tools.run(Tools.THIS_JDK, temp, "jar", "cf", "new.jar", "-C", "1.0/classes", ".");
    assertThat(messages("baseline=1.0:@/new.jar"))
        .containsExactly(
            start
                + "new.jar cannot be used: it was compiled for Java 99, which this JDK "
                + Runtime.version().feature()
                + " cannot read");

    assertThat(messages(BOTH + "version=2.0"))
        .containsExactly(
            "[docspan] a baseline must be earlier than this version, 2.0, so 2.0 is left out");
  }

  @Test
  void aSinceThatTheBaselinesContradictIsWrong() throws IOException {
    project.write(
        "src/p/Box.java",
        """
        package p;
        /** @since 1 */
        public class Box {
          /** @since 2.0 */ public void put(int n) {}
          /** @since 1.0 */ public void put(long n) {}
          /** @since 3.0, and as gone() since 1.0 */ public void renamed() {}
          /** @since 3.0 */ @Override public String toString() { return ""; }
          /** @since 1.5 */ public void secret() {}
        }
        """);
    assertThat(messages(BOTH).stream().map(text -> text.lines().findFirst().orElseThrow()))
        .containsExactly(
            "[docspan:wrong-since] method `Box.put` is not since 2.0: 1.0 already has it",
            "[docspan:wrong-since] method `Box.put` is not since 1.0: 1.0 does not have it");
  }

  @Test
  void fixAddsAMissingSince() throws IOException {
    String comments =
        """
          /** One line.%s */
          public void a() {}
          /**
           * Several.
           * @return none%s
           */
          public int b() { return 0; }
          /// Markdown.%s
          public void c() {}
        """;
    writeBox(comments.formatted("", "", ""));
    assertThat(messages(BOTH + "warn=missing-since")).hasSize(5);

    assertThat(project.command("fix @/site").output())
        .isEqualTo("Fixed 3 warnings in 1 file; 2 left\n");

    assertThat(Files.readString(temp.resolve("src/p/Box.java")))
        .contains(
            comments.formatted("\n   * @since 3.0", "\n   * @since 3.0", "\n  /// @since 3.0"));
    assertThat(messages(BOTH + "warn=missing-since")).hasSize(2);
  }
}
