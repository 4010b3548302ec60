package dev.docspan.internal.render;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.model.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// Cuts a description down to its summary.
final class FirstSentence {
  private static final List<String> ABBREVIATIONS = List.of("e.g", "i.e", " vs", " cf", "a.k.a");

  private boolean ended;
  private boolean started;

  private FirstSentence() {}

  static List<Node> of(List<Node> blocks) {
    FirstSentence sentence = new FirstSentence();
    for (Node block : blocks) {
      for (Node child : block.children()) {
        if (child instanceof Node.Tag tag && tag.kind() == Node.TagKind.SUMMARY) {
          return tag.children();
        }
      }
      if (!HtmlVocabulary.isBlock(block)) {
        return sentence.cut(blocks);
      }
      if (block instanceof Node.Element element
          && (element.name().equals("pre") || element.name().equals("table"))) {
        continue;
      }
      if (block instanceof Node.Tag) {
        continue;
      }
      List<Node> cut = sentence.cut(block.children());
      // A block of code, or a paragraph that holds only an anchor, is no sentence.
      if (sentence.started) {
        return cut;
      }
    }
    return List.of();
  }

  private ImmutableList<Node> cut(List<Node> nodes) {
    ImmutableList.Builder<Node> kept = ImmutableList.builder();
    for (int i = 0; i < nodes.size() && !ended; i++) {
      Node node = nodes.get(i);
      if (started && HtmlVocabulary.isBlock(node)) {
        ended = true;
      } else if (node instanceof Node.Text text) {
        kept.add(cut(text, i + 1 < nodes.size() ? nodes.get(i + 1) : null));
      } else if (node instanceof Node.Element element && !element.name().equals("code")) {
        kept.add(
            new Node.Element(
                element.range(), element.name(), element.attributes(), cut(element.children())));
      } else {
        kept.add(node);
        started = true;
        ended =
            node instanceof Node.Tag tag
                && (tag.kind() == Node.TagKind.INHERIT_DOC || tag.kind() == Node.TagKind.RETURN);
      }
    }
    return kept.build();
  }

  private Node cut(Node.Text node, @Nullable Node next) {
    String text = node.text();
    started |= !text.isBlank();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '。' || (c == '.' && isSpaceAfter(text, at, next) && !isAbbreviation(text, at))) {
        ended = true;
        return new Node.Text(node.range(), text.substring(0, at + 1));
      }
    }
    return node;
  }

  private static boolean isSpaceAfter(String text, int at, @Nullable Node next) {
    String after =
        at + 1 < text.length()
            ? text.substring(at + 1, at + 2)
            : next instanceof Node.Text following ? following.text() : "";
    return !after.isEmpty() && Character.isWhitespace(after.charAt(0));
  }

  private static boolean isAbbreviation(String text, int dot) {
    for (String word : ABBREVIATIONS) {
      if (text.startsWith(word, dot - word.length())) {
        return true;
      }
    }
    return false;
  }
}
