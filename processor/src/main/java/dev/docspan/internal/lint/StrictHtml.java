package dev.docspan.internal.lint;

import dev.docspan.internal.comment.CommentText;
import dev.docspan.internal.comment.Flaw;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.html.Entities;
import dev.docspan.internal.comment.html.HtmlTag;
import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.DocumentItem;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.text.MappedText;
import java.nio.file.NoSuchFileException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// `strict-html`: HTML in a Javadoc comment that a browser would mend, and that doclint refuses.
///
/// The comment's tree is already mended, so this reads the text again.
final class StrictHtml implements Check {
  private static final Set<String> HOLD_PROSE =
      Set.of("index", "link", "linkplain", "return", "summary");

  // For each page, where each of its ids is first defined.
  private final Map<Symbol, Map<String, Integer>> ids = new HashMap<>();

  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    Item item = subject.item();
    if (parsed.markdown() || item.declaration().impliedBy() != null) {
      return;
    }
    Symbol page = item.symbol() instanceof MemberSymbol member ? member.owner() : item.symbol();
    // A document has a heading of its own; below a type's there is the member's, at level 3.
    int heading = item instanceof MemberItem ? 3 : item instanceof DocumentItem ? 0 : 1;
    Scan scan =
        new Scan(
            parsed,
            report,
            new HtmlAttributes(report, ids.computeIfAbsent(page, key -> new HashMap<>())),
            new HtmlNesting(report, heading));
    scan.read(0, parsed.comment().tags().isEmpty() ? null : parsed.comment().tags().get(0));
    List<BlockTag> tags = parsed.comment().tags();
    for (int i = 0; i < tags.size(); i++) {
      List<Node> content = tags.get(i).content();
      if (!content.isEmpty() && !InvalidTag.isExtensions(tags.get(i))) {
        scan.read(
            parsed.text().indexOf(content.get(0).range().start()),
            i + 1 < tags.size() ? tags.get(i + 1) : null);
      }
    }
  }

  /// One pass over the text of a comment.
  private static final class Scan {
    private final MappedText mapped;
    private final String text;
    private final CommentText source;
    private final Report report;
    private final HtmlAttributes attributes;
    private final HtmlNesting nesting;
    // References, and what `invalid-html` reports as type arguments.
    private final BitSet notHtml = new BitSet();
    private final Set<Integer> tagEnds = new HashSet<>();

    Scan(ParsedComment parsed, Report report, HtmlAttributes attributes, HtmlNesting nesting) {
      this.mapped = parsed.text();
      this.text = mapped.text();
      this.source =
          new CommentText(
              mapped,
              path -> {
                throw new NoSuchFileException(path);
              },
              offset -> 0,
              null);
      this.report = report;
      this.attributes = attributes;
      this.nesting = nesting;
      Stream.concat(
              parsed.comment().references().stream().map(Reference::range),
              parsed.flaws().stream()
                  .filter(flaw -> flaw.kind() == Flaw.Kind.TYPE_ARGUMENTS)
                  .map(Flaw::range))
          .forEach(
              range ->
                  notHtml.set(
                      mapped.indexOf(range.start()),
                      Math.max(mapped.indexOf(range.start()), mapped.indexOf(range.end()))));
    }

    /// Reads from `from` up to the block tag `next`.
    void read(int from, @Nullable BlockTag next) {
      int limit = next == null ? text.length() : mapped.indexOf(next.range().start());
      for (int at = from; at < limit; ) {
        if (tagEnds.contains(at)) {
          nesting.endInlineTag();
          at++;
        } else if (source.startsInlineTag(at) && source.closingBrace(at, limit) > 0) {
          at = inlineTag(at, source.closingBrace(at, limit));
        } else if (text.charAt(at) == '<' && !notHtml.get(at)) {
          at = markup(at, limit);
        } else {
          character(at++, limit);
        }
      }
      nesting.finish();
    }

    private int inlineTag(int open, int close) {
      int nameEnd = source.tagNameEnd(open + 2, close);
      String name = text.substring(open + 2, nameEnd);
      if (name.equals("summary") && !text.substring(0, open).isBlank()) {
        report.add(
            mapped.start(open), "`{@summary}` does not open the comment", "move it to the start");
      }
      nesting.startInlineTag(name, mapped.start(open));
      if (HOLD_PROSE.contains(name)) {
        tagEnds.add(close);
        return nameEnd;
      }
      nesting.endInlineTag();
      return close + 1;
    }

    private int markup(int at, int limit) {
      String closer =
          text.startsWith("<!--", at) ? "-->" : text.startsWith("<![CDATA[", at) ? "]]>" : "";
      int end = closer.isEmpty() ? -1 : source.find(closer, at);
      if (end > 0) {
        return end + closer.length();
      }
      HtmlTag tag = HtmlTag.at(source, at, limit);
      int offset = mapped.start(at);
      if (tag == null) {
        report.add(offset, "this `<` starts no tag", Report.replace("<", "&lt;"));
        nesting.text(offset);
        return at + 1;
      }
      // Any other element is for `invalid-html` to report.
      if (HtmlVocabulary.isAllowed(tag.name()) && tag.closing()) {
        nesting.end(tag.name(), offset);
      } else if (HtmlVocabulary.isAllowed(tag.name())) {
        attributes.check(tag, text.substring(at, tag.end()), offset);
        nesting.start(tag, offset);
      }
      return tag.end();
    }

    private void character(int at, int limit) {
      char c = text.charAt(at);
      if (c == '&' && !notHtml.get(at)) {
        int end = Entities.end(text, at, limit);
        String entity = end < 0 ? "" : text.substring(at, end);
        if (end < 0) {
          report.add(mapped.start(at), "this `&` starts no entity", Report.replace("&", "&amp;"));
        } else if (Entities.decode(entity).equals(entity)) {
          report.add(
              mapped.start(at),
              "there is no entity `" + entity + "`",
              "write the character itself, or `&amp;` for the `&`");
        }
      }
      if (!Character.isWhitespace(c)) {
        nesting.text(mapped.start(at));
      }
    }
  }
}
