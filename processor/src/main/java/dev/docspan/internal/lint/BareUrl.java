package dev.docspan.internal.lint;

import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.text.MappedText;
import java.net.URL;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/// `bare-url`: a URL in prose that will not be a link.
final class BareUrl implements Check {
  private static final Pattern URL =
      Pattern.compile("\\bhttps?://[^\\s<>\"{}]*[^\\s<>\"{}.,;:!?'\\]]");
  private static final Set<String> LITERAL = Set.of("a", "code", "kbd", "pre", "samp", "tt");

  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    if (parsed.text().text().contains("://")) {
      check(parsed.comment().body(), parsed, report);
      parsed.comment().tags().forEach(tag -> check(tag.content(), parsed, report));
    }
  }

  private static void check(List<Node> nodes, ParsedComment parsed, Report report) {
    for (Node node : nodes) {
      if (node instanceof Node.Text text
          && text.text().contains("://")
          && !parsed.written(text.range()).startsWith("{@")) {
        check(text, parsed, report);
      } else if (!(node instanceof Node.Link)
          && !(node instanceof Node.Element element && LITERAL.contains(element.name()))) {
        check(node.children(), parsed, report);
      }
    }
  }

  private static void check(Node.Text node, ParsedComment parsed, Report report) {
    // A URL may go on past the node, through an entity such as `&amp;`.
    MappedText text = parsed.text();
    Matcher matcher =
        URL.matcher(text.text()).region(text.indexOf(node.range().start()), text.text().length());
    while (matcher.find() && text.start(matcher.start()) < node.range().end()) {
      String url = matcher.group().replaceFirst("&(gt|quot)\\b.*", "");
      url = url.endsWith(")") && !url.contains("(") ? url.replaceFirst("[.,;]?\\)$", "") : url;
      report.add(
          text.start(matcher.start()),
          "this URL will not be a link",
          Report.replace(url, "<a href=\"" + url + "\">" + url + "</a>"));
    }
  }
}
