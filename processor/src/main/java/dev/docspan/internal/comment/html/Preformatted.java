package dev.docspan.internal.comment.html;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.docspan.internal.comment.CommentText;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import java.util.ArrayList;
import java.util.List;

/// Makes the node for a `<pre>`: a block of Java if it holds just one `{@code}`.
final class Preformatted {
  private Preformatted() {}

  static Node of(
      CommentText source,
      Range range,
      ImmutableMap<String, String> attributes,
      List<Node> children) {
    List<Node> content = children.stream().filter(child -> !Paragraphs.isBlank(child)).toList();
    if (content.size() == 1
        && content.get(0) instanceof Node.Code code
        && !attributes.containsKey("id")) {
      // Code that starts on the line of its tag is indented by what stands before the tag.
      String lead = children.get(0) instanceof Node.Text text ? text.text() : "";
      String blank =
          code.text().substring(0, code.text().length() - code.text().stripLeading().length());
      return new Node.CodeBlock(
          range,
          Node.Origin.PRE,
          "java",
          ImmutableMap.of(),
          dedent(lead + code.text()),
          ImmutableList.of(),
          Node.Written.at(
              source.line(range), source.line(code.range()) + CharMatcher.is('\n').countIn(blank)));
    }
    return new Node.Element(range, "pre", attributes, trim(children));
  }

  private static String dedent(String code) {
    int start = 0;
    for (int at = 0; at < code.length() && Character.isWhitespace(code.charAt(at)); at++) {
      start = code.charAt(at) == '\n' ? at + 1 : start;
    }
    return code.substring(start).stripTrailing().stripIndent();
  }

  /// Drops the line break after `<pre>` or `<pre><code>`, and the white space before their end.
  private static ImmutableList<Node> trim(List<Node> children) {
    List<Node> nodes = new ArrayList<>(children);
    if (!nodes.isEmpty() && nodes.get(nodes.size() - 1) instanceof Node.Text last) {
      nodes.set(nodes.size() - 1, new Node.Text(last.range(), last.text().stripTrailing()));
    }
    if (nodes.size() > 1 && Paragraphs.isBlank(nodes.get(0)) && isCodeOnItsOwnLines(nodes.get(1))) {
      nodes.remove(0);
    }
    if (!nodes.isEmpty() && nodes.get(0) instanceof Node.Text first) {
      nodes.set(0, new Node.Text(first.range(), first.text().replaceFirst("^[ \t]*\n", "")));
    }
    nodes.removeIf(node -> node instanceof Node.Text text && text.text().isEmpty());
    if (nodes.size() == 1
        && nodes.get(0) instanceof Node.Element only
        && only.name().equals("code")) {
      nodes.set(
          0, new Node.Element(only.range(), only.name(), only.attributes(), trim(only.children())));
    }
    return ImmutableList.copyOf(nodes);
  }

  private static boolean isCodeOnItsOwnLines(Node node) {
    return node instanceof Node.Element code
        && code.name().equals("code")
        && !code.children().isEmpty()
        && code.children().get(0) instanceof Node.Text first
        && CharMatcher.anyOf(" \t").trimLeadingFrom(first.text()).startsWith("\n");
  }
}
