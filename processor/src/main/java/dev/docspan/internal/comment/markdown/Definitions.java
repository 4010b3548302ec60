package dev.docspan.internal.comment.markdown;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/// A comment's link definitions and footnote labels. The description and each block tag are parsed
/// apart, yet a definition in one holds in all.
final class Definitions {
  private final Map<String, LinkReferenceDefinition> links = new HashMap<>();
  private final Map<String, LinkReferenceDefinition> byDestination = new HashMap<>();
  private final Set<String> footnotes = new HashSet<>();

  /// Adds what is defined in `document`, a parse of the whole comment.
  void collect(Node document) {
    MarkdownEngine.walk(
        document,
        node -> {
          if (node instanceof LinkReferenceDefinition link) {
            links.putIfAbsent(normalize(link.getLabel()), link);
            byDestination.putIfAbsent(link.getDestination(), link);
          } else if (node instanceof FootnoteDefinition footnote) {
            footnotes.add(normalize(footnote.getLabel()));
          }
        });
  }

  @Nullable LinkReferenceDefinition link(String label) {
    return links.isEmpty() ? null : links.get(normalize(label));
  }

  @Nullable LinkReferenceDefinition leadingTo(String destination) {
    return byDestination.get(destination);
  }

  boolean hasFootnote(String label) {
    return footnotes.contains(normalize(label));
  }

  static String normalize(String label) {
    return label.strip().toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
  }
}
