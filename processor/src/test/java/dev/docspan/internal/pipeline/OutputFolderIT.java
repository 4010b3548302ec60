package dev.docspan.internal.pipeline;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Outcome;
import dev.docspan.testing.Project;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What DocSpan does and does not write, also when `out` is in a bad state. */
class OutputFolderIT {
  private static final String BROKEN_LINK = "/** {@link Nowhere} */ public class A {}";

  @TempDir Path temp;
  private Project project;

  @BeforeEach
  void setUp() {
    project = new Project(temp);
  }

  @Test
  void anOutThatCannotBeWrittenIsOneWarningAndLintsStillRun() throws IOException {
    Files.writeString(project.out, "a file");
    Outcome outcome = project.write("A.java", BROKEN_LINK).compile();
    assertThat(outcome.succeeded()).isTrue();
    assertThat(outcome.docSpans()).hasSize(2);
    assertThat(outcome.docSpans().get(0).text())
        .isEqualTo(
            "[docspan:internal] could not write the site to "
                + project.out
                + ": "
                + project.out
                + ": a file is in the way of this folder");
    Outcome allowed = project.options("allow=internal,broken-link").javac("-Werror").compile();
    assertThat(allowed.succeeded()).isTrue();
    assertThat(allowed.only().kind()).isEqualTo(Diagnostic.Kind.NOTE);
  }

  @Test
  void pagesThatCannotBeWrittenAreOneWarningAndTheOthersGoOn() throws IOException {
    Files.writeString(Files.createDirectories(project.out).resolve("p"), "in the way");
    project
        .write("p/A.java", "package p; public class A {}")
        .write("q/B.java", "package q; public class B {}");
    assertThat(project.compile().only().text())
        .startsWith("[docspan:internal] could not write p/A.html (and 4 more): ");
    assertThat(project.site().has("q/B.html")).isTrue();
    Files.delete(project.out.resolve("p"));
    project.compile("q/B.java").assertClean();
    project.site().assertSound(Set.of());
  }

  @Test
  void filesThatDocSpanDidNotWriteAreNeverTouched() throws IOException {
    Files.createDirectories(project.out.resolve("p"));
    for (String name : List.of("index.html", "p/notes.txt")) {
      Files.writeString(project.out.resolve(name), "mine");
    }
    assertThat(project.write("p/A.java", "package p; public class A {}").compile().only().text())
        .contains("index.html was not written by DocSpan");
    Files.delete(project.sources.resolve("p/A.java"));
    project.write("q/B.java", "package q; public class B {}").compile();
    assertThat(project.site().has("p/A.html")).isFalse();
    assertThat(Folders.contents(project.out))
        .containsAtLeast("index.html", "mine", "p/notes.txt", "mine");
  }

  @Test
  void nothingIsWrittenThroughASymbolicLink() throws IOException {
    Files.createSymbolicLink(
        Files.createDirectories(project.out).resolve("p"),
        Files.createDirectories(temp.resolve("outside")));
    assertThat(project.write("p/A.java", "package p; public class A {}").compile().only().text())
        .contains("is a symbolic link");
    assertThat(Folders.files(temp.resolve("outside"))).isEmpty();
  }

  @Test
  void sourceOffLeavesNoCodeInThePagesOrTheStore() throws IOException {
    project
        .write(
            "A.java",
            "public class A { /** HUSH */ private static final String K = \"HUSH\"; void f() { int HUSH; } }")
        .write("B.java", "public class B {}")
        .compile()
        .assertClean();
    assertThat(new Workspace(temp).allText()).contains("HUSH");
    project.options("source=off").compile("B.java").assertClean();
    assertThat(new Workspace(temp).allText()).doesNotContain("HUSH");
  }
}
