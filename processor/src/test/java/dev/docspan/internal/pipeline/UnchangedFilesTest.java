package dev.docspan.internal.pipeline;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredFindings;
import dev.docspan.testing.Folders;
import dev.docspan.testing.Message;
import dev.docspan.testing.Project;
import dev.docspan.testing.RandomProject;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A whole module is compiled again. `User.java` never changes, but what it depends on does. */
class UnchangedFilesTest {
  private static final String USER =
      """
      package p;
      import lib.*;
      /** See *also* {@link Tool#use}, {@link Base#other()} and {@value Base#LIMIT}. */
      public class User extends Base {
        /** {@inheritDoc} */
        @Override public void run() { new Tool().use(1); }

        /// ```java
        /// new Tool().part().turn();
        /// Later later;
        /// ```
        public void example() {}
      }
      """;
  private static final String BASE =
      """
      package p;
      public class Base {
        public static final int LIMIT = 1;
        /** Runs. */
        public void run() {}
        /** Another. */
        public void other() {}
      }
      """;
  private static final String TOOL =
      "package lib; public class Tool { public void use(long n) {} public Part part() { return null; } }";
  private static final String OPTIONS = "link=https://example.org/lib/,@/element-list ";

  @TempDir Path temp;
  private Workspace project;

  @BeforeEach
  void write() throws IOException {
    project =
        new Workspace(temp.resolve("project"))
            .write("element-list", "lib\n")
            .write("lib/lib/Tool.java", TOOL)
            .write("lib/lib/Part.java", "package lib; public class Part { public void turn() {} }")
            .write("src/p/User.java", USER)
            .write("src/p/Base.java", BASE)
            .write(
                "src/p/Shown.java", "package p; /** {@snippet file=a.txt} */ public class Shown {}")
            .write("src/p/snippet-files/a.txt", "first");
  }

  private static List<String> build(Workspace workspace, String options) throws IOException {
    Project library = new Project(workspace.home.resolve("library"));
    Path classes = library.home.resolve("classes");
    assertThat(
            library.compilePlain(Folders.files(workspace.home.resolve("lib")), classes).succeeded())
        .isTrue();
    var outcome =
        workspace.options(OPTIONS + options).compile("classes", "-cp @/library/classes src");
    assertThat(outcome.succeeded()).isTrue();
    return outcome.docSpans().stream().map(Message::brief).toList();
  }

  record Change(String name, String path, String text, String options) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Change> changes() {
    String base = "src/p/Base.java";
    String tool = "lib/lib/Tool.java";
    return Stream.of(
        new Change("a constant", base, BASE.replace("= 1", "= 2"), ""),
        new Change("a linked method", base, BASE.replace("other", "renamed"), ""),
        new Change("@hidden", base, BASE.replace("Another.", "@hidden"), ""),
        new Change("an inherited comment", base, BASE.replace("/** Runs. */", ""), ""),
        new Change("a new namesake", "src/p/Later.java", "package p; public class Later {}", ""),
        new Change(
            "a dependency's new class",
            "lib/lib/Later.java",
            "package lib; public class Later {}",
            ""),
        new Change("a dependency's overload", tool, TOOL.replace("long n", "int n"), ""),
        new Change(
            "a dependency's unnamed class",
            "lib/lib/Part.java",
            "package lib; public class Part {}",
            ""),
        new Change("a snippet's file", "src/p/snippet-files/a.txt", "second", ""),
        new Change("the lints", base, BASE, "warn=missing-docs"),
        new Change("what is hidden", base, BASE, "hide=Base"),
        new Change("the syntax", base, BASE, "markdown=all"));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void theSiteAndTheWarningsAreThoseOfACleanBuild(Change change) throws IOException {
    assertThat(build(project, "")).isEmpty();
    var before = List.of(List.of(), Folders.contents(project.out));
    project.write(change.path, change.text);
    Workspace clean = new Workspace(temp.resolve("clean")).write("element-list", "lib\n");
    for (String folder : List.of("src", "lib")) {
      Folders.copy(project.home.resolve(folder), clean.home.resolve(folder));
    }

    List<String> warnings = build(project, change.options);

    assertThat(warnings).isEqualTo(build(clean, change.options));
    Folders.assertSame(change.name, project.out, clean.out);
    assertThat(List.of(warnings, Folders.contents(project.out))).isNotEqualTo(before);
  }

  @Test
  void aClassThatADependencyLackedCounts() throws IOException {
    build(project, "");
    Path part = project.home.resolve("library/classes/lib/Part.class");
    Files.move(part, temp.resolve("Part.class"));
    project.compile("classes", "-cp @/library/classes src").assertClean();
    assertThat(project.site().page("p/User.html").select("pre a").eachText())
        .doesNotContain("turn");

    build(project, "");

    assertThat(project.site().page("p/User.html").select("pre a").eachText()).contains("turn");
  }

  @Test
  void aFileThatWasCompiledAloneForAnotherReleaseIsReadAgain() throws IOException {
    Workspace module =
        new Workspace(temp.resolve("module"))
            .write("src/p/A.java", "package p; public class A {}")
            .write("src/p/B.java", "package p; public class B {}");
    module.compile("classes", "--release 16 src").assertClean();
    Folders.copy(module.out, temp.resolve("before"));

    module.compile("classes", "--release 17 src/p/B.java").assertClean();
    module.compile("classes", "--release 16 src").assertClean();

    Folders.assertSame("the first site", module.out, temp.resolve("before"));
  }

  /** javac warns about a class whose annotation it cannot read, once something loads that class. */
  @Test
  void noClassIsLoadedThatTheCommentsDoNotNeed() throws IOException {
    project
        .write("lib/lib/Mark.java", "package lib; public @interface Mark { Level value(); }")
        .write("lib/lib/Level.java", "package lib; public enum Level { HIGH }")
        .write("lib/lib/Marked.java", "package lib; @Mark(Level.HIGH) public class Marked<T> {}")
        .write(
            "lib/lib/Named.java",
            "package lib; public class Named { @Mark(Level.HIGH) static class In {} }")
        .write("lib/lib/Part.java", "package lib; public class Part { public Marked<Part> turn; }")
        .write("src/p/Plain.java", "package p; /** {@link lib.Named} */ public class Plain {}");
    build(project, "");
    Files.delete(project.home.resolve("library/classes/lib/Level.class"));

    assertThat(project.compile("classes", "-cp @/library/classes src").javacs()).isEmpty();
  }

  @Test
  void aModulesSuppressionCounts() throws IOException {
    String descriptor = "@SuppressWarnings(\"docspan:%s\") module m { exports p; }";
    Project module =
        new Project(temp.resolve("module"))
            .write("module-info.java", descriptor.formatted("broken-link"))
            .write("p/A.java", "package p; /** {@link Gone} */ public class A {}");
    module.compile().assertClean();

    module.write("module-info.java", descriptor.formatted("bare-url"));

    assertThat(module.compile().only().text()).startsWith("[docspan:broken-link]");
  }

  /** A wrong line number in the store stays only as long as its file is not checked again. */
  @Test
  void afterAnEditToABodyOrACommentNoOtherFileIsReadOrChecked() throws IOException {
    project.write("src/p/Faulty.java", "package p; /** {@link Gone} */ public class Faulty {}");
    List<String> warnings = build(project, "");
    assertThat(warnings).hasSize(1);
    Store.open(project.out, store -> store.save(withLine(store.findings(), 77)));

    project.write(
        "src/p/Base.java",
        BASE.replace("Another.", "One more.").replace("{}", "{ new Object(); }"));
    assertThat(build(project, "")).isEqualTo(warnings);
    assertThat(storedLines()).containsExactly(77);

    Files.writeString(project.out.resolve(".docspan/findings"), "damaged");
    assertThat(build(project, "")).isEqualTo(warnings);
    assertThat(storedLines()).containsExactly(1);
  }

  @Test
  void afterAnEditToAMemberOnlyTheFilesThatLookIntoItsTypeAreChecked() throws IOException {
    String faulty = "package p; /** https://example.org {@link %s} */ public class %s {}";
    project
        .write("src/p/First.java", faulty.formatted("Base", "First"))
        .write("src/p/Second.java", faulty.formatted("Base#other", "Second"));
    List<String> warnings = build(project, "");
    Store.open(project.out, store -> store.save(withLine(store.findings(), 77)));

    project.write("src/p/Base.java", BASE.replace("other() {}", "other() {} void other(int n) {}"));
    assertThat(build(project, "")).isEqualTo(warnings);
    assertThat(storedLines()).containsExactly(77, 1).inOrder();
  }

  private List<Integer> storedLines() throws IOException {
    return Store.readOnly(project.out).findings().files().values().stream()
        .flatMap(file -> file.findings().stream())
        .map(StoredFindings.Entry::line)
        .toList();
  }

  private static StoredFindings withLine(StoredFindings findings, int line) {
    return new StoredFindings(
        Maps.transformValues(
            findings.files(),
            file ->
                new StoredFindings.OfFile(
                    file.checksum(),
                    file.textHash(),
                    file.lints(),
                    file.key(),
                    Lists.transform(
                        file.findings(),
                        found -> new StoredFindings.Entry(found.item(), line, found.finding())))));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void anySequenceOfEditsGivesTheSiteOfACleanBuild(long seed) throws IOException {
    Project edited = new Project(temp.resolve("edited")).options("json=on");
    RandomProject random = new RandomProject(edited, seed + Long.getLong("docspan.seed", 0));
    for (int step = 0; step < 15; step++) {
      var unused = random.edit();
      Project clean = new Project(temp.resolve("clean" + step)).options("json=on");
      Folders.copy(edited.sources, clean.sources);
      assertThat(edited.compile().docSpans().stream().map(Message::brief).toList())
          .isEqualTo(clean.compile().docSpans().stream().map(Message::brief).toList());
      Folders.assertSame("after step " + step, edited.out, clean.out);
    }
  }
}
