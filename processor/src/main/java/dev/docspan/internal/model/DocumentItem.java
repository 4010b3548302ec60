package dev.docspan.internal.model;

import org.jspecify.annotations.Nullable;

/// The overview, a guide, or a page in `doc-files`. Its text is its comment.
///
/// @param order a guide's place in the sidebar
public record DocumentItem(DocumentSymbol symbol, Declaration declaration, String title, int order)
    implements Item {
  public static final int UNORDERED = Integer.MAX_VALUE;

  /// The `# Heading` that a guide opens with, which the page's title stands for.
  public static Node.@Nullable Element opening(Comment comment) {
    return !comment.body().isEmpty()
            && comment.body().get(0) instanceof Node.Element first
            && first.name().equals("h1")
        ? first
        : null;
  }
}
