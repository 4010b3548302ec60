package dev.docspan.internal.render;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.inheritance.DocPart;
import dev.docspan.internal.index.inheritance.DocText;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Comment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/// The footnotes of one item's docs, numbered in the order of their marks.
final class Footnotes {
  private record Note(DocText text, String id, @Nullable String markId) {}

  private final Links links;
  private final List<Note> notes = new ArrayList<>();
  // By equality, as a comment may be decoded again while a page is built.
  private final Map<BlockTag, Integer> numbers = new HashMap<>();

  private final IdentityHashMap<Comment, Map<String, BlockTag>> definitions =
      new IdentityHashMap<>(1);

  Footnotes(Links links) {
    this.links = links;
  }

  void mark(StringBuilder out, String label, DocText from) {
    Comment comment = from.documented().comment();
    BlockTag definition =
        comment == null
            ? null
            : definitions.computeIfAbsent(comment, Footnotes::byLabel).get(label);
    if (definition == null) {
      Html.text(out, "[^" + label + "]");
      return;
    }
    out.append("<sup");
    if (!numbers.containsKey(definition)) {
      // The ids are unique on the page, whatever the labels of its other comments.
      Note note =
          new Note(
              from.with(definition.content()),
              links.unique("foot-note", "-"),
              links.unique("foot-mark", "-"));
      notes.add(note);
      numbers.put(definition, notes.size());
      Html.attribute(out, "id", requireNonNull(note.markId));
    }
    int number = requireNonNull(numbers.get(definition));
    links.here(notes.get(number - 1).id).open(out.append('>'), Href.Kind.DOCS);
    out.append(number).append("</a></sup>");
  }

  private static Map<String, BlockTag> byLabel(Comment comment) {
    Map<String, BlockTag> labelled = new HashMap<>();
    comment.footnotes().forEach(note -> labelled.putIfAbsent(note.argument(), note));
    return labelled;
  }

  /// Writes the footnotes that were referred to, then the item's others, so that no text is lost.
  void write(StringBuilder out, DocumentedItem documented, Consumer<DocText> writer) {
    for (BlockTag unused :
        documented.comment() == null ? List.<BlockTag>of() : documented.comment().footnotes()) {
      if (!numbers.containsKey(unused)) {
        notes.add(
            new Note(
                new DocText(documented, DocPart.of("footnote"), null, unused.content()),
                links.unique("foot-note", "-"),
                null));
        numbers.put(unused, notes.size());
      }
    }
    if (notes.isEmpty()) {
      return;
    }
    out.append("<ol class=\"footnotes\">");
    // A footnote may itself bring in another.
    for (int i = 0; i < notes.size(); i++) {
      Note note = notes.get(i);
      Html.attribute(out.append("<li"), "id", note.id);
      out.append('>');
      writer.accept(note.text);
      if (note.markId != null) {
        Html.attribute(
            out.append("<a aria-label=\"Back to the text\""),
            "href",
            links.here(note.markId).url());
        out.append(">↩</a>");
      }
      out.append("</li>");
    }
    out.append("</ol>");
    notes.clear();
    numbers.clear();
  }
}
