package dev.docspan.internal.render;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/// Writes the code blocks of comments, with the highlights and links of snippets.
final class CodeBlocks {
  private CodeBlocks() {}

  static void write(
      StringBuilder out,
      Node.CodeBlock block,
      @Nullable String id,
      Function<Reference, @Nullable Href> links) {
    String code = block.text();
    out.append("<pre");
    if (id != null) {
      Html.attribute(out, "id", id);
    }
    out.append("><code");
    if (!block.language().isEmpty()) {
      Html.attribute(out, "class", "language-" + block.language().replaceAll("\\s", "-"));
    }
    out.append('>');
    Highlighter.TextWriter plain = (from, to) -> Html.escape(out, code, from, to, false);
    Highlighter.TextWriter text =
        block.language().equals("java") ? new Highlighter(code, out, plain)::write : plain;
    // Marks may overlap, so the text is cut wherever one starts or ends.
    SortedMap<Integer, List<Node.Mark>> cuts = new TreeMap<>();
    cuts.put(code.length(), new ArrayList<>());
    for (Node.Mark mark : block.marks()) {
      cuts.computeIfAbsent(mark.start(), at -> new ArrayList<>()).add(mark);
      cuts.computeIfAbsent(mark.end(), at -> new ArrayList<>());
    }
    List<Node.Mark> active = new ArrayList<>();
    int at = 0;
    for (Map.Entry<Integer, List<Node.Mark>> cut : cuts.entrySet()) {
      int end = cut.getKey();
      piece(out, active, links, text, at, end);
      active.removeIf(mark -> mark.end() <= end);
      active.addAll(cut.getValue());
      at = end;
    }
    out.append("</code></pre>");
  }

  private static void piece(
      StringBuilder out,
      List<Node.Mark> marks,
      Function<Reference, @Nullable Href> links,
      Highlighter.TextWriter text,
      int from,
      int to) {
    Href href = null;
    Set<String> elements = new TreeSet<>();
    for (Node.Mark mark : marks) {
      if (mark.reference() != null) {
        href = links.apply(mark.reference());
      } else {
        elements.add(
            mark.style().equals("bold") ? "strong" : mark.style().equals("italic") ? "em" : "mark");
      }
    }
    if (href != null) {
      href.open(out, Href.Kind.DOCS);
    }
    for (String element : elements) {
      out.append('<').append(element).append('>');
    }
    text.write(from, to);
    for (String element : ImmutableList.copyOf(elements).reverse()) {
      out.append("</").append(element).append('>');
    }
    out.append(href != null ? "</a>" : "");
  }
}
