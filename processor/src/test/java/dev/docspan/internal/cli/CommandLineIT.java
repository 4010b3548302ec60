package dev.docspan.internal.cli;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Lists;
import dev.docspan.testing.Folders;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** `java -jar docspan.jar`. */
@Tag("oneJdk")
class CommandLineIT {
  @TempDir Path temp;
  private Project project;

  @BeforeEach
  void setUp() throws IOException {
    project =
        new Project(temp)
            .write(
                "a/Base.java",
                "package a; /** <img src='doc-files/i.txt'> */ public interface Base { /** Runs. */ void run(); }")
            .write("a/doc-files/i.txt", "i")
            .write(
                "b/Impl.java",
                "package b; /** A {@link a.Base}. */ public class Impl implements a.Base { public void run() { new Impl().run(); } }");
  }

  private Tools.Result docspan(String arguments) throws IOException, InterruptedException {
    return Tools.run(
        Tools.THIS_JDK,
        temp,
        "java",
        Lists.asList(
                "-jar", Project.JAR, arguments.isEmpty() ? new String[0] : arguments.split(" ", -1))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(strings = {"src", "src/a/Base.java src/b", "sources.jar"})
  void buildGivesThePluginsSiteAndNoClassFile(String sources) throws Exception {
    assertThat(
            Tools.run(Tools.THIS_JDK, temp, "jar", "cf", "sources.jar", "-C", "src", ".")
                .exitCode())
        .isEqualTo(0);
    assertThat(docspan("build --title T --out built " + sources))
        .isEqualTo(new Tools.Result(0, "Documented 2 files in built\n"));
    assertThat(
            Folders.files(temp).stream()
                .filter(file -> file.toString().endsWith(".class"))
                .toList())
        .isEmpty();
    project.options("title=T").compile().assertClean();
    Folders.assertSame(sources, temp.resolve("built"), project.out);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMissingDependencyIsOneWarningAndPlainText(boolean modular) throws Exception {
    project.write(
        "b/User.java",
        "package b; import no.such.Lib; /** {@link Lib} */ public class User extends Lib { public interface I extends Lib {} public class C implements Lib {} /** {@value} */ public static final int K = Lib.K; public void g(Lib<String> l) {} public Lib f(Lib l) { l.g(() -> new Impl()); return new Lib() {}; } }");
    if (modular) {
      project.write("module-info.java", "module m { requires no.such; exports b; }");
    }
    Tools.Result result = docspan("build --out site src");
    assertThat(result.exitCode()).isEqualTo(0);
    assertThat(result.output().lines().filter(line -> line.contains("warning:")).toList())
        .hasSize(1);
    project.site().assertSound(Set.of());
    String page =
        project.site().htmlFiles().stream()
            .filter(name -> name.matches("(m/)?b/User.html"))
            .findFirst()
            .orElseThrow();
    assertThat(project.site().page(page).select(".member h3").eachText())
        .containsAtLeast("public Lib f(Lib l)", "public void g(Lib<String> l)");
    assertThat(project.site().page("src-html/" + page).select("#source a").eachText())
        .doesNotContain("Lib");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      --help; 0; merge
      --version; 0; DocSpan 0.
      build --help; 0; --show=public|protected|package|private
      ''; 2; Usage:
      build; 2; SOURCES
      build --shwo public src; 2; --show
      build --show publc src; 2; `publc` is not a value of `show`
      build nowhere; 2; nowhere: no such file or folder
      build --warn missing-example src; 0; warning: [docspan:missing-example]
      build --allow all --deny missing-example src; 1; error: [docspan:missing-example]
      build --deny missing-example --allow all src; 0; Documented 2 files in docspan
      merge src; 2; needs `--out DIR`
      merge --out all src; 2; src has no .docspan folder
      """)
  void exitCodesAndMessages(String arguments, int exitCode, String message) throws Exception {
    Tools.Result result = docspan(arguments);
    assertThat(result.output()).contains(message);
    assertThat(result.output()).doesNotContain("\tat ");
    assertThat(result.exitCode()).isEqualTo(exitCode);
  }

  @Test
  void mergeGivesTheSiteOfOneCompileWithoutTheSources() throws Exception {
    project.options("title=All").compile().assertClean();
    for (String half : List.of("a/Base.java", "b/Impl.java")) {
      project
          .run(
              List.of(project.sources.resolve(half)),
              project.classes,
              "html=off out=" + temp.resolve(half.substring(0, 1)))
          .assertClean();
    }
    assertThat(Folders.contents(temp.resolve("a"))).isEmpty();
    Folders.deleteFiles(project.sources, name -> true);
    assertThat(docspan("merge --title All --out merged b a").exitCode()).isEqualTo(0);
    Folders.assertSame("merged", temp.resolve("merged"), project.out);
    assertThat(docspan("merge --title All --out merged b").exitCode()).isEqualTo(0);
    assertThat(Files.exists(temp.resolve("merged/a"))).isFalse();
  }

  @Test
  void aConfigFileAppliesInOrderWithPathsFromItsOwnFolder() throws IOException {
    Path config = Files.createDirectories(temp.resolve("conf")).resolve("docspan.properties");
    Files.writeString(
        config,
        "\ufeffout = ../site\r\ntitle = Größe tools \r\ndeny = all\r\nallow = all\r\nversion = 1\r\n");
    project
        .run(project.javaFiles(), project.classes, "config=" + config + " version=2")
        .assertClean();
    assertThat(project.site().page("index.html").select(".sidebar .brand, .version").eachText())
        .containsExactly("Größe tools", "2");
  }

  @Test
  void buildExpandsAWildcardAndPassesOverALoopOfLinks() throws Exception {
    project.compilePlain(project.javaFiles(), project.classes).assertClean();
    Files.createDirectories(temp.resolve("lib"));
    assertThat(
            Tools.run(Tools.THIS_JDK, temp, "jar", "cf", "lib/dep.jar", "-C", "classes", ".")
                .exitCode())
        .isEqualTo(0);
    project.write(
        "../more/c/C.java", "package c; /** {@link Nowhere} */ public class C extends b.Impl {}");
    Files.createSymbolicLink(temp.resolve("more/c/up"), Path.of(".."));
    Files.createSymbolicLink(temp.resolve("more/again"), Path.of("c"));
    Tools.Result result = docspan("build --deny broken-link --class-path lib/* --out site more");
    assertThat(result.output()).containsMatch("(?s)error: .docspan:broken-link.*Documented 1 file");
    assertThat(result.exitCode()).isEqualTo(1);
  }
}
