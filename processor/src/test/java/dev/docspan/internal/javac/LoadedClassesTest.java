package dev.docspan.internal.javac;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Outcome;
import dev.docspan.testing.Project;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** javac warns when it reads a class whose annotation names a missing enum. */
class LoadedClassesTest {
  @TempDir Path temp;
  private Workspace project;

  @BeforeEach
  void buildALibraryThatLacksAnOptionalDependency() throws IOException {
    Project library =
        new Project(temp.resolve("library"))
            .write("l/When.java", "package l; public enum When { MAYBE }")
            .write("l/Mark.java", "package l; public @interface Mark { When value(); }")
            .write(
                "l/Marked.java",
                "package l; public class Marked<T> extends Exception0 { @Mark(When.MAYBE) public String name; } class Exception0 {}")
            .write(
                "l/Failure.java",
                "package l; @Mark(When.MAYBE) public class Failure extends RuntimeException { public static final long serialVersionUID = 1; }")
            .write("l/Below.java", "package l; public class Below extends Marked<String> {}")
            .write(
                "l/Returns.java",
                "package l; public class Returns { public Marked<?> get() { return null; } }")
            .write(
                "l/Takes.java",
                "package l; public class Takes { public static void put(java.util.List<? extends Marked<?>[]> all) {} }")
            .write(
                "l/Throws.java",
                "package l; public class Throws { public void run() throws Failure {} }")
            .write(
                "l/Bound.java",
                "package l; public class Bound { public <T extends Marked<T> & Runnable> void run(T one) {} }")
            .write(
                "l/Outer.java",
                "package l; public class Outer { public int size; public static int start() { return 0; } @Mark(When.MAYBE) public static class In {} }");
    assertThat(library.compilePlain(library.javaFiles(), library.classes).succeeded()).isTrue();
    Files.delete(library.classes.resolve("l/When.class"));
    Files.delete(library.classes.resolve("l/Mark.class"));
    project = new Workspace(temp.resolve("project"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "public class A extends l.Returns {}",
        "public class A extends l.Takes {}",
        "public class A extends l.Throws {}",
        "public class A extends l.Bound {}",
        "public interface A { l.Below get(); }",
        "/** {@link l.Marked} */ public class A {}",
        "/** {@link l.Below#name} and {@link l.Takes#put(java.util.List)} */ public class A {}",
        "/** {@link l.Outer} */ public class A {}",
        "/** {@link l.Outer#size} */ public class A {}",
        "public class A extends l.Outer {}",
        "import static l.Outer.start; public class A { int size = start(); }",
        "/** {@snippet :\nnew l.Returns().get().name.length();\n} */ public class A {}"
      })
  void aCompileThatPassesWerrorStillDoes(String type) throws IOException {
    project.write("src/p/A.java", "package p; " + type);
    for (int run = 0; run < 2; run++) {
      Outcome outcome = project.compile("classes", "-Werror -cp @/../library/classes src");
      assertThat(outcome.messages()).isEmpty();
      assertThat(outcome.succeeded()).isTrue();
    }
  }

  @Test
  void javacsOwnWarningsStay() throws IOException {
    project.write(
        "src/p/A.java", "package p; public class A { String name = new l.Marked<String>().name; }");
    assertThat(project.compile("classes", "-cp @/../library/classes src").javacs().toString())
        .contains("unknown enum constant");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/** {@link l.Marked} */ public class A {}",
        "/** {@snippet :\nl.Marked<String> one;\n} */ public class A {}",
        "public class A extends l.Returns {}"
      })
  void aClassForALaterJavaFailsNoCompileThatDoesNotNeedIt(String type) throws IOException {
    Path file = temp.resolve("library/classes/l/Marked.class");
    byte[] bytes = Files.readAllBytes(file);
    bytes[7] = Byte.MAX_VALUE; // The major version.
    Files.write(file, bytes);
    Outcome outcome =
        project
            .write("src/p/A.java", "package p; " + type)
            .compile("classes", "-cp @/../library/classes src");
    assertThat(outcome.javacs()).isEmpty();
    assertThat(outcome.succeeded()).isTrue();
  }
}
