package dev.docspan.internal.render;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.example.Behaviour;
import dev.docspan.internal.example.Example;
import dev.docspan.internal.example.HiddenLines;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Reference;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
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
  private static final String HIDDEN = "hidden";

  private CodeBlocks() {}

  static void write(
      StringBuilder out,
      Node.CodeBlock block,
      @Nullable String id,
      Function<Reference, @Nullable Href> written,
      Map<Range, Href> names) {
    String code = block.text();
    BitSet omitted = new BitSet();
    List<Node.Mark> marks = new ArrayList<>(block.marks());
    Map<Reference, Href> found = new HashMap<>();
    BitSet linked = new BitSet();
    block.marks().stream()
        .filter(mark -> mark.reference() != null)
        .forEach(mark -> linked.set(mark.start(), mark.end()));
    names.forEach(
        (range, href) -> {
          // A snippet's own `@link` wins.
          if (linked.get(range.start(), range.end()).isEmpty()) {
            Reference name = new Reference(range, "", Reference.Form.TAG);
            found.put(name, href);
            marks.add(new Node.Mark(range.start(), range.end(), "", name));
          }
        });
    Function<Reference, @Nullable Href> links =
        reference -> found.containsKey(reference) ? found.get(reference) : written.apply(reference);
    if (Example.is(block)) {
      ExampleMarks.write(out, new Behaviour(block.attributes()));
      hide(code, omitted, marks);
    } else if (block.language().equals("output")) {
      out.append("<p class=\"output-mark\">Output</p>");
    }
    out.append("<pre");
    if (id != null) {
      Html.attribute(out, "id", id);
    }
    out.append("><code");
    if (!block.language().isEmpty()) {
      Html.attribute(out, "class", "language-" + block.language().replaceAll("\\s", "-"));
    }
    out.append('>');
    Highlighter.TextWriter plain =
        (from, to) -> {
          for (int at = omitted.nextClearBit(from); at < to; ) {
            int gap = omitted.nextSetBit(at);
            int end = gap < 0 ? to : Math.min(to, gap);
            Html.escape(out, code, at, end, false);
            at = end < to ? omitted.nextClearBit(end) : to;
          }
        };
    Highlighter.TextWriter text =
        block.language().equals("java") ? new Highlighter(code, out, plain)::write : plain;
    // Marks may overlap, so the text is cut wherever one starts or ends.
    SortedMap<Integer, List<Node.Mark>> cuts = new TreeMap<>();
    cuts.put(code.length(), new ArrayList<>());
    for (Node.Mark mark : marks) {
      cuts.computeIfAbsent(mark.start(), at -> new ArrayList<>()).add(mark);
      cuts.computeIfAbsent(mark.end(), at -> new ArrayList<>());
    }
    List<Node.Mark> active = new ArrayList<>();
    int at = 0;
    boolean hiding = false;
    for (Map.Entry<Integer, List<Node.Mark>> cut : cuts.entrySet()) {
      int end = cut.getKey();
      boolean hidden = active.stream().anyMatch(mark -> mark.style().equals(HIDDEN));
      out.append(hidden == hiding ? "" : hidden ? "<span hidden>" : "</span>");
      hiding = hidden;
      piece(out, active, links, text, at, end);
      active.removeIf(mark -> mark.end() <= end);
      active.addAll(cut.getValue());
      at = end;
    }
    out.append(hiding ? "</span>" : "").append("</code></pre>");
  }

  /// Marks the hidden lines, each with one line break, so that none leaves a blank line behind.
  private static void hide(String code, BitSet omitted, List<Node.Mark> marks) {
    BitSet hidden = new BitSet();
    for (HiddenLines.Line line : HiddenLines.in(code)) {
      omitted.set(line.mark().start(), line.mark().end());
      hidden.set(
          line.range().start(), Math.min(code.length(), line.range().end() + 1), line.hidden());
    }
    int lastShown = hidden.previousClearBit(code.length() - 1);
    if (lastShown >= 0 && lastShown < code.length() - 1) {
      hidden.set(lastShown);
    }
    for (int at = hidden.nextSetBit(0); at >= 0; at = hidden.nextSetBit(hidden.nextClearBit(at))) {
      marks.add(new Node.Mark(at, hidden.nextClearBit(at), HIDDEN, null));
    }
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
      } else if (!mark.style().equals(HIDDEN)) {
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
