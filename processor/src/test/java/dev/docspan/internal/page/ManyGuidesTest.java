package dev.docspan.internal.page;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManyGuidesTest {
  @Test
  void aPageDoesNotGrowWithTheNumberOfGuides(@TempDir Path temp) throws IOException {
    Workspace project =
        new Workspace(temp).options("guides=@/guides").write("src/A.java", "public class A {}");
    for (int number = 100; number < 200; number++) {
      project.write("guides/g" + number + ".md", "# G" + number);
    }
    project.compile("classes", "src").assertClean();
    List<String> menu =
        project.site().page("guides/g150.html").select("nav.sidebar a[href^=g]").eachText();
    assertThat(menu).hasSize(24);
    assertThat(menu).containsAtLeast("G149", "G150", "G151").inOrder();
    assertThat(project.site().page("A.html").select("a[href=all-guides.html]").text())
        .isEqualTo("All 100 guides");
    assertThat(project.site().page("all-guides.html").select("main dt a")).hasSize(100);
  }
}
