package dev.docspan.internal.comment.markdown;

import dev.docspan.internal.comment.TooComplexException;
import java.util.List;
import java.util.function.Consumer;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/// commonmark-java, set up for doc comments.
public final class MarkdownEngine {
  // Table rows are padded to the header's width, so a short text can make very many cells.
  private static final int MAX_CELLS = 100_000;

  private static final int MAX_BRACKET_STEPS = 20_000_000;

  private final NameLinks links = new NameLinks();
  private final Parser parser =
      Parser.builder()
          .extensions(
              List.of(
                  TablesExtension.builder().maxCells(MAX_CELLS).build(),
                  StrikethroughExtension.builder().requireTwoTildes(true).build(),
                  FootnotesExtension.create(),
                  TaskListItemsExtension.create(),
                  AutolinkExtension.create()))
          .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
          // Higher than DocSpan's own limit, so that DocSpan sees and reports the excess nesting.
          .maxOpenBlockParsers(TooComplexException.MAX_DEPTH * 2)
          .maxInlineNesting(TooComplexException.MAX_DEPTH * 2)
          .customInlineContentParserFactory(new TagMask.Reader())
          .customInlineContentParserFactory(new Superscript.Reader())
          .linkProcessor(links)
          .build();

  /// Parses one part of a comment, in which the `definitions` of the whole comment hold.
  Node parse(String markdown, Definitions definitions) {
    checkBrackets(markdown);
    links.prepare(markdown, definitions);
    try {
      return parser.parse(markdown);
    } catch (IllegalArgumentException e) {
      if (String.valueOf(e.getMessage()).contains("maxCells")) {
        throw new TooComplexException("its tables have more than 100,000 cells");
      }
      throw e;
    }
  }

  /// Rejects brackets that would take quadratic time: at the end of each link, commonmark-java goes
  /// through all that are still open.
  private static void checkBrackets(String markdown) {
    long steps = 0;
    for (int at = 0, open = 0; at < markdown.length(); at++) {
      char c = markdown.charAt(at);
      if (c == '\\') {
        at++;
      } else if (c == '[') {
        open++;
      } else if (c == ']' && open > 0) {
        steps += open--;
      }
    }
    if (steps > MAX_BRACKET_STEPS) {
      throw new TooComplexException("thousands of its brackets stand inside thousands of others");
    }
  }

  /// Visits `root` and all below it in document order. It does not recurse.
  static void walk(Node root, Consumer<Node> visitor) {
    Node node = root;
    while (node != null) {
      visitor.accept(node);
      Node next = node.getFirstChild();
      for (; next == null && node != null; node = node.getParent()) {
        next = node.getNext();
      }
      node = next;
    }
  }

  /// Where a node starts in the text that was parsed, or -1 if commonmark-java does not say.
  static int start(Node node) {
    return node.getSourceSpans().isEmpty() ? -1 : node.getSourceSpans().get(0).getInputIndex();
  }

  /// Where a node ends in the text that was parsed, or -1.
  static int end(Node node) {
    List<SourceSpan> spans = node.getSourceSpans();
    return spans.isEmpty()
        ? -1
        : spans.get(spans.size() - 1).getInputIndex() + spans.get(spans.size() - 1).getLength();
  }

  /// Whether a character is part of a word, in a script that puts spaces between words.
  static boolean isInWord(int codePoint) {
    if (!Character.isLetterOrDigit(codePoint)) {
      return false;
    }
    return codePoint < 0x0e00
        || switch (Character.UnicodeScript.of(codePoint)) {
          case HAN, HIRAGANA, KATAKANA, HANGUL, THAI, LAO, KHMER, MYANMAR, TIBETAN, COMMON -> false;
          default -> true;
        };
  }
}
