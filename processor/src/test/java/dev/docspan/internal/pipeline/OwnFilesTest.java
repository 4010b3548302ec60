package dev.docspan.internal.pipeline;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Sets;
import dev.docspan.testing.Folders;
import dev.docspan.testing.Message;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A site whose store is lost, or whose folder also holds its input. */
class OwnFilesTest {
  @TempDir Path temp;
  private Workspace library;

  @BeforeEach
  void setUp() throws IOException {
    library =
        new Workspace(temp)
            .write(
                "src/p/A.java",
                "package p; /** A. */ public class A { private String k = \"private text\"; }");
  }

  private void loseStore() throws IOException {
    Folders.deleteFiles(library.out, name -> name.startsWith(".docspan/"));
  }

  @Test
  void afterALostStoreOnlyDocSpansOwnFilesGo() throws IOException {
    library
        .write("src/p/Old.java", "package p; public class Old {}")
        .write("guides/old.md", "# Old")
        .options("json=on guides=@/guides")
        .compile("classes", "src")
        .assertClean();
    loseStore();
    Folders.copy(library.out, temp.resolve("copy"));
    Folders.copy(temp.resolve("copy"), library.out.resolve("1.0"));
    library
        .write("site/CNAME", "mine")
        .write("site/p/notes.html", "mine")
        .write("site/p/notes.md", "mine");
    Files.delete(temp.resolve("src/p/Old.java"));
    assertThat(library.options("source=off").compile("classes", "src").only().text())
        .contains("was lost");

    Folders.assertSame("an older version's site", library.out.resolve("1.0"), temp.resolve("copy"));
    Workspace clean = new Workspace(temp.resolve("clean")).options("source=off");
    Folders.copy(temp.resolve("src"), clean.home.resolve("src"));
    clean.compile("classes", "src").assertClean();
    assertThat(
            Sets.difference(
                    Folders.contents(library.out).keySet(), Folders.contents(clean.out).keySet())
                .stream()
                .filter(name -> !name.startsWith("1.0/"))
                .toList())
        .containsExactly("CNAME", "p/notes.html", "p/notes.md");
  }

  @Test
  void aCopiedFileThatCannotBeRecognisedGetsAWarning() throws IOException {
    library.write("src/p/doc-files/old.png", "png").compile("classes", "src").assertClean();
    loseStore();
    Files.delete(temp.resolve("src/p/doc-files/old.png"));
    Message warning = library.compile("classes", "src").only();
    assertThat(warning.kind()).isEqualTo(Diagnostic.Kind.WARNING);
    assertThat(warning.text()).contains("cannot tell whether it wrote p/doc-files/old.png");
  }

  @ParameterizedTest
  @ValueSource(strings = {"site", "site/guides"})
  void guidesInTheSitesFolderAreNeverItsOutput(String folder) throws IOException {
    library
        .write(folder + "/index.md", "# Front")
        .write(folder + "/start.md", "# Start\n![](i.png)")
        .write(folder + "/i.png", "png")
        .options("json=on guides=@/" + folder);
    library.compile("classes", "src").assertClean();
    Folders.copy(library.out, temp.resolve("first"));
    library.compile("classes", "src").assertClean();
    loseStore();
    library.compile("classes", "src").assertClean();
    library.assertUpdates("");
    Folders.assertSame("after more runs", library.out, temp.resolve("first"));
    library.options("html=off").compile("classes", "src").assertClean();
    assertThat(Files.readString(temp.resolve(folder + "/start.md")))
        .isEqualTo("# Start\n![](i.png)");
    assertThat(Files.exists(temp.resolve(folder + "/i.png"))).isTrue();
  }

  @Test
  void jekyllIsSwitchedOffUnlessTheUserHasDoneSo() throws IOException {
    library.compile("classes", "src").assertClean();
    assertThat(library.site().has(".nojekyll")).isTrue();
    Folders.deleteFiles(library.out, name -> true);
    library.write("site/.nojekyll", "mine").compile("classes", "src").assertClean();
    assertThat(library.site().text(".nojekyll")).isEqualTo("mine");
  }
}
