package dev.docspan.internal.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Tools;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeveralModulesTest {
  @TempDir Path temp;

  private Workspace twoModules() throws IOException {
    return new Workspace(temp)
        .write(
            "core/module-info.java", "/** The module core. */ module shop.core { exports core; }")
        .write(
            "core/core/Item.java",
            "package core; public interface Item { /** The price. */ int price(); }")
        .write(
            "web/src/module-info.java",
            "open module shop.web { requires transitive shop.core; exports web; }")
        .write(
            "web/src/web/Book.java",
            "package web; public class Book implements core.Item { public int price() { return 1; } }");
  }

  @Test
  void buildTakesThemAtOnce() throws IOException {
    Workspace project = twoModules();
    assertThat(project.command("build --out @/site @/core @/web"))
        .isEqualTo(new Tools.Result(0, "Documented 4 files in site\n"));
    assertThat(project.site().page("shop.web/web/Book.html").getElementById("price()").text())
        .contains("The price.");
    project.site().assertSound(Set.of());
  }

  @Test
  void aFileInNoModuleIsNamed() throws IOException {
    Tools.Result result =
        twoModules()
            .write("loose/L.java", "class L {}")
            .command("build --out @/site @/core @/web @/loose");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.output()).contains("L.java lies in the folder of no module-info.java");
  }
}
