package dev.docspan.internal.javac;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Outcome;
import dev.docspan.testing.Project;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** DocSpan inside compiles that fail, are strict, or are set up in unusual ways. */
class HarmlessIT {
  private static final String BROKEN_LINK = "/** {@link Nowhere} */ public class A {}";

  @TempDir Path temp;
  private Project project;

  @BeforeEach
  void setUp() {
    project = new Project(temp);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "public class B { int x = y; }",
        "public class B { Missing x; }",
        "public class B { int x ",
        "public class B {} class C { int f() {} }",
        "/* never closed"
      })
  void aFailedCompileReportsTheSameErrorsAndKeepsTheGoodPages(String broken) throws IOException {
    project
        .write("A.java", "public class A { public B b; }")
        .write("B.java", "/** Good. */ public class B {}")
        .compile()
        .assertClean();
    Folders.copy(project.out, temp.resolve("good"));
    project.write("B.java", "/** {@link Nowhere} */ " + broken).options("deny=all");
    for (List<Path> files :
        List.of(project.javaFiles(), List.of(project.sources.resolve("B.java")))) {
      Outcome outcome = project.compile(files);
      assertThat(outcome.succeeded()).isFalse();
      assertThat(outcome.docSpans()).isEmpty();
      assertThat(outcome.javacs()).isEqualTo(project.compilePlain(files, project.classes).javacs());
      Folders.assertSame("the site", project.out, temp.resolve("good"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/** Bad. */ @Missing package p;",
        "/** Bad. */ package p; import q.Missing;",
        "/** Bad. */ package p"
      })
  void aBrokenPackageInfoKeepsItsGoodPage(String broken) throws IOException {
    project.write("p/package-info.java", "/** Good. */ package p;").compile().assertClean();
    assertThat(project.write("p/package-info.java", broken).compile().succeeded()).isFalse();
    assertThat(project.site().page("p/package-summary.html").select(".text").text())
        .isEqualTo("Good.");
  }

  @ParameterizedTest
  @CsvSource({
    "'', -g, true, WARNING",
    "'', -Werror, false, WARNING",
    "deny=broken-link, -g, false, ERROR"
  })
  void onlyDenyAndWerrorFailTheCompileAndNeitherChangesItsClasses(
      String options, String flag, boolean succeeds, Diagnostic.Kind kind) throws IOException {
    Outcome outcome =
        project
            .write("A.java", BROKEN_LINK)
            .write("B.java", "class B {}")
            .options(options)
            .javac(flag)
            .compile();
    assertThat(outcome.succeeded()).isEqualTo(succeeds);
    assertThat(outcome.only().kind()).isEqualTo(kind);
    assertThat(Folders.contents(project.classes).keySet()).containsExactly("A.class", "B.class");
  }

  @Test
  void aWrongOptionIsOneErrorWithoutAPosition() throws IOException {
    Outcome outcome =
        project
            .write("A.java", "class A {}")
            .write("B.java", "class B {}")
            .options("shwo=public")
            .compile();
    assertThat(outcome.succeeded()).isFalse();
    assertThat(outcome.messages()).hasSize(1);
    assertThat(outcome.only().line()).isEqualTo(Diagnostic.NOPOS);
    assertThat(outcome.only().text())
        .matches("\\[docspan] there is no option called `shwo`\\s+help: write `show=public`");
    assertThat(Files.exists(project.out)).isFalse();
  }

  @Test
  void aLinkNeverMakesJavacCompileOrCheckAnotherFile() throws IOException {
    project
        .write(
            "p/A.java",
            "package p; /** {@link Unused#f(int)} {@link q.Broken} {@link r.Elsewhere#n} {@link String} */ public class A {}")
        .write("p/Unused.java", "package p; public class Unused { public void f(int n) {} }")
        .write("q/Broken.java", "package q; import no.Such; public class Broken { Such such; }")
        .write(
            "../other/r/Elsewhere.java",
            "package r; public class Elsewhere extends Missing { public int n; }")
        .javac("-sourcepath", project.sources + File.pathSeparator + temp.resolve("other"));
    project.compile("p/A.java").assertClean();
    assertThat(Folders.contents(project.classes).keySet()).containsExactly("p/A.class");
    project.site().assertSound(Set.of());
  }

  @ParameterizedTest
  @CsvSource({
    "-proc:none, true",
    "-proc:only, false",
    "-Xlint:processing, true",
    "-XDcompilePolicy=simple, true",
    "--release=8, true"
  })
  void underEachModeOfJavac(String flag, boolean documented) throws IOException {
    project
        .write(
            "A.java",
            "/** A {@link String}. */ @Deprecated public class A { public java.util.List<String> all; }")
        .javac(flag, "-Xlint:-options", "-Werror");
    Outcome outcome = project.compile();
    assertThat(outcome.messages())
        .isEqualTo(project.compilePlain(project.javaFiles(), temp.resolve("plain")).messages());
    assertThat(project.site().has("A.html")).isEqualTo(documented);
    if (documented) {
      assertThat(
              project.site().page("A.html").select("a[href^=https][href$='/java/util/List.html']"))
          .isNotEmpty();
    }
  }

  @Test
  void aDependencyWhoseOwnDependencyIsMissing() throws IOException {
    project
        .write("Gone.java", "public class Gone {}")
        .write(
            "Lib.java",
            "public class Lib { public Gone make(Gone[] g) { return null; } public static class In extends Gone {} }");
    project.compilePlain(project.javaFiles(), project.classes);
    Folders.deleteFiles(temp, name -> name.contains("Gone.") || name.endsWith(".java"));
    project
        .write("A.java", "/** {@link Lib#make} {@link Lib.In} */ public class A extends Lib {}")
        .compile()
        .assertClean();
    assertThat(project.site().page("A.html").select(".inherited li").eachText())
        .contains("Gone make(Gone[])");
  }

  /** Adds a file in its first round, so that javac enters the others again. */
  @SupportedAnnotationTypes("*")
  public static final class Generator extends AbstractProcessor {
    private boolean done;

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latest();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!done) {
        done = true;
        try (Writer out = processingEnv.getFiler().createSourceFile("Made").openWriter()) {
          out.write("/** Generated. */ public class Made {}");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  @Test
  void generatedFilesGetPagesAndRoundsRepeatNothing() throws IOException {
    project
        .write(
            "A.java",
            "/** {@link Made} {@link Nowhere} */ public record A(@java.lang.Deprecated Made made) {}")
        .javac("-processor", Generator.class.getName());
    assertThat(project.compile().only().text()).contains("`Nowhere`");
    assertThat(project.site().page("src-html/A.html").select("#source a[href='Made.html#Made']"))
        .hasSize(2);
    assertThat(project.site().page("src-html/A.html").select("#source a[href$='Deprecated.html']"))
        .hasSize(1);
    assertThat(project.site().page("Made.html").select(".text").text()).isEqualTo("Generated.");
  }

  @Test
  void testSourcesStayOutOfTheSite() throws IOException {
    project
        .write("main/java/A.java", "public class A {}")
        .write("test/java/ATest.java", "/** {@link Nowhere} */ public class ATest {}")
        .compile()
        .assertClean();
    assertThat(
            project.site().htmlFiles().stream()
                .filter(name -> name.matches(".*A\\w*\\.html"))
                .toList())
        .containsExactly("A.html", "class-use/A.html", "src-html/A.html");
  }

  @Test
  void namesInAnyScriptReachPackagesImportsAndUrls() throws IOException {
    assumeTrue(
        System.getProperty("sun.jnu.encoding").equals("UTF-8"),
        "needs a locale that can spell the file names");
    project
        .write("größe/名前.java", "package größe; public class 名前 { public static int nüll; }")
        .write("A.java", "import größe.名前; /** {@link 名前#nüll} */ public class A {}")
        .compile()
        .assertClean();
    assertThat(project.site().page("A.html").select(".text a").attr("href"))
        .isEqualTo("größe/名前.html#nüll");
    assertThat(project.site().has("src-html/größe/名前.html")).isTrue();
    project.site().assertSound(Set.of());
  }

  @Test
  void aFailureInsideAListenerIsOneWarningAndTheOtherFilesGoOn() throws IOException {
    class Vanishing extends SimpleJavaFileObject {
      private final String text;

      Vanishing(String name, String text) {
        super(URI.create("memory:///" + name + ".java"), Kind.SOURCE);
        this.text = text;
      }

      // javac's parser asks with `false`, and DocSpan with `true`.
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        if (ignoreEncodingErrors && text.contains("Bad")) {
          throw new IllegalStateException("vanished");
        }
        return text;
      }
    }
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> options =
        List.of(
            "-d",
            Files.createDirectories(project.classes).toString(),
            "-Xplugin:DocSpan out=" + project.out);
    List<Vanishing> files =
        List.of(
            new Vanishing("Bad", "public class Bad {}"),
            new Vanishing("Good", "public class Good {}"));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, diagnostics, options, null, files)
                .call())
        .isTrue();
    assertThat(diagnostics.getDiagnostics()).hasSize(1);
    assertThat(diagnostics.getDiagnostics().get(0).getMessage(Locale.ROOT))
        .containsMatch("^\\[docspan:internal] could not read /Bad.java: .*vanished");
    assertThat(project.site().has("src-html/Good.html")).isTrue();
    assertThat(Folders.contents(project.classes).keySet())
        .containsExactly("Bad.class", "Good.class");
  }

  @Test
  void optionsStayText() throws IOException {
    project
        .write("A.java", "public class A {}")
        .options("title=</title><script>x</script> version=<img/src=x/onerror=y>")
        .compile()
        .assertClean();
    project.site().assertSound(Set.of());
    assertThat(project.site().page("A.html").title()).isEqualTo("A – </title><script>x</script>");
  }
}
