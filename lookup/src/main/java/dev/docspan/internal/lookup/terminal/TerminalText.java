package dev.docspan.internal.lookup.terminal;

import static java.util.stream.Collectors.joining;

import dev.docspan.internal.text.JavaLexer;
import dev.docspan.internal.text.TokenKind;
import dev.docspan.internal.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;

/// Lays Markdown out for a terminal. Code is never wrapped, so that it can be copied.
final class TerminalText {
  private static final String BOLD = "1";
  private static final String FAINT = "2";
  private static final String ITALIC = "3";
  private static final String TITLE = "1;33";
  private static final String CODE = "36";
  private static final String KEYWORD = "35";
  private static final String LITERAL = "32";

  private final boolean coloured;

  private TerminalText(boolean coloured) {
    this.coloured = coloured;
  }

  static String of(String markdown, int width, boolean coloured) {
    Node document = Parser.builder().build().parse(markdown);
    return String.join("\n", new TerminalText(coloured).blocks(document, width, true)) + "\n";
  }

  private List<String> blocks(Node parent, int width, boolean spaced) {
    List<String> lines = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      if (spaced && !lines.isEmpty()) {
        lines.add("");
      }
      lines.addAll(block(child, Math.max(width, 20)));
    }
    return lines;
  }

  private List<String> block(Node node, int width) {
    if (node instanceof FencedCodeBlock code) {
      String text = SafeText.of(code.getLiteral().stripTrailing());
      return indented(
          "    ",
          "    ",
          (coloured && "java".equals(code.getInfo()) ? highlighted(text) : text).lines().toList());
    } else if (node instanceof ListBlock list) {
      List<String> lines = new ArrayList<>();
      int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
      for (Node item = list.getFirstChild(); item != null; item = item.getNext()) {
        String marker = list instanceof OrderedList ? "  " + number++ + ". " : "  - ";
        lines.addAll(
            indented(
                marker,
                " ".repeat(marker.length()),
                blocks(item, width - marker.length(), !list.isTight())));
      }
      return lines;
    } else if (node instanceof BlockQuote) {
      return indented("  | ", "  | ", blocks(node, width - 4, true));
    } else if (node instanceof ThematicBreak) {
      return List.of("-".repeat(width));
    }
    Paragraph text = new Paragraph(coloured);
    inline(
        node,
        node instanceof Heading heading ? (heading.getLevel() == 1 ? TITLE : BOLD) : "",
        text);
    return text.lines(width);
  }

  private void inline(Node parent, String style, Paragraph text) {
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      if (node instanceof Text words) {
        text.add(words.getLiteral(), style);
      } else if (node instanceof Code code) {
        text.add(code.getLiteral(), with(style, CODE));
      } else if (node instanceof HtmlInline tag) {
        text.add(Map.of("<sup>", "^", "<sub>", "_").getOrDefault(tag.getLiteral(), ""), style);
      } else if (node instanceof HardLineBreak || node instanceof SoftLineBreak) {
        // The only soft breaks are those between the rows of a table.
        text.breakLine();
      } else {
        inline(
            node,
            with(
                style,
                node instanceof StrongEmphasis ? BOLD : node instanceof Emphasis ? ITALIC : ""),
            text);
        if (node instanceof Link link
            && !(link.getFirstChild() instanceof Text label
                && label.getLiteral().equals(link.getDestination()))) {
          text.add(" <" + link.getDestination() + ">", FAINT);
        }
      }
    }
  }

  private static String with(String style, String more) {
    return style.isEmpty() || more.isEmpty() ? style + more : style + ";" + more;
  }

  private static List<String> indented(String first, String rest, List<String> lines) {
    return IntStream.range(0, lines.size())
        .mapToObj(i -> ((i == 0 ? first : rest) + lines.get(i)).stripTrailing())
        .toList();
  }

  private static String highlighted(String code) {
    Tokens tokens = JavaLexer.lex(code);
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (int token = 0; token < tokens.size(); token++) {
      String style =
          tokens.is(token, TokenKind.KEYWORD)
              ? KEYWORD
              : tokens.is(token, TokenKind.COMMENT)
                  ? FAINT
                  : tokens.is(token, TokenKind.STRING) ? LITERAL : "";
      out.append(code, copied, tokens.start(token));
      copied = tokens.end(token);
      // Each line ends its own style, as a pager may start at any.
      out.append(
          Stream.of(code.substring(tokens.start(token), copied).split("\n", -1))
              .map(line -> Paragraph.styled(line, style))
              .collect(joining("\n")));
    }
    return out.append(code, copied, code.length()).toString();
  }
}
