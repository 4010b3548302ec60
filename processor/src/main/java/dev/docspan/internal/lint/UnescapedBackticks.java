package dev.docspan.internal.lint;

import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.text.MappedText;
import java.util.ArrayList;
import java.util.List;

/// `unescaped-backticks`: a backtick in Markdown that opens or closes nothing.
final class UnescapedBackticks implements Check {
  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    if (!parsed.markdown()) {
      return;
    }
    List<Node.Code> earlier = new ArrayList<>();
    parsed
        .comment()
        .forEachNode(
            node -> {
              if (HtmlVocabulary.isBlock(node)) {
                earlier.clear();
              } else if (node instanceof Node.Code code
                  && parsed.written(code.range()).startsWith("`")) {
                earlier.add(code);
              } else if (node instanceof Node.Text text
                  && text.text().contains("`")
                  && !parsed.written(text.range()).startsWith("{@")) {
                findStrays(text, earlier, parsed.text(), report);
              }
            });
  }

  private static void findStrays(
      Node.Text node, List<Node.Code> earlier, MappedText mapped, Report report) {
    String text = mapped.text();
    for (int at = mapped.indexOf(node.range().start());
        at < mapped.indexOf(node.range().end());
        at++) {
      if (text.charAt(at) == '\\') {
        at++;
      } else if (text.charAt(at) == '`') {
        int end = at;
        while (end < text.length() && text.charAt(end) == '`') {
          end++;
        }
        report.add(
            mapped.start(at), "this backtick has no partner", help(mapped, at, end, earlier));
        at = end - 1;
      }
    }
  }

  private static List<String> help(MappedText mapped, int at, int end, List<Node.Code> earlier) {
    String text = mapped.text();
    String run = text.substring(at, end);
    String escape = "if it is meant as text, " + mend(text, at, end, "\\`".repeat(run.length()));
    // One missing backtick turns the later spans inside out, so look for the first such span.
    for (Node.Code span : earlier) {
      int open = mapped.indexOf(span.range().start());
      int close = mapped.indexOf(span.range().end()) - 1;
      if (closes(text, open, open + 1)) {
        return List.of(
            "an earlier span may lack its opening backtick: "
                + insert(text, wordStart(text, open), run),
            escape);
      }
      if (opens(text, close, close + 1)) {
        return List.of(
            "an earlier span may lack its closing backtick: "
                + insert(text, wordEnd(text, open + 1), run),
            escape);
      }
    }
    if (opens(text, at, end)) {
      return List.of(
          "the closing backtick may be missing: " + insert(text, wordEnd(text, end), run), escape);
    }
    if (at > 0 && !Character.isWhitespace(text.charAt(at - 1))) {
      return List.of(
          "the opening backtick may be missing: " + insert(text, wordStart(text, at), run), escape);
    }
    return List.of(escape);
  }

  private static boolean opens(String text, int at, int end) {
    return (at == 0 || " \n(".indexOf(text.charAt(at - 1)) >= 0)
        && end < text.length()
        && " \n.,;".indexOf(text.charAt(end)) < 0;
  }

  private static boolean closes(String text, int at, int end) {
    return at > 0
        && " \n(".indexOf(text.charAt(at - 1)) < 0
        && (end == text.length() || " \n.,;:".indexOf(text.charAt(end)) >= 0);
  }

  /// The end of the word at `from`, where a bracketed list counts as part of the word.
  private static int wordEnd(String text, int from) {
    int depth = 0;
    int at = from;
    for (; at < text.length() && "\n`".indexOf(text.charAt(at)) < 0; at++) {
      char c = text.charAt(at);
      depth += "([<".indexOf(c) >= 0 ? 1 : ")]>".indexOf(c) >= 0 ? -1 : 0;
      if (depth < 0 || (depth == 0 && c == ' ')) {
        break;
      }
    }
    while (at > from + 1 && ".,;:".indexOf(text.charAt(at - 1)) >= 0) {
      at--;
    }
    return at;
  }

  private static int wordStart(String text, int to) {
    int depth = 0;
    int at = to;
    for (; at > 0 && "\n`".indexOf(text.charAt(at - 1)) < 0; at--) {
      char c = text.charAt(at - 1);
      depth += ")]>".indexOf(c) >= 0 ? 1 : "([<".indexOf(c) >= 0 ? -1 : 0;
      if (depth < 0 || (depth == 0 && c == ' ')) {
        break;
      }
    }
    return at;
  }

  private static String insert(String text, int at, String run) {
    return mend(text, at, at, run);
  }

  /// The advice to replace a line with itself, `[from, to)` changed.
  private static String mend(String text, int from, int to, String replacement) {
    int start = text.lastIndexOf('\n', from - 1) + 1;
    int end = (text + "\n").indexOf('\n', to);
    return Report.replace(
        text.substring(start, end).strip(),
        (text.substring(start, from) + replacement + text.substring(to, end)).strip());
  }
}
