package dev.docspan.internal.javac.items;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Project;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Links to the members of a class that only a comment names, and that javac has as a class file.
 */
class ClassPathLinksIT {
  @TempDir Path temp;

  @Test
  void anAnchorHasADotWhereTheClassFileHasADollar() throws IOException {
    assertThat(linkToOn("public void on(Thread.UncaughtExceptionHandler h) {}"))
        .isEqualTo(
            "https://example.org/api/dep/Lib.html#on(java.lang.Thread.UncaughtExceptionHandler)");
  }

  @Test
  void aPublicMethodWinsOverAPrivateField() throws IOException {
    assertThat(linkToOn("private int on; public void on(int times) {}"))
        .isEqualTo("https://example.org/api/dep/Lib.html#on(int)");
  }

  private String linkToOn(String members) throws IOException {
    Project library =
        new Project(temp.resolve("library"))
            .write("dep/Lib.java", "package dep; public class Lib { " + members + " }");
    library.compilePlain(library.javaFiles(), library.classes);
    Workspace user =
        new Workspace(temp)
            .write("element-list", "dep\n")
            .write("src/W.java", "/** See {@link dep.Lib#on}. */ public class W {}")
            .options("link=https://example.org/api,@/element-list");
    user.compile("classes", "-cp @/library/classes src").assertClean();
    return user.site().page("W.html").select("#class-description a").attr("href");
  }
}
