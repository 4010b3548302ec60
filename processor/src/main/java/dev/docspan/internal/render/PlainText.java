package dev.docspan.internal.render;

import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.index.Author;
import dev.docspan.internal.index.Inheritance;
import dev.docspan.internal.index.Passage;
import dev.docspan.internal.index.Slot;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Referent;
import java.util.List;

/// The words of a comment without markup or blocks of code, on one line.
public final class PlainText {
  private static final int MAX_EXPANSIONS = 200;

  private final Links links;
  private final StringBuilder out = new StringBuilder();
  private final boolean summary;
  private int expansions;

  private PlainText(Links links, boolean summary) {
    this.links = links;
    this.summary = summary;
  }

  public static String firstSentence(Passage passage, Links links) {
    PlainText text = new PlainText(links, true);
    text.nodes(FirstSentence.of(passage.nodes()), passage);
    return text.out.toString().strip();
  }

  /// Some nodes of an author's own comment, without what they inherit.
  public static String of(List<Node> nodes, Author author, Links links) {
    PlainText text = new PlainText(links, false);
    text.nodes(nodes, new Passage(author, Slot.DESCRIPTION, null, nodes));
    return text.out.toString().strip();
  }

  private void nodes(List<Node> nodes, Passage from) {
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node instanceof Node.Text text) {
        add(text.text());
      } else if (node instanceof Node.Code code) {
        add(code.text());
      } else if (node instanceof Node.Element element) {
        String gap =
            HtmlVocabulary.isBlock(element.name()) || element.name().equals("br") ? " " : "";
        add(element.name().equals("sup") ? "^" : gap);
        nodes(element.children(), from);
        add(gap);
      } else if (node instanceof Node.Link link) {
        link(link, from);
      } else if (node instanceof Node.Tag tag) {
        tag(tag, from);
      }
    }
  }

  private void link(Node.Link link, Passage from) {
    Referent referent = CommentRenderer.referent(link.reference(), from);
    List<Node> label =
        referent == null && !link.fallback().isEmpty() ? link.fallback() : link.children();
    if (label.isEmpty()) {
      add(referent != null ? referent.label() : link.reference().text());
    }
    nodes(label, from);
  }

  private void tag(Node.Tag tag, Passage from) {
    switch (tag.kind()) {
      case VALUE -> add(CommentRenderer.valueOf(tag, from, links));
      case INHERIT_DOC -> {
        for (Passage passage :
            summary && ++expansions < MAX_EXPANSIONS
                ? Inheritance.expand(from, tag)
                : List.<Passage>of()) {
          nodes(FirstSentence.of(passage.nodes()), passage);
        }
      }
      case RETURN -> {
        add("Returns ");
        nodes(tag.children(), new Passage(from.author(), Slot.of("return"), null, tag.children()));
        add(".");
      }
      case SUMMARY, EXTENSION, CALLOUT -> nodes(tag.children(), from);
      case DOC_ROOT, FOOTNOTE, CHECKBOX -> {}
      default -> add(tag.argument());
    }
  }

  /// Appends text, with each run of white space as one space.
  private void add(String text) {
    int copied = 0;
    boolean spaced = out.isEmpty() || out.charAt(out.length() - 1) == ' ';
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c <= ' ' && (spaced || c != ' ')) {
        out.append(text.substring(copied, at)).append(spaced ? "" : " ");
        copied = at + 1;
      }
      spaced = c <= ' ';
    }
    out.append(copied == 0 ? text : text.substring(copied));
  }
}
