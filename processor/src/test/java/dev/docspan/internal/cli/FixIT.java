package dev.docspan.internal.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FixIT {
  private static final String FAULTY =
      """
      /** %s: a List<String>, like {@link String#lenght()}. */
      public class A {
        /** @retrun %<s */
        public int size() { return 0; }
      }""";
  private static final String MENDED =
      FAULTY
          .replace("List<String>", "{@code List<String>}")
          .replace("lenght", "length")
          .replace("retrun", "return");

  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({"UTF-8, 😀 Größe", "ISO-8859-1, Größe", "Shift_JIS, 表の大きさ", "UTF-16, Größe"})
  void itKeepsTheEncodingAndTheLineEnds(Charset charset, String words) throws Exception {
    Project project = new Project(temp).encoding(charset).write("A.java", "");
    Path file = project.sources.resolve("A.java");
    Files.writeString(file, FAULTY.formatted(words).replace("\n", "\r\n"), charset);
    assertThat(project.compile().docSpans()).hasSize(3);

    assertThat(Tools.docSpan(temp, "fix", "site"))
        .isEqualTo(new Tools.Result(0, "Fixed 3 warnings in 1 file" + System.lineSeparator()));

    assertThat(Files.readAllBytes(file))
        .isEqualTo(MENDED.formatted(words).replace("\n", "\r\n").getBytes(charset));
    project.compile().assertClean();
  }

  @Test
  void aDryRunPrintsADiffAndChangesNothing() throws Exception {
    Project project = new Project(temp).write("A.java", FAULTY.formatted("Size"));
    project.compile();

    assertThat(Tools.docSpan(temp, "fix", "--dry-run", "site").output())
        .startsWith(
            """
        --- a/src/A.java
        +++ b/src/A.java
        @@ -1,5 +1,5 @@
        -/** Size: a List<String>, like {@link String#lenght()}. */
        +/** Size: a {@code List<String>}, like {@link String#length()}. */
         public class A {
        -  /** @retrun Size */
        +  /** @return Size */
           public int size() { return 0; }
         }
        \\ No newline at end of file
        Would fix 3 warnings in 1 file""");
    assertThat(Files.readString(project.sources.resolve("A.java")))
        .isEqualTo(FAULTY.formatted("Size"));
  }

  @Test
  void itSkipsAChangedFileAndLeavesChoicesToTheAuthor() throws Exception {
    String choices =
        "/// [level], [Nothing] and <strog>.\npublic class B { public int level; public void level() {} }";
    Project project =
        new Project(temp).write("A.java", FAULTY.formatted("Size")).write("B.java", choices);
    project.compile();
    project.write("A.java", FAULTY.formatted("Area"));

    assertThat(Tools.docSpan(temp, "fix", "site").output().lines())
        .containsExactly(
            "note: skipped src/A.java, which has changed since its compile",
            "Fixed 0 warnings in 0 files; 3 left");
    assertThat(Files.readString(project.sources.resolve("A.java")))
        .isEqualTo(FAULTY.formatted("Area"));
    assertThat(Files.readString(project.sources.resolve("B.java"))).isEqualTo(choices);
  }

  @Test
  void itFixesAGuideThatStartsWithAByteOrderMark() throws Exception {
    String guide = Character.toString(0xfeff) + "# Start\n\nSee [String#%s()].\n";
    Project project =
        new Project(temp)
            .write("A.java", "public class A {}")
            .write("guides/start.md", guide.formatted("lenght"));
    project.options("guides=" + project.sources.resolve("guides")).compile();

    Tools.docSpan(temp, "fix", "site");

    assertThat(Files.readString(project.sources.resolve("guides/start.md")))
        .isEqualTo(guide.formatted("length"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWriteThatFailsLeavesTheFileWhole(boolean hardLink) throws Exception {
    Tools.requireOnPath("bash");
    String text = FAULTY.formatted("Size") + "\n// filler".repeat(1000);
    Project project = new Project(temp).write("A.java", text);
    Path file = project.sources.resolve("A.java");
    if (hardLink) {
      Files.createLink(temp.resolve("same.txt"), file);
    }
    project.compile();

    Process fix =
        new ProcessBuilder(
                "bash",
                "-c",
                "ulimit -f 4; \"$0\" -XX:-UsePerfData -jar \"$1\" fix site",
                Tools.THIS_JDK.resolve("bin/java").toString(),
                Project.JAR)
            .directory(temp.toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(fix.getInputStream().readAllBytes(), UTF_8)).contains("could not fix");
    assertThat(fix.waitFor()).isEqualTo(1);
    assertThat(Files.readString(file)).isEqualTo(text);
    assertThat(Folders.files(project.sources)).containsExactly(file);
  }

  @Test
  void linksAndPermissionsStay() throws Exception {
    Project project =
        new Project(temp)
            .write("A.java", FAULTY.formatted("Size"))
            .write("../real/B.java", FAULTY.formatted("Size").replace("class A", "class B"));
    Path hard = Files.createLink(temp.resolve("same.txt"), project.sources.resolve("A.java"));
    Path real =
        Files.setPosixFilePermissions(
            temp.resolve("real/B.java"), PosixFilePermissions.fromString("rwxr-----"));
    Path symbolic = Files.createSymbolicLink(project.sources.resolve("B.java"), real);
    project.compile("A.java", "B.java");

    Tools.docSpan(temp, "fix", "site");

    assertThat(Files.readString(hard)).isEqualTo(MENDED.formatted("Size"));
    assertThat(Files.readString(real)).contains("@return");
    assertThat(Files.isSymbolicLink(symbolic)).isTrue();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rwxr-----");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/**\n * Unlike\n * @Deprecated it is quiet.\n */",
        "/** @depreciated Old. */",
        "/// Old.\n/// @deprecate Use another."
      })
  void itDeprecatesNothing(String comment) throws Exception {
    String text = "public class A {\n" + comment + "\npublic void f() {} }";
    Project project = new Project(temp).write("A.java", text);
    assertThat(project.compile().only().text()).contains("did you mean `@deprecated`");

    Tools.docSpan(temp, "fix", "site");

    assertThat(Files.readString(project.sources.resolve("A.java"))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /** a */ class A {}           | /** {@code a} */ class A {}   | true
      /** a */ class A {}           | /** a */ b */ class A {}      | false
      /** a */ class A {}           | /** \\users */ class A {}     | false
      /** @a */ class A {}          | /** @deprecated */ class A {} | false
      /** @deprecated */ class A {} | /** a */ class A {}           | false
      """)
  void aReplacementMustLeaveWhatJavacReads(String before, String after, boolean same) {
    assertThat(SameClasses.comeFrom(before, after)).isEqualTo(same);
  }
}
