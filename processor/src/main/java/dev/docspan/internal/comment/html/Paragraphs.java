package dev.docspan.internal.comment.html;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import java.util.List;

/// Makes paragraphs of the text that Javadoc leaves outside any, such as a comment's opening.
public final class Paragraphs {
  private Paragraphs() {}

  public static ImmutableList<Node> imply(ImmutableList<Node> nodes) {
    ImmutableList.Builder<Node> blocks = ImmutableList.builder();
    int first = 0;
    for (int i = 0; i <= nodes.size(); i++) {
      if (i == nodes.size() || HtmlVocabulary.isBlock(nodes.get(i))) {
        ImmutableList<Node> run = nodes.subList(first, i);
        if (!isBlank(run)) {
          Range range =
              new Range(run.get(0).range().start(), run.get(run.size() - 1).range().end());
          blocks.add(new Node.Element(range, "p", ImmutableMap.of(), ImmutableList.copyOf(run)));
        }
        if (i < nodes.size()) {
          blocks.add(nodes.get(i));
        }
        first = i + 1;
      }
    }
    return blocks.build();
  }

  static boolean isBlank(List<Node> nodes) {
    for (Node node : nodes) {
      if (!isBlank(node)) {
        return false;
      }
    }
    return true;
  }

  static boolean isBlank(Node node) {
    return node instanceof Node.Text text && text.text().isBlank();
  }
}
