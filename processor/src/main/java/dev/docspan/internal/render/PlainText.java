package dev.docspan.internal.render;

import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.inheritance.DocPart;
import dev.docspan.internal.index.inheritance.DocText;
import dev.docspan.internal.index.inheritance.Inheritance;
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

  public static String firstSentence(DocText docText, Links links) {
    PlainText text = new PlainText(links, true);
    text.nodes(FirstSentence.of(docText.nodes()), docText);
    return text.out.toString().strip();
  }

  /// The text of some nodes of an item's own comment, without what they inherit.
  public static String of(List<Node> nodes, DocumentedItem documented, Links links) {
    PlainText text = new PlainText(links, false);
    text.nodes(nodes, new DocText(documented, DocPart.DESCRIPTION, null, nodes));
    return text.out.toString().strip();
  }

  private void nodes(List<Node> nodes, DocText from) {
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

  private void link(Node.Link link, DocText from) {
    Referent referent = CommentRenderer.referent(link.reference(), from);
    List<Node> label =
        referent == null && !link.fallback().isEmpty() ? link.fallback() : link.children();
    if (label.isEmpty()) {
      add(referent != null ? referent.label() : link.reference().text());
    }
    nodes(label, from);
  }

  private void tag(Node.Tag tag, DocText from) {
    switch (tag.kind()) {
      case VALUE -> add(CommentRenderer.valueOf(tag, from, links));
      case INHERIT_DOC -> {
        for (DocText docText :
            summary && ++expansions < MAX_EXPANSIONS
                ? Inheritance.expand(from, tag)
                : List.<DocText>of()) {
          nodes(FirstSentence.of(docText.nodes()), docText);
        }
      }
      case RETURN -> {
        add("Returns ");
        nodes(
            tag.children(),
            new DocText(from.documented(), DocPart.of("return"), null, tag.children()));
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
