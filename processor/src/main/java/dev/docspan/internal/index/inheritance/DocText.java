package dev.docspan.internal.index.inheritance;

import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// A piece of a comment, with the item that it was written on and the part that it documents.
///
/// @param tag the block tag that it is the content of, if any
public record DocText(
    DocumentedItem documented, DocPart docPart, @Nullable BlockTag tag, List<Node> nodes) {
  public DocText with(List<Node> other) {
    return new DocText(documented, docPart, tag, other);
  }

  /// The `{@inheritDoc}` tag if the text consists of nothing else; otherwise null.
  public Node.@Nullable Tag loneInheritDoc() {
    List<Node> content =
        nodes.size() == 1 && nodes.get(0) instanceof Node.Element only && only.name().equals("p")
            ? only.children()
            : nodes;
    return content.size() == 1
            && content.get(0) instanceof Node.Tag inline
            && inline.kind() == Node.TagKind.INHERIT_DOC
        ? inline
        : null;
  }
}
