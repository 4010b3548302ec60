package dev.docspan.internal.page;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FamilyDiagramTest {
  @TempDir Path temp;

  @Test
  void aSealedTypeHasItsPermittedSubtypesBelowIt() throws IOException {
    Workspace project =
        new Workspace(temp)
            .write(
                "src/p/Shape.java",
                "package p; public sealed interface Shape extends Cloneable permits Dot, Box, Own {}")
            .write("src/p/Dot.java", "package p; public record Dot() implements Shape {}")
            .write("src/p/Box.java", "package p; public non-sealed class Box implements Shape {}")
            .write("src/p/Cube.java", "package p; public class Cube extends Box {}")
            .write("src/p/Own.java", "package p; final class Own implements Shape {}")
            .write("src/p/Alone.java", "package p; public class Alone {}");
    project.compile("classes", "src").assertClean();
    Document page = project.site().page("p/Shape.html");
    assertThat(page.select(".family text").eachText())
        .containsExactly("Cloneable", "Shape", "Box", "Dot")
        .inOrder();
    assertThat(page.select(".family a").eachAttr("href")).containsAtLeast("Box.html", "Dot.html");
    assertThat(project.site().page("p/Alone.html").select(".family")).isEmpty();
  }
}
