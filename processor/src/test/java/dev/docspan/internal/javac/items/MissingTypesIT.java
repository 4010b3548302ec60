package dev.docspan.internal.javac.items;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Pages;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** `build` shows a name that does not resolve as it was written, and as plain text. */
class MissingTypesIT {
  @TempDir Path temp;
  private Project project;
  private Pages site;

  @BeforeEach
  void setUp() {
    project = new Project(temp);
    site = project.site();
  }

  @Test
  void typesKeepTheirHeaders() throws Exception {
    List<String> headers =
        List.of(
            "class A0<T> extends Source<T>",
            "class A1<T> extends Source<List<? extends T>, int[], Sink<T>[]>",
            "class A2<T> implements Sink<Source<?>>, Comparable<Sink<T>>, Plain",
            "interface A3<T> extends Sink<T>, Plain",
            "class A4 extends A0<String> implements A3<String>",
            "class A5 extends Source.Part<String> implements absent.Sink<String>, java.util.Absent",
            "class A6<A extends Source<A>, B extends Plain & Comparable<B>>",
            "class A7<C extends Number & Sink<C> & Runnable, D extends List<Plain> & Runnable>",
            "enum A8 implements Sink<A8>",
            "record A9<T>(Source<T> first, List<Sink<T>> second, Sink<T>... rest) implements Plain",
            "sealed interface A10 permits Gone, absent.Far");
    for (int i = 0; i < headers.size(); i++) {
      write("A" + i, "@Absent(1) public " + headers.get(i) + " {}");
    }
    write(
        "Shown",
        "class Hidden<T> extends Source<T> implements Sink<T> {}"
            + " public class Shown extends Hidden<String> {}");
    build();
    for (int i = 0; i < headers.size(); i++) {
      assertThat(header("A" + i)).isEqualTo("public " + headers.get(i));
    }
    assertThat(header("Shown"))
        .isEqualTo("public class Shown extends Source<String> implements Sink<String>");
    assertThat(members("A9"))
        .containsAtLeast(
            "public A9(Source<T> first, List<Sink<T>> second, Sink<T>... rest)",
            "public List<Sink<T>> second()");
  }

  @Test
  void membersKeepTheirSignatures() throws Exception {
    List<String> members =
        List.of(
            "public Source<String>.Inner<Long> inner",
            "public Source.Part part",
            "public void same(a.Same s)",
            "public void same(b.Same s)",
            "public void all(Sink<String>... all)",
            "public void all(Source<String>[][] all)",
            "public <E extends Sink<E> & Runnable> E bound(E e)",
            "public <X extends Failure> void fail() throws Failure, X");
    write(
        "A",
        "public class A { "
            + String.join("; ", members)
            + "; public class In<U> extends Source<U> {} }");
    write("Compact", "public record Compact(@Absent Source<String> first) { public Compact {} }");
    build();
    assertThat(members("A")).containsAtLeastElementsIn(members);
    assertThat(page("A").select("[id]").eachAttr("id")).contains("bound(Sink)");
    assertThat(header("A.In")).isEqualTo("public class In<U> extends Source<U>");
    assertThat(header("Compact")).isEqualTo("public record Compact(Source<String> first)");
    assertThat(members("Compact")).contains("public Source<String> first()");
  }

  @Test
  void aTypeOnTheClassPathMayLackItsSupertypes() throws Exception {
    compileHalfALibrary();
    write("A", "public class A<T> extends Middle<List<T>> implements Side { public T get; }");
    build();
    assertThat(header("A")).isEqualTo("public class A<T> extends Middle<List<T>> implements Side");
    assertThat(members("A")).contains("public T get");
  }

  @Test
  void annotationsKeepTheirValues() throws Exception {
    write(
        "Mark",
        """
        @java.lang.annotation.Documented
        public @interface Mark {
          String value() default Source.NAME;
          Class<?>[] types() default {Source.class, String.class};
          Level level() default Level.HIGH;
        }
        """);
    String mark = "@Mark(types = Source.class, level = Level.LOW)";
    write("A", mark + " public class A { @Mark(Source.A + 1) public int a; }");
    build();
    assertThat(members("Mark"))
        .containsExactly(
            "String value() default Source.NAME",
            "Class<?>[] types() default {Source.class, String.class}",
            "Level level() default Level.HIGH");
    assertThat(header("A")).isEqualTo(mark + " public class A");
    assertThat(members("A")).contains("@Mark(Source.A + 1) public int a");
  }

  /** The javac of JDK 17 crashes on B. */
  @Test
  void aCrashOfJavacLosesNoType() throws Exception {
    compileHalfALibrary();
    write("A", "public class A {}");
    write("B", "public class B extends lib.Middle<String> implements lib.Side { public int b; }");
    write("C", "public class C {}");
    build();
    assertThat(header("B").replace("lib.", ""))
        .isEqualTo("public class B extends Middle<String> implements Side");
    assertThat(members("B")).contains("public int b");
    assertThat(site.htmlFiles()).containsAtLeast("src-html/p/A.html", "src-html/p/C.html");
  }

  @Test
  void varMayStandForAnUnknownType() throws Exception {
    write("A", "public class A { void f(Gone gone) { for (var part : gone.parts()) {} } }");
    build();
    assertThat(site.page("src-html/p/A.html").select("#source a").eachText()).doesNotContain("var");
  }

  private void compileHalfALibrary() throws IOException {
    Project library =
        new Project(temp.resolve("library"))
            .write("gone/Top.java", "package gone; public class Top<T> {}")
            .write("gone/Edge.java", "package gone; public interface Edge<T> {}")
            .write("lib/Side.java", "package lib; public interface Side extends gone.Edge<Side> {}")
            .write(
                "lib/Middle.java",
                """
                package lib;
                import gone.*;
                public class Middle<T> extends Top<T> implements Edge<T> {
                  public <X extends Top<X> & Edge<X>> void take(Edge<? extends X> edge) {}
                }
                """);
    library.compilePlain(library.javaFiles(), project.classes).assertClean();
    Folders.deleteFiles(project.classes.resolve("gone"), name -> true);
  }

  private void write(String name, String code) throws IOException {
    project.write(
        "p/" + name + ".java",
        "package p; import absent.Source; import java.util.*; import lib.*; " + code);
  }

  private void build() throws Exception {
    Tools.Result result =
        Tools.docSpan(temp, "build", "--class-path", "classes", "--out", "site", "src");
    assertWithMessage(result.output()).that(result.exitCode()).isEqualTo(0);
    assertThat(result.output()).contains("some names do not resolve");
    assertThat(result.output()).doesNotContain("docspan:internal");
    site.assertSound(Set.of());
    for (String path : site.htmlFiles()) {
      assertThat(site.page(path).text()).doesNotContainMatch("<any>|<error>");
      for (String link : site.page(path).select("a").eachAttr("href")) {
        assertThat(link).doesNotContainMatch("/(Source|Sink|Plain|Absent|Gone)\\.");
      }
    }
  }

  private Document page(String type) throws IOException {
    return site.page("p/" + type + ".html");
  }

  private String header(String type) throws IOException {
    return page(type).expectFirst("pre").text().replaceAll("\\s+", " ");
  }

  private List<String> members(String type) throws IOException {
    return page(type).select(".member h3").eachText();
  }
}
