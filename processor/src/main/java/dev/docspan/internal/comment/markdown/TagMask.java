package dev.docspan.internal.comment.markdown;

import dev.docspan.internal.comment.CommentText;
import dev.docspan.internal.comment.TagNames;
import dev.docspan.internal.comment.TooComplexException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.commonmark.node.Code;
import org.commonmark.node.CustomNode;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Scanner;

/// Finds the tags in a run of Markdown, and hides the inline ones from the Markdown parser.
///
/// A tag is overwritten with as many filler characters, so offsets stay true. Tags in code are
/// literal, and only the Markdown parser knows what is code, so it is asked first.
final class TagMask {
  static final char FILLER = '\ufffc';
  private static final char LAST = '\ufffb';

  // Bounds reparsing: masking a tag can change what is code after it, which takes a new parse.
  private static final int MAX_PARSED = 20_000_000;
  private static final String IN_URL = "_*~^";
  // Unicode keeps these four for a program's own use, so no text has them.
  private static final String STAND_INS = "\ufdd0\ufdd1\ufdd2\ufdd3";

  private final CommentText source;
  private final MarkdownEngine engine;
  private final int from;
  private final char[] masked;
  private final BitSet codeSpans = new BitSet();
  private final BitSet codeBlocks = new BitSet();
  private boolean stale = true;
  private long parsed;
  final List<Integer> blockTagStarts = new ArrayList<>();
  final List<Integer> unterminated = new ArrayList<>();

  TagMask(CommentText source, MarkdownEngine engine, int from, int to) {
    this.source = source;
    this.engine = engine;
    this.from = from;
    this.masked = source.text.substring(from, to).toCharArray();
    for (int at = from; at < to; at++) {
      if (source.text.charAt(at) == '\\' && at + 1 < to && source.text.charAt(at + 1) != '\n') {
        at++;
      } else if (source.startsBlockTag(at) && !isIn(codeBlocks, at)) {
        // A standard tag ends a code span, so that a stray backtick cannot swallow it.
        if (!isIn(codeSpans, at)
            || TagNames.BLOCK.contains(
                source.text.substring(at + 1, source.tagNameEnd(at + 1, to)))) {
          blockTagStarts.add(at);
        }
      } else if (source.text.startsWith("://", at)) {
        protectUrl(at, to);
      } else if (source.startsInlineTag(at) && !isIn(codeBlocks, at) && !isIn(codeSpans, at)) {
        at = hide(at, TagEnds.find(source, at, to));
      }
    }
  }

  String text() {
    return new String(masked);
  }

  /// Keeps the `_`, `*`, `~` and `^` inside a bare URL from being read as markup.
  private void protectUrl(int start, int limit) {
    int end = start;
    // The parenthesis that closes a link's destination is not part of the URL.
    int open = 0;
    while (end < limit
        && (open += source.text.charAt(end) == '(' ? 1 : source.text.charAt(end) == ')' ? -1 : 0)
            >= 0
        && !Character.isWhitespace(source.text.charAt(end))
        && "<>[]{}`|\\".indexOf(source.text.charAt(end)) < 0
        && !source.text.startsWith("://", end + 1)) {
      end++;
    }
    while (end > start && !Character.isLetterOrDigit(source.text.charAt(end - 1))) {
      end--;
    }
    for (int at = start; at < end; at++) {
      int sign = IN_URL.indexOf(source.text.charAt(at));
      if (sign >= 0 && !isIn(codeBlocks, at) && !isIn(codeSpans, at)) {
        masked[at - from] = STAND_INS.charAt(sign);
      }
    }
  }

  /// Text from the Markdown parser, with the signs in its URLs as they were written.
  static String restore(String text) {
    String restored = text;
    for (int i = 0; i < IN_URL.length(); i++) {
      restored = restored.replace(STAND_INS.charAt(i), IN_URL.charAt(i));
    }
    return restored;
  }

  /// As [#restore(String)], for text in which the Markdown parser has kept hidden tags. They are
  /// looked for in `written`, in order.
  static String restore(String text, String written) {
    StringBuilder restored = new StringBuilder();
    int copied = 0;
    int tag = -1;
    for (int at = text.indexOf(FILLER); at >= 0; at = text.indexOf(FILLER, copied)) {
      int length = text.indexOf(LAST, at) + 1 - at;
      do {
        tag = written.indexOf("{@", tag + 1);
      } while (tag >= 0 && !written.startsWith("}", tag + length - 1));
      if (length <= 0 || tag < 0) {
        break;
      }
      restored.append(text, copied, at).append(written, tag, tag + length);
      copied = at + length;
    }
    return restore(restored.append(text, copied, text.length()).toString());
  }

  private int hide(int open, int close) {
    if (close < 0) {
      unterminated.add(open);
      return open;
    }
    for (int at = open - from; at <= close - from; at++) {
      // Masking a backtick or a line break may change the parse, unless the next line is prose.
      stale |= masked[at] == '`' || (masked[at] == '\n' && !Character.isLetter(masked[at + 1]));
      masked[at] = at < close - from ? FILLER : LAST;
    }
    return close;
  }

  private boolean isIn(BitSet code, int at) {
    if (stale) {
      findCode();
    }
    return code.get(at - from);
  }

  private void findCode() {
    parsed += masked.length;
    if (parsed > MAX_PARSED + masked.length) {
      throw new TooComplexException(
          "it is long, and has too many tags that hold backticks or blocks");
    }
    stale = false;
    codeSpans.clear();
    codeBlocks.clear();
    String text = text();
    if (text.contains("`")
        || text.contains("~~~")
        || text.contains("    ")
        || text.contains("\t")) {
      MarkdownEngine.walk(
          engine.parse(text, new Definitions()),
          node -> {
            if ((node instanceof Code
                    || node instanceof FencedCodeBlock
                    || node instanceof IndentedCodeBlock)
                && MarkdownEngine.start(node) >= 0) {
              (node instanceof Code ? codeSpans : codeBlocks)
                  .set(MarkdownEngine.start(node), MarkdownEngine.end(node));
            }
          });
    }
  }

  /// A hidden tag, in the Markdown parser's tree.
  static final class Hidden extends CustomNode {}

  /// Reads a run of filler as one [Hidden] node.
  static final class Reader implements InlineContentParserFactory, InlineContentParser {
    @Override
    public Set<Character> getTriggerCharacters() {
      return Set.of(FILLER);
    }

    @Override
    public InlineContentParser create() {
      return this;
    }

    @Override
    public ParsedInline tryParse(InlineParserState state) {
      Scanner scanner = state.scanner();
      scanner.matchMultiple(FILLER);
      scanner.next(LAST);
      return ParsedInline.of(new Hidden(), scanner.position());
    }
  }
}
