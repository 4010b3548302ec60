package dev.docspan.internal.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Pages;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files of the `versions` command. `versions.test.mjs` tries them in a browser. */
class VersionsTest {
  @TempDir Path temp;

  private void publish(String version) throws IOException {
    Project project =
        new Project(temp.resolve("build-" + version))
            .write("p/A.java", "package p; public class A {}");
    project.compile().assertClean();
    Folders.copy(project.out, temp.resolve("public/" + version));
  }

  @Test
  void addingAVersionChangesNothingInTheOthers() throws IOException {
    Workspace top = new Workspace(temp);
    publish("2.9");
    publish("2.10-rc1");
    top.command("versions @/public");
    Folders.copy(temp.resolve("public/2.9"), temp.resolve("before"));
    publish("2.10");

    assertThat(top.command("versions @/public"))
        .isEqualTo(new Tools.Result(0, "Tied 3 versions together; the latest is 2.10\n"));

    Folders.assertSame("an older site", temp.resolve("public/2.9"), temp.resolve("before"));
    assertThat(new Pages(temp.resolve("public")).page("index.html").select("a").eachText())
        .containsExactly("2.10", "2.10-rc1", "2.9")
        .inOrder();
  }

  @Test
  void aVersionThatIsGoneLeavesNoListOfPages() throws IOException {
    Workspace top = new Workspace(temp).write("public/version-pages/mine.js", "mine();");
    publish("1.0");
    publish("2.0");
    top.command("versions @/public");
    Files.move(temp.resolve("public/1.0"), temp.resolve("retired"));

    top.command("versions @/public");

    assertThat(temp.resolve("public/version-pages").toFile().list())
        .asList()
        .containsExactly("2.0.js", "mine.js");
  }

  @Test
  void itKeepsSomeoneElsesFrontPageAndNeedsASite() throws IOException {
    Workspace top = new Workspace(temp).write("public/index.html", "Mine");
    assertThat(top.command("versions @/public"))
        .isEqualTo(
            new Tools.Result(
                2,
                "error: public has no site in a folder that is named for its version, such as "
                    + Path.of("public", "1.0")
                    + "\n"));
    publish("1.0");
    assertThat(top.command("versions @/public").output())
        .contains("was not written by this command");
    assertThat(Files.readString(temp.resolve("public/index.html"))).isEqualTo("Mine");
  }

  @Test
  void aWordBeforeTheNumberDoesNotCountAndOtherFoldersAreNamed() throws IOException {
    publish("1.0");
    for (String name : List.of("V2.0", "release-1.5", "latest")) {
      Folders.copy(temp.resolve("public/1.0"), temp.resolve("public/" + name));
    }
    assertThat(new Workspace(temp).command("versions @/public").output())
        .isEqualTo(
            "note: skipped public/latest, as its name is no version\nTied 3 versions together; the latest is V2.0\n");
  }
}
