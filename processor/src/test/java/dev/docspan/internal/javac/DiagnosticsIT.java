package dev.docspan.internal.javac;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What reaches the console of the real `javac` command when it drops messages. */
class DiagnosticsIT {
  @TempDir Path temp;

  private String javac(String source, String options, String... flags) throws Exception {
    Files.writeString(temp.resolve("A.java"), source);
    Files.writeString(temp.resolve("blocked"), "");
    List<String> arguments =
        new ArrayList<>(
            List.of("-processorpath", Project.JAR, "-Xplugin:DocSpan " + options, "A.java"));
    arguments.addAll(List.of(flags));
    return Tools.run(Tools.THIS_JDK, temp, "javac", arguments.toArray(String[]::new)).output();
  }

  private static String fields(int count, String field) {
    return IntStream.range(0, count)
        .mapToObj(field::formatted)
        .collect(joining("\n", "public class A {\n", "}"));
  }

  @Test
  void findingsThatJavacCutsAreCounted() throws Exception {
    assertThat(javac(fields(150, "/** {@link No} */ public int f%d;"), ""))
        .contains("javac is only showing 100 of DocSpan's 150 findings");
    assertThat(
            javac(
                fields(60, "/** {@link No} */ public java.util.List f%d;"), "", "-Xlint:rawtypes"))
        .contains("only showing 40 of DocSpan's 60");
    assertThat(javac(fields(100, "/** {@link No} */ public int f%d;"), ""))
        .doesNotContain("only showing");
  }

  @ParameterizedTest
  @CsvSource({"'', -g", "'', -Xlint:rawtypes", "'', -nowarn", "allow=internal, -nowarn"})
  void aFailureToWriteIsPrintedExactlyOnce(String options, String flag) throws Exception {
    assertThat(
            javac(fields(100, "java.util.List f%d;"), "out=blocked/site " + options, flag)
                .lines()
                .filter(line -> line.contains("could not write the site"))
                .toList())
        .hasSize(1);
  }

  @Test
  void aBuildToolThatFormatsMessagesLaterGetsTheirNumber() throws IOException {
    Path source =
        Files.writeString(temp.resolve("A.java"), fields(150, "/** {@link No} */ public int f%d;"));
    JavaCompiler compiler = javax.tools.ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> collected = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
      assertThat(
              compiler
                  .getTask(
                      null,
                      files,
                      collected,
                      List.of(
                          "-processorpath",
                          Project.JAR,
                          "-Xplugin:DocSpan out=" + temp.resolve("site")),
                      null,
                      files.getJavaFileObjects(source))
                  .call())
          .isTrue();
    }
    assertThat(Iterables.getLast(collected.getDiagnostics()).getMessage(Locale.ROOT))
        .contains("DocSpan has 150 findings");
  }

  @Test
  void theDefaultFolderFollowsTheFilesThatJavacWasGiven() throws IOException {
    Workspace both =
        new Workspace(temp)
            .write("alpha/pom.xml", "")
            .write("web/pom.xml", "")
            .write("alpha/src/a/Lib.java", "package a; public class Lib {}")
            .write("web/src/w/Web.java", "package w; public class Web { a.Lib l; }");
    new Project(temp)
        .javac("-sourcepath", temp.resolve("alpha/src").toString())
        .run(List.of(both.home.resolve("web/src/w/Web.java")), temp.resolve("classes"), "")
        .assertClean();
    assertThat(Files.exists(temp.resolve("web/target/docspan/w/Web.html"))).isTrue();
    assertThat(Files.exists(temp.resolve("alpha/target"))).isFalse();
  }
}
