package dev.docspan.internal.lint;

import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.model.Node;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/// Searches the running text of a comment, which is what stands outside code and links.
final class Prose {
  private static final Set<String> LITERAL = Set.of("a", "code", "kbd", "pre", "samp", "tt");

  private Prose() {}

  /// The matches of `pattern` that start in running text. They are looked for in the comment as it
  /// is written, so one may go on past its node, as through an entity.
  static List<MatchResult> find(ParsedComment parsed, Pattern pattern) {
    BitSet prose = new BitSet();
    mark(parsed.comment().body(), parsed, prose);
    parsed.comment().tags().forEach(tag -> mark(tag.content(), parsed, prose));
    return pattern
        .matcher(parsed.text().text())
        .results()
        .filter(match -> prose.get(match.start()))
        .toList();
  }

  private static void mark(List<Node> nodes, ParsedComment parsed, BitSet prose) {
    for (Node node : nodes) {
      if (node instanceof Node.Text) {
        int start = parsed.text().indexOf(node.range().start());
        if (!parsed.text().text().startsWith("{@", start)) {
          prose.set(start, Math.max(start, parsed.text().indexOf(node.range().end())));
        }
      } else if (!(node instanceof Node.Link)
          && !(node instanceof Node.Element element && LITERAL.contains(element.name()))) {
        mark(node.children(), parsed, prose);
      }
    }
  }
}
