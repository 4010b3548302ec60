package dev.docspan.internal.layout;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Pages;
import dev.docspan.testing.Tools;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Multi-release jars. */
class OverlayDetectionTest {
  @TempDir Path temp;

  private Workspace library(String name, String overlay) throws IOException {
    return new Workspace(temp.resolve(name))
        .write(
            "src/main/java/p/Clock.java",
            "package p; /** The base. */ public class Clock { /** Ticks. */ public long now() { return 8; } }")
        .write(
            "src/main/java/p/User.java",
            "package p; public class User { long t = new Clock().now(); }")
        .write(
            overlay + "/p/Clock.java",
            "package p; /** {@link Nowhere} */ public class Clock { public long now() { return fast() + Helper.N; } private long fast() { return 11; } User u; }")
        .write(overlay + "/p/Helper.java", "package p; class Helper { static int N; }");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "src/main/java11",
        "src/main/java-11",
        "src/java11/java",
        "src/main/java-mr/11",
        "src/main/resources/META-INF/versions/11",
        "src/modern/java"
      })
  void theBaseIsTheApiAndAnOverlayHasItsOwnSourcePage(String overlay) throws IOException {
    Workspace library = library("base-first", overlay);
    library.compile("classes", "--release 8 src/main/java").assertClean();
    library.compile("versions", "--release 11 -cp @/classes " + overlay).assertClean();
    Pages site = library.site();
    site.assertSound(Set.of());
    assertThat(site.page("p/Clock.html").getElementById("now()").selectFirst(".text").text())
        .isEqualTo("Ticks.");
    assertThat(site.page("p/Clock.html").select("a[href*=oracle]").attr("href"))
        .contains("/javase/8/");
    assertThat(site.page("src-html/p/package-files.html").select(".rows dt").eachText())
        .containsExactly("Clock.java", "Clock.java (Java 11)", "Helper.java (Java 11)", "User.java")
        .inOrder();
    assertThat(
            site.page("src-html/p/Clock-java11.html")
                .select("#source a[href]:not([id])")
                .eachAttr("href"))
        .containsAtLeast(
            "#Clock.fast()",
            "Helper-java11.html#Helper",
            "Helper-java11.html#Helper.N",
            "User.html#User");
    assertThat(site.page("src-html/p/User.html").select("#source a:contains(now)").attr("href"))
        .isEqualTo("Clock.html#Clock.now()");

    Workspace reversed = library("overlay-first", overlay).options("allow=all");
    reversed
        .compile("versions", "--release 11 -cp @/../base-first/classes " + overlay)
        .assertClean();
    reversed.compile("classes", "--release 8 src/main/java").assertClean();
    Folders.assertSame("overlay first", reversed.out, library.out);
  }

  @Test
  void buildTakesTheBaseAndItsOverlaysAtOnce() throws IOException {
    Workspace library =
        library("library", "src/main/java11")
            .write("src/main/java11/module-info.java", "module m { exports p; }");
    assertThat(library.command("build --out @/site @/src"))
        .isEqualTo(new Tools.Result(0, "Documented 5 files in site\n"));
    assertThat(
            library
                .site()
                .page("m/p/Clock.html")
                .getElementById("now()")
                .selectFirst(".text")
                .text())
        .isEqualTo("Ticks.");
    assertThat(library.site().has("src-html/m/p/Clock-java11.html")).isTrue();
    library.site().assertSound(Set.of());
  }

  @Test
  void aLoneFolderWithAReleaseInItsNameIsTheApi() throws IOException {
    Workspace library =
        new Workspace(temp)
            .write("src/main/java17/p/A.java", "package p; public class A {}")
            .write("target/generated-sources/x/p/B.java", "package p; public class B {}");
    library.compile("classes", "src target").assertClean();
    assertThat(library.site().has("p/A.html")).isTrue();
  }
}
