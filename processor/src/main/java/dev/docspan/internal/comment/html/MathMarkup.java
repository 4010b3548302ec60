package dev.docspan.internal.comment.html;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.comment.CommentText;
import dev.docspan.internal.model.Node;
import java.util.Set;

/// The MathML that a formula may use, and its reader. Nothing in it can hold HTML, a URL or script.
public final class MathMarkup {
  private static final Set<String> ELEMENTS =
      Set.of(
          "math",
          "mfrac",
          "mi",
          "mn",
          "mo",
          "mover",
          "mpadded",
          "mphantom",
          "mroot",
          "mrow",
          "ms",
          "mspace",
          "msqrt",
          "mstyle",
          "msub",
          "msubsup",
          "msup",
          "mtable",
          "mtd",
          "mtext",
          "mtr",
          "munder",
          "munderover");
  private static final Set<String> ATTRIBUTES =
      Set.of(
          "accent",
          "accentunder",
          "columnalign",
          "display",
          "displaystyle",
          "linethickness",
          "mathvariant",
          "stretchy",
          "width");

  private final CommentText source;
  private int at;

  private MathMarkup(CommentText source) {
    this.source = source;
  }

  public static boolean isElement(String name) {
    return ELEMENTS.contains(name);
  }

  public static boolean isAttribute(String name) {
    return ATTRIBUTES.contains(name);
  }

  /// Reads a formula. Its elements are checked against the allowed names when a page is made.
  public static ImmutableList<Node> read(CommentText source) {
    return new MathMarkup(source).children();
  }

  private ImmutableList<Node> children() {
    String text = source.text;
    ImmutableList.Builder<Node> nodes = ImmutableList.builder();
    source.enter();
    while (at < text.length()) {
      int start = at;
      HtmlTag tag = text.charAt(at) == '<' ? HtmlTag.at(source, at, text.length()) : null;
      int next = text.indexOf('<', at + 1);
      at = tag != null ? tag.end() : next < 0 ? text.length() : next;
      if (tag == null) {
        nodes.add(
            new Node.Text(source.range(start, at), Entities.decodeAll(text.substring(start, at))));
      } else if (tag.closing()) {
        break;
      } else {
        nodes.add(
            new Node.Element(
                source.range(start, at),
                tag.name(),
                tag.attributes(),
                tag.selfClosing() ? ImmutableList.of() : children()));
      }
    }
    source.leave();
    return nodes.build();
  }
}
