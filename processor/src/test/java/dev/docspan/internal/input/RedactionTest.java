package dev.docspan.internal.input;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Tools;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With `source=off`, the store keeps each text marked KEEP, and none marked DROP. */
class RedactionTest {
  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theStoreHasOnlyWhatAPageCouldComeToShow(boolean firstWithSource) throws IOException {
    Workspace library =
        new Workspace(temp)
            .write("src/module-info.java", "module m { exports p; exports p.internal; }")
            .write(
                "src/p/Api.java",
                """
            package p;
            /** KEEP1 */
            public class Api {
              /** DROP
               * @hidden */
              @Deprecated(since = "DROP") public void door(int DROP) {}
              /** DROP */ private int n;
              /** DROP */ private static class Keys { /** DROP */ public static final String K = "DROP"; }
              private static class Base { /** KEEP2 */ public void inherited() {} /** DROP */ public Base() {} }
              public static class Open extends Base {}
              /** DROP
               * @hidden */
              public enum Secret { /** DROP */ DROP }
            }
            """)
            .write(
                "src/p/Licence.java",
                "package p; /** DROP */ final class Licence { /** DROP */ public void DROP() {} }")
            .write(
                "src/p/Statics.java",
                "package p; class Statics { private Statics() {} /** DROP */ public static void f() {} }")
            .write(
                "src/p/Parent.java",
                "package p; /** DROP */ interface Parent { /** KEEP3 */ void f(); /** DROP */ static void g() {} /** KEEP4 */ final class In { /** DROP */ public int i; } }")
            .write("src/p/internal/package-info.java", "/** DROP */ package p.internal;")
            .write(
                "src/p/internal/Impl.java",
                "package p.internal; /** DROP {@link DROP} */ public final class Impl { /** DROP */ public int i; }")
            .write("src/p/internal/doc-files/notes.txt", "DROP")
            .write("src/q/package.html", "DROP")
            .write(
                "src/q/Unexported.java",
                "package q; /** DROP */ public record Unexported(int DROP) {}");
    if (firstWithSource) {
      assertThat(library.compile("classes", "src").succeeded()).isTrue();
      library.assertUpdates("--source off --exclude *.internal");
    } else {
      library.options("source=off exclude=*.internal").compile("classes", "src").assertClean();
    }
    String all = library.allText();
    assertThat(
            Pattern.compile(".{0,30}DROP").matcher(all).results().map(MatchResult::group).toList())
        .isEmpty();
    assertThat(
            Pattern.compile("KEEP\\d")
                .matcher(all)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList())
        .containsExactly("KEEP1", "KEEP2", "KEEP3", "KEEP4");

    library
        .write("src/p/Child.java", "package p; public abstract class Child implements Parent {}")
        .options("source=off exclude=*.internal")
        .compile("classes", "src/p/Child.java")
        .assertClean();
    assertThat(library.site().page("m/p/Child.html").select("main").text())
        .containsMatch("KEEP4.*KEEP3");
    Tools.Result widened = library.update("--exclude none");
    assertThat(widened.output())
        .containsMatch(
            "m/p/internal/Impl.java and 1 more files were compiled with .* compile everything again");
    assertThat(widened.exitCode()).isEqualTo(1);
  }
}
