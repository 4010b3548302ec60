package dev.docspan.internal.comment.markdown;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Maps;
import dev.docspan.testing.Project;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.commonmark.testutil.TestResources;
import org.commonmark.testutil.example.Example;
import org.commonmark.testutil.example.ExampleReader;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Puts each example of the CommonMark specification into a `///` comment. */
class CommonMarkSpecIT {
  /**
   * The examples that are meant to differ, by their number in the specification, with the reason.
   */
  private static final Map<String, List<Integer>> DIFFERENCES =
      Map.of(
          "no emphasis inside a word", List.of(355, 356, 370, 381, 396, 411, 415, 416, 417, 429),
          "bare URLs and addresses are links", List.of(602, 606, 608, 611, 612),
          "script and styles are left out", List.of(170, 172, 176, 178),
          "unknown, unsafe or malformed markup is shown as text",
              List.of(
                  150, 156, 157, 158, 163, 171, 173, 180, 182, 201, 491, 524, 536, 613, 614, 615,
                  617, 623, 627, 628, 629),
          "a link needs a known scheme, and a target that may exist",
              List.of(200, 485, 486, 487, 501, 567, 598, 599, 601, 616),
          "URLs are written in their shortest form", List.of(484, 642, 643),
          "a destination with parentheses is a method's name", List.of(194),
          "a <pre> loses the blank space at its ends, as in javadoc", List.of(148, 169));

  @Test
  void examplesRenderAsSpecifiedButForTheListedOnes(@TempDir Path temp) throws IOException {
    List<Example> examples = ExampleReader.readExamples(TestResources.getSpec());
    assertThat(examples.size()).isAtLeast(650);
    Project project = new Project(temp).options("allow=all warn=internal source=off");
    StringBuilder source = new StringBuilder("public class Spec {\n");
    for (int i = 0; i < examples.size(); i++) {
      // The first line keeps the example's own indent from being taken for the margin.
      source
          .append("/// [margin]: /x\n///\n")
          .append(
              examples
                  .get(i)
                  .getSource()
                  .lines()
                  .map(line -> "/// " + line + "\n")
                  .collect(joining()))
          .append("public int e")
          .append(i + 1)
          .append(";\n");
    }
    project.write("Spec.java", source + "}").compile().assertClean();
    Element page = project.site().page("Spec.html");
    Map<Integer, String> differing = new TreeMap<>();
    for (int i = 0; i < examples.size(); i++) {
      String ours =
          normal(
              requireNonNullElse(
                  page.getElementById("e" + (i + 1)).selectFirst("> .text"), new Element("div")));
      String specified =
          normal(
              Jsoup.parseBodyFragment(
                      examples
                          .get(i)
                          .getHtml()
                          .replace('→', '\t')
                          .replace("\n</code></pre>", "</code></pre>")
                          .strip())
                  .body());
      if (!ours.equals(specified)) {
        differing.put(
            i + 1,
            examples.get(i).getSource() + "ours:      " + ours + "\nspecified: " + specified);
      }
    }
    List<Integer> listed = DIFFERENCES.values().stream().flatMap(List::stream).toList();
    assertWithMessage("%s", Maps.filterKeys(differing, number -> !listed.contains(number)))
        .that(differing.keySet())
        .containsExactlyElementsIn(listed);
  }

  /**
   * The markup, less what a page adds to any comment: colours, heading levels and ids, link styles.
   */
  private static String normal(Element root) {
    root.select("a.self").remove();
    root.select("code[class^=language-] :is(b, i, span)").unwrap();
    root.select("code.language-java").removeAttr("class");
    root.select("[id$=-heading], h1, h2, h3, h4, h5, h6").removeAttr("id").tagName("h1");
    StringBuilder out = new StringBuilder();
    root.childNodes().forEach(child -> write(child, out));
    return out.toString()
        .replaceAll(
            "\\s*(</?(?:p|li|ul|ol|blockquote|div|table|tbody|tr|td|hr|h1|br|pre)\\b[^>]*>)\\s*",
            "$1")
        .replace("  ", " ")
        .strip();
  }

  private static void write(Node node, StringBuilder out) {
    if (node instanceof TextNode text) {
      out.append(
          (text.parent().closest("pre") != null
                  ? text.getWholeText()
                  : text.getWholeText().replaceAll("\\s+", " "))
              .replace("<", "&lt;"));
    } else if (node instanceof Element element) {
      out.append('<').append(element.tagName());
      for (String name : List.of("href", "src", "alt", "title", "start")) {
        // A URL is the same URL whether or not its odd characters are percent-encoded.
        String value = element.attr(name).replaceAll("%(?![0-9A-F]{2})", "%25").replace("+", "%2B");
        out.append(element.hasAttr(name) ? " " + name + "=" + URLDecoder.decode(value, UTF_8) : "");
      }
      out.append(element.className().startsWith("language-") ? " " + element.className() : "")
          .append('>');
      element.childNodes().forEach(child -> write(child, out));
      out.append("</").append(element.tagName()).append('>');
    }
  }
}
