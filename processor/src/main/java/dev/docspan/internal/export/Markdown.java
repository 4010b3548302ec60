package dev.docspan.internal.export;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.render.Html;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/// Converts a page's HTML to GitHub's Markdown, so that both forms say the same.
public final class Markdown {
  private static final Pattern SIGNS =
      Pattern.compile("[\\\\`*\\[\\]<|~$]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|&(?=#?\\w+;)");
  private static final Pattern OPENING =
      Pattern.compile("(?m)^(\\d*)((?<=\\d)[.)](?= |$)|(?<!\\d)[-+#>=])");
  private static final Pattern TICKS = Pattern.compile("`+");

  private Markdown() {}

  /// Gives the URL that Markdown is to have for one in the HTML.
  interface Addresses {
    /// Null if a link or an image is to be only its text.
    @Nullable String of(String url);
  }

  public static String of(Html html) {
    return blocks(Markup.of(html).children());
  }

  static String of(Html html, Addresses urls) {
    Markup tree = Markup.of(html);
    change(tree, urls);
    return blocks(tree.children());
  }

  private static void change(Markup node, Addresses urls) {
    if (node.name().equals("a") || node.name().equals("img")) {
      node.attributes()
          .computeIfPresent(node.name().equals("a") ? "href" : "src", (name, url) -> urls.of(url));
    }
    node.children().forEach(child -> change(child, urls));
  }

  public static String textOf(Html html) {
    return Markup.of(html).allText();
  }

  /// Escapes text so that Markdown reads no markup in it, and puts it on one line.
  public static String escape(String text) {
    return SIGNS.matcher(text.replaceAll("\\s+", " ")).replaceAll("\\\\$0");
  }

  public static String link(String label, String url) {
    return "["
        + label
        + "]("
        + url.replaceAll("[\\\\()]", "\\\\$0")
            .replace(" ", "%20")
            .replace("<", "%3C")
            .replace(">", "%3E")
            .replaceAll("\\s", "")
        + ")";
  }

  public static String code(String text) {
    String ticks = ticks(text, 1);
    String gap = text.startsWith("`") || text.endsWith("`") ? " " : "";
    return text.isBlank() ? "" : ticks + gap + text.replaceAll("\\s+", " ") + gap + ticks;
  }

  public static String fence(String language, String code) {
    return ticks(code, 3) + language.replace("`", "") + "\n" + code + "\n" + ticks(code, 3);
  }

  public static String item(String marker, String content) {
    return marker + content.replaceAll("\n(?!\n)", "\n" + " ".repeat(marker.length()));
  }

  private static String ticks(String text, int least) {
    return "`"
        .repeat(
            Math.max(
                least,
                1
                    + TICKS
                        .matcher(text)
                        .results()
                        .mapToInt(run -> run.group().length())
                        .max()
                        .orElse(0)));
  }

  private static String blocks(List<Markup> nodes) {
    List<String> blocks = new ArrayList<>();
    int first = 0;
    for (int i = 0; i <= nodes.size(); i++) {
      if (i == nodes.size()
          || HtmlVocabulary.isBlock(nodes.get(i).name())
          || nodes.get(i).attribute("display").equals("block")) {
        blocks.add(
            OPENING
                .matcher(inline(nodes.subList(first, i)).strip().replaceAll("\n +", "\n"))
                .replaceAll("$1\\\\$2"));
        blocks.add(i < nodes.size() ? block(nodes.get(i)) : "");
        first = i + 1;
      }
    }
    return blocks.stream().filter(block -> !block.isEmpty()).collect(joining("\n\n"));
  }

  private static String block(Markup node) {
    int level = HtmlVocabulary.headingLevel(node.name());
    List<Markup> children = node.children();
    if (level > 0) {
      return "#".repeat(level) + " " + line(node);
    }
    if (node.attribute("class").startsWith("callout ")) {
      return quote(
          "[!"
              + Ascii.toUpperCase(children.get(0).allText())
              + "]\n"
              + blocks(children.subList(1, children.size())));
    }
    return switch (node.name()) {
      case "pre" ->
          fence(
              children.size() == 1
                  ? children.get(0).attribute("class").replaceFirst("^language-", "")
                  : "",
              node.allText().replaceFirst("^\n", ""));
      case "math" -> fence("math", node.attribute("alttext"));
      case "blockquote" -> quote(blocks(children));
      case "ul", "ol" -> list(node);
      case "table" -> table(node);
      case "dt" -> around("**", line(node));
      case "hr" -> "***";
      default -> blocks(children);
    };
  }

  private static String quote(String blocks) {
    return blocks.lines().map(line -> ("> " + line).stripTrailing()).collect(joining("\n"));
  }

  private static String list(Markup list) {
    int number =
        list.attribute("start").matches("\\d{1,6}") ? Integer.parseInt(list.attribute("start")) : 1;
    StringJoiner items = new StringJoiner("\n");
    for (Markup child : list.children()) {
      if (!child.name().isEmpty() || !child.text().isBlank()) {
        items.add(item(list.name().equals("ul") ? "- " : number++ + ". ", blocks(List.of(child))));
      }
    }
    return items.toString();
  }

  private static String table(Markup table) {
    List<List<String>> rows = new ArrayList<>();
    String caption = "";
    for (Markup part : table.children()) {
      caption = part.name().equals("caption") ? line(part) + "\n\n" : caption;
      for (Markup row : part.children()) {
        if (row.name().equals("tr")) {
          rows.add(
              row.children().stream()
                  .filter(cell -> !cell.name().isEmpty())
                  .map(cell -> line(cell).replaceAll("(?<!\\\\)\\|", "\\\\|"))
                  .toList());
        }
      }
    }
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    if (width > 0) {
      rows.add(1, Collections.nCopies(width, "---"));
    }
    return caption
        + rows.stream()
            .map(row -> "| " + String.join(" | ", row) + " |".repeat(1 + width - row.size()))
            .collect(joining("\n"));
  }

  private static String line(Markup node) {
    return inline(node.children()).replace("\\\n", " ").strip();
  }

  private static String inline(List<Markup> nodes) {
    return nodes.stream().map(Markdown::inline).collect(joining());
  }

  private static String inline(Markup node) {
    return switch (node.name()) {
      case "" -> escape(node.text());
      case "code", "tt", "kbd", "samp", "pre" ->
          node.children().size() == 1 && node.children().get(0).attributes().containsKey("href")
              ? link(code(node.allText()), node.children().get(0).attribute("href"))
              : code(node.allText());
      case "a" ->
          node.attributes().containsKey("aria-label")
              ? ""
              : node.attributes().containsKey("href")
                  ? link(inline(node.children()), node.attribute("href"))
                  : inline(node.children());
      case "img" ->
          node.attributes().containsKey("src")
              ? "!" + link(escape(node.attribute("alt")), node.attribute("src"))
              : escape(node.attribute("alt"));
      case "b", "strong" -> around("**", inline(node.children()));
      case "i", "em", "cite", "dfn", "var" -> around("*", inline(node.children()));
      case "del", "s", "strike" -> around("~~", inline(node.children()));
      case "sup", "sub" ->
          "<" + node.name() + ">" + escape(node.allText()) + "</" + node.name() + ">";
      case "math" -> "$" + code(node.attribute("alttext")) + "$";
      case "input" -> node.attributes().containsKey("checked") ? "[x]" : "[ ]";
      case "br" -> "\\\n";
      default -> inline(node.children()) + (HtmlVocabulary.isBlock(node.name()) ? " " : "");
    };
  }

  /// Wraps text in `mark`. Spaces go outside, as a Markdown delimiter must touch its text.
  private static String around(String mark, String text) {
    return text.isBlank()
        ? text
        : (text.startsWith(" ") ? " " : "")
            + mark
            + text.strip()
            + mark
            + (text.endsWith(" ") ? " " : "");
  }
}
