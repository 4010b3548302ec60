package dev.docspan.internal.pipeline;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Outcome;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IdlePatternsTest {
  @TempDir Path temp;

  private Workspace compiled(String options) throws IOException {
    Workspace project =
        new Workspace(temp)
            .options(options)
            .write("src/p/A.java", "package p; public class A { @Deprecated public int old; }")
            .write("src/p/internal/AImpl.java", "package p.internal; public class AImpl {}");
    project.compile("classes", "src").assertClean();
    return project;
  }

  @Test
  void eachPatternThatMatchesNothingGetsANote() throws IOException {
    Tools.Result result =
        compiled("")
            .update(
                "--exclude=p.A,*.impl,*.internal --hide=*Impl,*Base,@Beta,@Deprecated,p.internal --group=Core:p,q");
    assertThat(result.exitCode()).isEqualTo(0);
    assertThat(
            result
                .output()
                .lines()
                .filter(line -> line.contains("note"))
                .map(line -> line.replaceFirst(".*?`", "`")))
        .containsExactly(
            "`exclude=p.A` names a type, but `exclude` takes packages; write `hide=p.A`",
            "`exclude=*.impl` matches no package of the site",
            "`q` in the group \"Core\" matches no package or module of the site",
            "`hide=*Base` matches no type of the site",
            "`hide=@Beta` matches no annotation that is used in the site",
            "`hide=p.internal` names a package; write `exclude=p.internal`");
  }

  @Test
  void aPartialCompileKnowsTheWholeSite() throws IOException {
    Outcome again = compiled("exclude=*.internal hide=*Impl").compile("classes", "src/p/A.java");
    assertThat(again.messages()).isEmpty();
  }

  @Test
  void anOlderStoreCannotTellWhichItemsHaveAnAnnotation() throws IOException {
    Workspace stored = new Workspace(temp);
    Folders.copy(Project.ROOT.resolve("testdata/stores/format-3"), temp);
    assertThat(stored.update("--hide=@Internal").output())
        .contains("`hide=@Internal` may miss items");
  }
}
