package dev.docspan.internal.index.inheritance;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.docspan.testing.Pages;
import dev.docspan.testing.Workspace;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which of several overridden methods gives its docs, held against the running JDK's javadoc. */
class SearchOrderTest {
  private static final String SUPERTYPES =
      """
      public interface Top { /** From top. */ void m(); }
      public interface Near extends Top { /** From near. */ void m(); }
      public interface Other { /** From other. */ void m(); }
      public interface Silent extends Other {}
      public abstract static class Lacks implements Top {}
      public abstract static class Declares implements Top { public void m() {} }
      public abstract static class Documents implements Top { /** From class. */ public void m() {} }
      public abstract static class LacksBelowLacks extends Lacks implements Other {}
      public abstract static class LacksBelowDeclares extends Declares implements Other {}
      public abstract static class DeclaresBelowLacks extends Lacks implements Other { public void m() {} }
      """;
  private static final List<String> HEADERS =
      List.of(
          "implements Top, Near",
          "implements Other, Top",
          "extends Lacks implements Near",
          "extends Lacks implements Other",
          "extends Lacks implements Silent",
          "extends Declares implements Near",
          "extends Documents implements Near",
          "extends LacksBelowLacks",
          "extends LacksBelowLacks implements Near",
          "extends LacksBelowDeclares implements Near",
          "extends DeclaresBelowLacks implements Near");

  @Test
  void aMethodInheritsFromWhereJavadocTakesIt(@TempDir Path temp) throws IOException {
    StringBuilder source = new StringBuilder("package p; public class C {\n" + SUPERTYPES);
    for (int i = 0; i < HEADERS.size(); i++) {
      source.append(
          "public static class S%d %s { public void m() {} }\n".formatted(i, HEADERS.get(i)));
    }
    Workspace project = new Workspace(temp).write("src/p/C.java", source + "}");
    assertThat(project.compile("classes", "src").succeeded()).isTrue();
    PrintWriter silent = new PrintWriter(Writer.nullWriter());
    Path peer = temp.resolve("javadoc");
    String[] arguments = {"-Xdoclint:none", "-d", peer.toString(), temp + "/src/p/C.java"};
    assertThat(ToolProvider.findFirst("javadoc").orElseThrow().run(silent, silent, arguments))
        .isEqualTo(0);

    for (int i = 0; i < HEADERS.size(); i++) {
      String page = "p/C.S" + i + ".html";
      assertWithMessage(HEADERS.get(i))
          .that(inherited(project.site(), page))
          .isEqualTo(inherited(new Pages(peer), page));
    }
  }

  private static String inherited(Pages site, String page) throws IOException {
    return Pattern.compile("From (top|near|other|class)\\.")
        .matcher(site.page(page).getElementById("m()").text())
        .results()
        .map(MatchResult::group)
        .findFirst()
        .orElseThrow();
  }
}
