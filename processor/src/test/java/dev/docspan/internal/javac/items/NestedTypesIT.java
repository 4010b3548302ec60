package dev.docspan.internal.javac.items;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Project;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nested types that javac meets first in the descriptor of a method in a class file. */
class NestedTypesIT {
  @TempDir Path temp;

  @Test
  void anAnchorHasADotWhereTheClassFileHasADollar() throws IOException {
    Project library =
        new Project(temp.resolve("library"))
            .write(
                "dep/Lib.java",
                "package dep; public class Lib { public void on(Thread.UncaughtExceptionHandler h) {} }");
    library.compilePlain(library.javaFiles(), library.classes);
    Workspace user =
        new Workspace(temp)
            .write("element-list", "dep\n")
            .write("src/W.java", "/** See {@link dep.Lib#on}. */ public class W {}")
            .options("link=https://example.org/api,@/element-list");

    user.compile("classes", "-cp @/library/classes src").assertClean();

    assertThat(user.site().page("W.html").select("#class-description a").eachAttr("href"))
        .containsExactly(
            "https://example.org/api/dep/Lib.html#on(java.lang.Thread.UncaughtExceptionHandler)");
  }
}
