package dev.docspan.internal.index.history;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.internal.config.Options;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.layout.SiteLayout;
import dev.docspan.internal.model.Library;
import dev.docspan.internal.pipeline.OwnIndex;
import dev.docspan.internal.store.Store;
import dev.docspan.testing.Outcome;
import dev.docspan.testing.Project;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the list of changes says of two releases. */
class ChangesTest {
  @TempDir Path temp;

  private Workspace project;

  @BeforeEach
  void start() {
    project = new Workspace(temp);
  }

  /** Each source is a path without `.java`, a space and what follows the line of its package. */
  private void write(String folder, String... sources) throws IOException {
    for (String source : sources) {
      String path = source.substring(0, source.indexOf(' '));
      String text = source.substring(path.length());
      String line =
          path.contains("/") ? " package " + path.substring(0, path.indexOf('/')) + ";" : "";
      project.write(
          folder + "/" + path + ".java", path.endsWith("package-info") ? text + line : line + text);
    }
  }

  private Project compile(String version, String... sources) throws IOException {
    write(version + "/src", sources);
    Project old =
        new Project(temp.resolve(version)).javac("-cp", temp.resolve("dep/classes").toString());
    old.compilePlain(old.javaFiles(), old.classes).assertClean();
    return old;
  }

  private void pack(String version) {
    assertThat(
            ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "cfM",
                    temp.resolve(version + ".jar").toString(),
                    "-C",
                    temp.resolve(version + "/classes").toString(),
                    "."))
        .isEqualTo(0);
  }

  private void release(String version, String... sources) throws IOException {
    compile(version, sources);
    pack(version);
  }

  private Outcome build(String options, String... sources) throws IOException {
    write("src", sources);
    return project
        .options("json=on version=2.0 baseline=1.0:@/1.0.jar " + options)
        .compile("classes", "-cp @/dep/classes src");
  }

  private List<String> listed() throws IOException {
    return project.site().page("new-list.html").select("main h2, main dt").eachText();
  }

  private List<String> changed() throws IOException {
    return project.site().page("new-list.html").select("main dd:has(.was)").eachText();
  }

  @Test
  void anOverrideOfADependencysMethodIsNotNewBetweenAnyTwoVersions() throws IOException {
    compile(
        "dep",
        "d/Hose public class Hose { public void roll() {} }",
        "d/Parts public class Parts { public static class Pipe<T> extends Hose { public void open() {} public void accept(T t) {} } }");
    String tap = "p/Tap public class Tap extends d.Parts.Pipe<String> { %s }";
    release("1.0", tap.formatted(""));
    release("1.5", tap.formatted("public void open() {}"));
    build(
            "baseline=1.5:@/1.5.jar",
            tap.formatted(
                "public void roll() {} public void accept(String s) {} public void drip() {}"))
        .assertClean();
    assertThat(listed()).containsExactly("Added after 1.5, by 2.0", "void Tap.drip()");
  }

  @Test
  void onlyExportedPackagesCount() throws IOException {
    String[] both = {
      "api/Api public class Api {}",
      "opening/Opened public class Opened {}",
      "closing/Closed public class Closed {}"
    };
    write("1.0/src", both);
    Project old =
        new Project(temp.resolve("1.0"))
            .write("impl/Scratch.java", "package impl; public class Scratch {}")
            .write("module-info.java", "module m { exports api; exports closing; }");
    old.compilePlain(old.javaFiles(), old.classes).assertClean();
    pack("1.0");
    build("", both).assertClean();
    assertThat(listed()).isEmpty();
    build("", "module-info module m { exports api; exports opening; }").assertClean();
    assertThat(listed())
        .containsExactly(
            "Added after 1.0, by 2.0",
            "package opening",
            "class Opened",
            "Removed after 1.0, by 2.0",
            "package closing",
            "class Closed")
        .inOrder();
    assertThat(project.site().page("m/opening/package-summary.html").select(".since").eachText())
        .containsExactly("added after 1.0", "added after 1.0");
    assertThat(project.site().page("m/api/package-summary.html").select(".since")).isEmpty();
  }

  @Test
  void dollarsAndRawTypesAreReadRightly() throws IOException {
    String same =
        "p/Gen$Types public class Gen$Types { public static class In$ner {} public Object o = new Object() {}; }";
    release(
        "1.0",
        same,
        "p/Rank public class Rank implements Comparable { public int compareTo(Object o) { return 0; } }");
    build(
            "",
            same,
            "p/Rank public class Rank implements Comparable<Rank> { public int compareTo(Rank o) { return 0; } }")
        .assertClean();
    assertThat(listed())
        .containsExactly(
            "Added after 1.0, by 2.0",
            "int Rank.compareTo(Rank)",
            "Changed after 1.0, by 2.0",
            "class Rank",
            "Removed after 1.0, by 2.0",
            "int Rank.compareTo(Object)")
        .inOrder();
  }

  @Test
  void aDamagedNestedClassIsADamagedJar() throws IOException {
    String source = "p/A public class A { public static class N {} }";
    Path nested = compile("1.0", source).classes.resolve("p/A$N.class");
    Files.write(nested, Arrays.copyOf(Files.readAllBytes(nested), 60));
    pack("1.0");
    assertThat(build("", source).only().text()).endsWith("its p/A$N.class is damaged");
    assertThat(project.site().text("api.json")).doesNotContain("\"changes\"");
  }

  @Test
  void whatWasHiddenIsNotRemoved() throws IOException {
    String mark = "p/Internal public @interface Internal {}";
    write(
        "1.0/src",
        mark,
        "q/package-info @p.Internal",
        "q/Q public class Q {}",
        "p/Shy /** @hidden */ public class Shy {}",
        "r/Left public class Left {}",
        "p/A public class A { /** @hidden */ public void shy() {} public void gone() {} }");
    Workspace old = new Workspace(temp.resolve("1.0")).options("html=off");
    old.compile("classes", "src").assertClean();
    pack("1.0");
    build("hide=@Internal", mark, "p/A public class A {}").assertClean();
    assertThat(listed())
        .containsExactly(
            "Removed after 1.0, by 2.0",
            "void A.shy()",
            "void A.gone()",
            "class Shy",
            "package r",
            "class Left");

    SiteIndex index =
        new SiteIndex(SiteLayout.modelsOf(Store.readOnly(old.out)), Map.of(), Options.defaults());
    try (FileSystem jar =
        FileSystems.newFileSystem(Files.write(temp.resolve("index.jar"), OwnIndex.jarOf(index)))) {
      Files.copy(
          jar.getPath(Library.resource("p")),
          Files.createDirectories(old.home.resolve("classes/" + Library.FOLDER))
              .resolve("p.index"));
    }
    pack("1.0");
    build("").assertClean();
    assertThat(listed()).containsExactly("Removed after 1.0, by 2.0", "void A.gone()");
  }

  @Test
  void anItemsOwnVersionCountsWhereItFits() throws IOException {
    release("1.0", "p/A public class A { public void a() {} }");
    build(
            "allow=wrong-since",
            """
        p/A public class A {
          /** @since 0.1 */ @Deprecated(since = "1.2") public void a() {}
          /** @since 1.5 */ public void b() {}
          /** @since 2 */ public void c() {}
          /** @since 0.9 */ public void d() {}
          public void e() {}
        }""")
        .assertClean();
    assertThat(listed())
        .containsExactly(
            "Added in 2",
            "void A.c()",
            "Added in 1.5",
            "void A.b()",
            "Added after 1.0, by 2.0",
            "void A.d()",
            "void A.e()",
            "Deprecated in 1.2",
            "void A.a()")
        .inOrder();
    assertThat(project.site().page("p/A.html").getElementById("a()").select(".badge").eachText())
        .containsExactly("deprecated", "added in 0.1");
  }

  @Test
  void bothDeclarationsOfWhatChangedAreShown() throws IOException {
    release(
        "1.0",
        "p/Oops public class Oops extends IllegalStateException {}",
        "p/Kind public enum Kind { A }",
        "p/Shape public interface Shape {}",
        "old/Tool public class Tool { public void use() {} public int size() { return 0; } public void gone() {} }",
        "old/Node public class Node { public int a; }",
        """
        p/A public class A<T> {
          public static final String NAME = "a  b";
          public java.util.Date when() { return null; }
          public void read() {}
          public void make() {}
          public java.util.List<?> same(T t) throws Oops { return null; }
        }""");
    build(
            "",
            "p/Oops public class Oops extends IllegalStateException {}",
            "p/Kind public enum Kind { A {} }",
            "p/Shape public sealed interface Shape permits Dot {} record Dot() implements Shape {}",
            "fresh/Tool public class Tool { public void use() {} public long size() { return 0; } }",
            "fresh/Node public class Node { public int b; }",
            """
        p/A public abstract class A<E> implements Cloneable {
          public static final String NAME = "<c>";
          public java.sql.Date when() { return null; }
          public void read() throws java.io.IOException {}
          public Object clone() { return null; }
          public static final synchronized void make() {}
          public @Deprecated java.util.List<?> same(E e) throws ArithmeticException { return null; }
        }""")
        .assertClean();
    assertThat(changed())
        .containsExactly(
            "abstract supertypes was public class A<T> now public abstract class A<E> implements Cloneable",
            "value was public static final String NAME = \"a b\" now public static final String NAME = \"<c>\"",
            "result was public java.util.Date when() now public java.sql.Date when()",
            "exceptions was public void read() now public void read() throws IOException",
            "static final was public void make() now public static final void make()",
            "result was public int size() now public long size()",
            "access exceptions was protected Object clone() throws CloneNotSupportedException now public Object clone()",
            "sealed was public interface Shape now public sealed interface Shape",
            "package was public class old.Tool now public class fresh.Tool");
    assertThat(listed().stream().filter(row -> row.matches("class (Tool|Node)")))
        .containsExactly("class Node", "class Tool", "class Node")
        .inOrder();
    assertThat(listed()).contains("void Tool.gone()");
    assertThat(project.site().text("api.json"))
        .contains("\"aspects\":[\"exceptions\"],\"before\":\"public void read()\"");
    project.site().assertSound(Set.of());
  }

  @Test
  void theTagsThatFixWritesAreAccepted() throws IOException {
    release("1.0", "p/A public class A { public static final int LOW = 1; public void back() {} }");
    release("1.5", "p/A public class A { public static final int LOW = 1; }");
    String options = "baseline=1.5:@/1.5.jar warn=missing-since";
    assertThat(
            build(
                    options,
                    "p/A public class A {\n/** Limits. */\npublic static final int LOW = 1, HIGH = 2;\n/** Is back. */\npublic void back() {} }")
                .docSpans())
        .hasSize(2);
    assertThat(project.command("fix @/site").output())
        .isEqualTo("Fixed 1 warning in 1 file; 1 left\n");
    assertThat(build(options).only().text()).contains("declare it by itself");
    build(
            "baseline=1.5:@/1.5.jar",
            "p/A public class A { /** @since 1.0 */ public void back() {} }")
        .assertClean();
  }

  @ParameterizedTest
  @CsvSource({"V2.0, 2.0", "release-2.0, 2.0", "2024-01-15, 2024-01-15"})
  void aVersionMayBeADateOrHaveAWordInFront(String version, String tag) throws IOException {
    release("1.0", "p/A public class A {}");
    assertThat(
            build(
                    "warn=missing-since baseline=r0.9:@/1.0.jar version=" + version,
                    "p/A public class A { /** New. */ public void f() {} }")
                .only()
                .text())
        .endsWith("@since " + tag + "`");
  }
}
