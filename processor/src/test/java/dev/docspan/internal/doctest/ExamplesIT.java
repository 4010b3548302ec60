package dev.docspan.internal.doctest;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import dev.docspan.DocTests;
import dev.docspan.testing.Folders;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the `test` command on `testdata/examples`, where a `//! fails: a … b` after a comment says
 * what the report of its example has. `«text»` in it stands for the file and line of that text.
 */
class ExamplesIT {
  @TempDir Path temp;

  private Project project(boolean modular) throws IOException {
    Project project = new Project(temp.resolve("my project"));
    Folders.copy(Project.ROOT.resolve("testdata/examples"), project.sources);
    if (!modular) {
      Files.delete(project.sources.resolve("module-info.java"));
    }
    return project;
  }

  private Tools.Result test(Project project, String... options)
      throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-jar",
                Project.JAR,
                "test",
                "-cp",
                project.classes.toString(),
                project.out.toString()));
    arguments.addAll(List.of(options));
    return Tools.run(Tools.THIS_JDK, temp, "java", arguments.toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachExampleEndsAsItsFixtureSays(boolean modular) throws Exception {
    Project project = project(modular);
    if (modular) {
      // Neither may change a line's number, or lose an import.
      project.options("source=off");
      for (Path file : Folders.files(project.sources)) {
        Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));
      }
    }
    project.compile().assertClean();
    assertWithMessage("the compile runs no example")
        .that(Files.exists(temp.resolve("ran")))
        .isFalse();
    Tools.Result result = test(project, "--timeout", "3", "--junit-xml", "reports/examples.xml");
    assertThat(Files.exists(temp.resolve("ran"))).isTrue();
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.output()).doesNotContainMatch("(?i)example\\$");

    String text = Files.readString(project.sources.resolve("lib/Till.java"));
    Map<String, Integer> counts = new HashMap<>();
    Matcher member =
        Pattern.compile("public int (\\w+);\\s*(?://! (\\w+)( in a module)?: (.*))?").matcher(text);
    while (member.find()) {
      String verb =
          member.group(2) == null || (member.group(3) != null && !modular)
              ? "passes"
              : member.group(2);
      String status = Map.of("passes", "ok", "fails", "FAILED", "ignored", "ignored").get(verb);
      counts.merge(status, 1, Integer::sum);
      Matcher report =
          Pattern.compile("(?m)^(\\w+) +lib\\.Till#" + member.group(1) + " .*(\\R( .*)?$)*")
              .matcher(result.output());
      assertWithMessage("%s in\n%s", member.group(1), result.output()).that(report.find()).isTrue();
      assertThat(report.group()).startsWith(status);
      for (String part :
          verb.equals("passes")
              ? List.<String>of()
              : Splitter.on(" … ").splitToList(member.group(4).strip())) {
        int before = member.start();
        assertThat(report.group().replace("\r", ""))
            .contains(
                Pattern.compile("«(.*?)»")
                    .matcher(part.replace("\\n", "\n"))
                    .replaceAll(
                        mark ->
                            "Till.java:"
                                + text.substring(0, text.lastIndexOf(mark.group(1), before) + 1)
                                    .lines()
                                    .count()));
      }
    }
    assertThat(result.output().strip())
        .endsWith(
            counts.get("ok")
                + " passed, "
                + counts.get("FAILED")
                + " failed, "
                + counts.get("ignored")
                + " ignored");
    org.w3c.dom.Document xml =
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(temp.resolve("reports/examples.xml").toFile());
    assertThat(xml.getElementsByTagName("failure").getLength()).isEqualTo(counts.get("FAILED"));
    assertThat(xml.getElementsByTagName("skipped").getLength()).isEqualTo(counts.get("ignored"));
  }

  @Test
  void listsFiltersAndTakesPreOnRequest() throws Exception {
    Project project =
        new Project(temp)
            .write(
                "A.java",
                """
                /** <pre>{@code
                 *
                 * assert new A() == null;
                 * }</pre> */
                public class A {
                  /// ```
                  /// class B { public static void main(String[] args) { new A(); } }
                  /// ```
                  /// ```
                  /// class B {}
                  /// ```
                  public A() {}
                  /// ```compile_fail="is not public"
                  /// A.secret++;
                  /// ```
                  static int secret;
                }
                """);
    project.compile().assertClean();
    assertThat(test(project, "--list").output().lines().toList())
        .containsExactly("A#A() (A.java:6)", "A#A() (A.java:9)", "A#secret (A.java:13)")
        .inOrder();
    Tools.Result all = test(project);
    assertThat(all.output()).contains("3 passed, 0 failed, 0 ignored");
    assertThat(all.exitCode()).isEqualTo(0);
    assertThat(test(project, "--pre", "--filter", "A.java:1)").output())
        .containsMatch("A.java:3\\)\\s+0 passed, 1 failed");
    assertThat(test(project, "--filter", "nothing").exitCode()).isEqualTo(2);
  }

  @Test
  void takesOptionsForTheJvm() throws Exception {
    Project project =
        new Project(temp)
            .write(
                "A.java",
                """
                /// ```
                /// assert "on".equals(System.getProperty("till"));
                /// assert jdk.incubator.vector.IntVector.SPECIES_128.length() == 4;
                /// ```
                /// ```
                /// class Idle {}
                /// ```
                public class A {}
                """);
    project.compile().assertClean();
    assertThat(test(project).output()).contains("1 passed, 1 failed");
    assertThat(
            test(
                    project,
                    "--jvm-option",
                    "-Dtill=on",
                    "--jvm-option=--enable-preview",
                    "--jvm-option=-XX:+UseG1GC",
                    "--jvm-option=--add-modules=jdk.incubator.vector")
                .output())
        .containsMatch("\\(A.java:5\\): only compiled.*\\s+2 passed, 0 failed");
  }

  @Test
  void aWrongOptionIsNotBlamedOnTheExamples() throws Exception {
    Project project =
        new Project(temp).write("A.java", "/// ```\n/// new A();\n/// ```\npublic class A {}");
    project.compile().assertClean();
    Tools.Result result = test(project, "--jvm-option=-Xnonsense");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.output()).contains("java does not start with `-Xnonsense`");
  }

  @Test
  void docTestsHasTheOptionsOfTheCommand() throws Throwable {
    Project project =
        new Project(temp)
            .write(
                "A.java",
                """
                public class A {
                  /** <pre>{@code
                   * assert Boolean.getBoolean("till");
                   * }</pre> */
                  public int old;
                  /// ```
                  /// assert false;
                  /// ```
                  public int wrong;
                }
                """);
    project.compile().assertClean();
    DocTests old = DocTests.of(project.out).matching("#old");
    assertThrows(IllegalStateException.class, old::stream);
    try (Stream<DynamicTest> tests = old.includingPre().stream()) {
      assertThrows(AssertionError.class, tests.toList().get(0).getExecutable());
    }
    try (Stream<DynamicTest> tests = old.jvmOptions("-Dtill=true").includingPre().stream()) {
      Iterables.getOnlyElement(tests.toList()).getExecutable().execute();
    }
  }

  @Test
  void aModuleFindsProvidersInModulesAndOnTheClassPath() throws Exception {
    Project project =
        new Project(temp.resolve("api"))
            .write("module-info.java", "module api { exports api; uses api.Ink; }")
            .write(
                "api/Ink.java",
                """
                package api;
                /// ```
                /// assert Ink.count() == 2 : Ink.count();
                /// ```
                public interface Ink {
                  static long count() { return java.util.ServiceLoader.load(Ink.class).stream().map(p -> p.get()).count(); }
                }
                """);
    project.compile().assertClean();
    Project red =
        new Project(temp.resolve("red"))
            .write(
                "module-info.java", "module red { requires api; provides api.Ink with red.Red; }")
            .write("red/Red.java", "package red; public class Red implements api.Ink {}");
    Project blue =
        new Project(temp.resolve("blue"))
            .write("Blue.java", "public class Blue implements api.Ink {}");
    red.javac("-p", project.classes.toString()).compile().assertClean();
    blue.javac("-cp", project.classes.toString()).compile().assertClean();
    Files.writeString(
        Files.createDirectories(blue.classes.resolve("META-INF/services")).resolve("api.Ink"),
        "Blue");
    String path =
        String.join(
            File.pathSeparator,
            project.classes.toString(),
            red.classes.toString(),
            blue.classes.toString());
    assertThat(
            Tools.run(
                    Tools.THIS_JDK,
                    temp,
                    "java",
                    "-jar",
                    Project.JAR,
                    "test",
                    "-cp",
                    path,
                    project.out.toString())
                .output())
        .contains("1 passed, 0 failed");
  }

  @Test
  void aMissingStoreOrLibraryIsNeverAGreenRun() throws Exception {
    Project project =
        new Project(temp)
            .write(
                "p/A.java",
                "package p;\n/// ```compile_fail\n/// new A(1);\n/// ```\npublic class A {}");
    Tools.Result noStore = test(project);
    assertThat(noStore.exitCode()).isEqualTo(2);
    assertThat(noStore.output()).contains("compile the sources with -Xplugin:DocSpan first");
    assertThat(assertThrows(IllegalStateException.class, () -> DocTests.of(project.out).stream()))
        .hasMessageThat()
        .contains("-Xplugin:DocSpan");

    project.compile().assertClean();
    Files.move(project.classes, temp.resolve("elsewhere"));
    assertThat(test(project).output())
        .containsMatch("(?s)package p is not on the class path.*1 failed");
  }

  @Test
  void aStoreOfFormatOneHasLinesToo() throws Exception {
    Project project = new Project(temp);
    Folders.copy(Project.ROOT.resolve("testdata/stores/format-1/site"), project.out);
    List<String> source =
        Files.readAllLines(Project.ROOT.resolve("testdata/stores/format-1/src/keep/Shape.java"));
    List<MatchResult> places =
        Pattern.compile("Shape.java:(\\d+)")
            .matcher(test(project, "--list").output())
            .results()
            .toList();
    assertThat(places).isNotEmpty();
    for (MatchResult place : places) {
      assertThat(source.get(Integer.parseInt(place.group(1)) - 1)).containsMatch("```|@snippet");
    }
  }
}
