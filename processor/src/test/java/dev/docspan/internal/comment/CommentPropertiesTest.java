package dev.docspan.internal.comment;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.base.Splitter;
import dev.docspan.internal.comment.parser.CommentParser;
import dev.docspan.internal.config.OptionChecks;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.text.JavaLexer;
import dev.docspan.internal.text.Tokens;
import dev.docspan.testing.Outcome;
import dev.docspan.testing.Pages;
import dev.docspan.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random comments, built from the pieces that are hardest to get right. */
class CommentPropertiesTest {
  private static final List<String> PIECES =
      Splitter.on('¦')
          .splitToList(
              "word¦ ¦ ¦\n¦\n\n¦\t¦    ¦é😀¦.¦<p>¦</p>¦<b>¦</b>¦<i>¦</I>¦<ul>¦<li>¦</li>¦</ul>¦<dl>¦<dd>¦</dd>¦</dl>¦<dt>"
                  + "¦<table>¦<tr>¦<td>¦</td>¦</table>¦<caption>¦<col>¦<tbody>¦<div>¦</div>¦</section>¦</main>¦<pre>¦</pre>"
                  + "¦<h2>¦</h3>¦<a href=\"https://e.org\">¦<a id=x>¦</a>¦<details>¦<summary>¦<code>¦<br/>¦<hr>¦<ruby><rt>"
                  + "¦<script>¦</script>¦<style>¦<svg onload=x>¦<img src=x onerror=y>¦<a href='java\tscript:x'>¦<textarea>"
                  + "¦<a href=&#106;avascript:x>¦<b style='position:fixed'>¦<b title='\"><script>'>¦<!--¦-->¦<![CDATA[¦]]>"
                  + "¦<plaintext>¦<¦>¦\"¦'¦&¦&lt;¦&#0;¦&#x3c;script&gt;¦{@code ¦{@literal ¦{@link String ¦{@linkplain #f ¦}¦}¦{"
                  + "¦{@value¦{@inheritDoc}¦{@return ¦{@summary ¦{@index \"<a\" ¦{@systemProperty ¦{@docRoot}¦{@other "
                  + "¦{@snippet :\n¦{@snippet id='\"><' lang='\"<' :\n¦// @highlight region¦// @end¦// @link target=String"
                  + "¦// @replace regex=. replacement=<¦\n@param ¦\n@throws ¦\n@see ¦\n@since ¦\n@deprecated ¦\n@spec ¦\n@x "
                  + "¦@@¦`¦``¦\n```¦\n~~~ \"<x\n¦*¦**¦_¦~~¦^2¦^(¦[¦]¦(¦)¦[String]¦[a][b]¦](javascript:x)¦![¦[^1]¦\n[^1]: "
                  + "¦\n[b]: String\n¦\n- ¦\n1. ¦\n- [x] ¦\n> ¦\n# ¦\n|a|b|\n|-|-|\n¦|¦\\¦https://e.org/¦List<T>¦\ufffc");

  private static String randomText(Random random) {
    StringBuilder text = new StringBuilder();
    for (int left = 1 + random.nextInt(24); left > 0; left--) {
      text.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }

  private static String asComment(String text, String margin, String lineEnd) {
    String lines = text.replace("\\u", "\\ u").replace("\n", lineEnd + margin).replace("*/", "* /");
    return margin.contains("///") ? margin + lines + lineEnd : "/** " + lines + " */";
  }

  @ParameterizedTest
  @ValueSource(strings = {" * ", "*", "", "\t *\t", "/// ", "\t///\t"})
  void everyTruncationParsesAndEveryRangeHoldsItsOwnText(String margin) {
    Random random = new Random(Long.getLong("docspan.seed", 1) + margin.hashCode());
    CommentParser parser = new CommentParser(false, OptionChecks.newExtensions());
    for (int round = 0; round < Integer.getInteger("docspan.rounds", 120); round++) {
      String text = randomText(random);
      String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
      for (int length = 0; length <= text.length(); length++) {
        String file = asComment(text.substring(0, length), margin, lineEnd) + "int f;";
        Tokens tokens = JavaLexer.lex(file);
        RawComment raw = RawComment.before(tokens, tokens.size() - 3);
        try {
          ParsedComment parsed =
              parser.parse(
                  file,
                  raw,
                  path -> {
                    throw new IOException("no file");
                  });
          parsed.comment().forEachNode(node -> checkRange(node, parsed, file));
          parsed.comment().references().stream()
              .filter(reference -> reference.text().matches("[\\w#]+"))
              .forEach(
                  reference -> assertThat(reference.range().of(file)).isEqualTo(reference.text()));
        } catch (RuntimeException | AssertionError e) {
          throw new AssertionError("for the comment\n" + file, e);
        }
      }
    }
  }

  private static void checkRange(Node node, ParsedComment parsed, String file) {
    Range range = node.range();
    assertThat(
            List.of(
                parsed.comment().range().start(),
                range.start(),
                range.end(),
                parsed.comment().range().end()))
        .isInOrder();
    String written = parsed.written(range);
    if (node instanceof Node.Text text
        && text.text().matches("[\\p{L} .😀]*\\p{L}[\\p{L} .😀]*")
        && !written.contains("&")) {
      assertThat(range.of(file)).contains(text.text().strip());
    } else if (node instanceof Node.Code) {
      assertThat(written).matches("(?s)\\{@code.*}|`.*`|[\\w#]+");
    } else if (node instanceof Node.Link link) {
      assertThat(
              link.reference().form() == Reference.Form.DESTINATION
                  || range.contains(link.reference().range().start()))
          .isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {" * ", "/// "})
  void noCommentUnbalancesItsPageOrLetsScriptThrough(String margin, @TempDir Path temp)
      throws IOException {
    Random random = new Random(Long.getLong("docspan.seed", 2));
    int count = 10 * Integer.getInteger("docspan.rounds", 120);
    StringBuilder parent = new StringBuilder("public class Parent {\n");
    StringBuilder child = new StringBuilder("public class Child extends Parent {\n");
    for (int i = 0; i < count; i++) {
      for (StringBuilder type : List.of(parent, child)) {
        String text = randomText(random);
        type.append(
                asComment(
                    i % 2 == 0
                        ? text
                        : text.substring(
                            0,
                            text.offsetByCodePoints(
                                0, random.nextInt(text.codePointCount(0, text.length())))),
                    margin,
                    "\n"))
            .append("\npublic int m")
            .append(i)
            .append("(int word) { return 0; }\n");
      }
    }
    Project project =
        new Project(temp)
            .options("warn=all")
            .write("Parent.java", parent + "}")
            .write("Child.java", child + "}")
            .javac("-Xmaxwarns", "999999");
    Outcome outcome = project.compile();
    assertThat(outcome.succeeded()).isTrue();
    assertThat(
            outcome.docSpans().stream()
                .filter(message -> message.text().contains("docspan:internal"))
                .toList())
        .isEmpty();
    Pages site = project.site();
    for (String path : site.htmlFiles()) {
      assertWithMessage(path).that(Pages.scriptIn(site.page(path))).isEmpty();
    }
    for (String path : List.of("Parent.html", "Child.html")) {
      Document page = site.page(path);
      assertThat(page.select("body > main > section.member > header > h3")).hasSize(count + 1);
      assertThat(page.select("body > nav#site-nav")).hasSize(1);
      assertThat(page.select("[id]").eachAttr("id")).containsNoDuplicates();
      // All that a comment makes is still inside the box that it was written in.
      assertThat(
              page.select(
                  ".member > :not(header, .text, .notes, .origin, .deprecation), .notes > :not(dt, dd), .notes > dd > :not(.text, .term), .rows > :not(dt, dd)"))
          .isEmpty();
      String html = Files.readString(project.out.resolve(path));
      for (String element :
          List.of("div", "p", "a", "dd", "table", "td", "b", "code", "pre", "section")) {
        long opened = Pattern.compile("<" + element + "[ >]").matcher(html).results().count();
        assertWithMessage("<%s> as written", element)
            .that(Pattern.compile("</" + element + ">").matcher(html).results().count())
            .isEqualTo(opened);
        assertWithMessage("<%s> as a browser reads it", element)
            .that((long) page.select(element).size())
            .isEqualTo(opened);
      }
    }
  }

  static Stream<String> pastALimit() {
    return Stream.of(
        "{@link " + "a.".repeat(101) + "core}",
        "[core][".repeat(7000),
        "{@link #core(" + "int,".repeat(3000) + "int)}",
        "|core".repeat(400) + "\n" + "|-".repeat(400) + "\n" + "|x\n".repeat(400),
        "{@snippet :\n"
            + "// @highlight region substring=core\n".repeat(400)
            + "core\n".repeat(400)
            + "}");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("pastALimit")
  void eachOtherLimitIsOneWarningAndPlainText(String comment, @TempDir Path temp)
      throws IOException {
    Project project =
        new Project(temp)
            .write(
                "Big.java",
                "/// x\n///\n/// "
                    + comment.replace("\n", "\n/// ")
                    + "\npublic class Big { /** Fine. */ public int n; }");
    assertThat(project.compile().only().text()).startsWith("[docspan:too-complex]");
    assertThat(project.site().page("Big.html").select(".text pre").text()).contains("core");
    assertThat(project.site().page("Big.html").select("#n .text").text()).isEqualTo("Fine.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<b>", "> ", "- ", "{@link A ", "<ul><li>"})
  void deepNestingIsOneWarningAndPlainText(String opening, @TempDir Path temp) throws IOException {
    Project project =
        new Project(temp)
            .write(
                "Deep.java",
                "/// x\n///\n/// "
                    + opening.repeat(3000)
                    + "core"
                    + "}".repeat(3000)
                    + "\npublic class Deep {}");
    assertThat(project.compile().only().text()).startsWith("[docspan:too-complex]");
    assertThat(project.site().page("Deep.html").select(".text pre").text()).contains("core");
  }
}
