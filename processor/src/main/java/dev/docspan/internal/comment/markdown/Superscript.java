package dev.docspan.internal.comment.markdown;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import java.util.Set;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/// An exponent: `2^31`, `10^-3`, `x^(n+1)`.
final class Superscript extends CustomNode {
  private static final int LONGEST = 100;

  final String text;

  private Superscript(String text) {
    this.text = text;
  }

  /// The node for this exponent, whose caret is at `caret` in `comment`.
  Node convert(String comment, int caret, Range range) {
    return joinsNames(comment, caret)
        ? new Node.Text(range, "^" + text)
        : new Node.Element(
            range, "sup", ImmutableMap.of(), ImmutableList.of(new Node.Text(range, text)));
  }

  /// Whether the caret at `caret` stands between two names, as in Java's `a^b`, and so is no power.
  private static boolean joinsNames(String text, int caret) {
    int start = caret;
    while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    return Character.isJavaIdentifierStart(text.charAt(start))
        && Character.isJavaIdentifierStart(text.charAt(caret + 1));
  }

  /// Reads a caret that stands between a base and an exponent, with no space.
  static final class Reader implements InlineContentParserFactory, InlineContentParser {
    @Override
    public Set<Character> getTriggerCharacters() {
      return Set.of('^');
    }

    @Override
    public InlineContentParser create() {
      return this;
    }

    @Override
    public @Nullable ParsedInline tryParse(InlineParserState state) {
      Scanner scanner = state.scanner();
      int base = scanner.peekPreviousCodePoint();
      scanner.next();
      String exponent =
          Character.isLetterOrDigit(base) || ")*`".indexOf(base) >= 0 ? exponent(scanner) : "";
      return exponent.isEmpty()
          ? ParsedInline.none()
          : ParsedInline.of(new Superscript(exponent), scanner.position());
    }

    private static boolean isDecimalPoint(Scanner scanner) {
      Position before = scanner.position();
      boolean point =
          Character.isDigit(scanner.peekPreviousCodePoint())
              && scanner.next('.')
              && Character.isDigit(scanner.peek());
      scanner.setPosition(before);
      return point;
    }

    private static String exponent(Scanner scanner) {
      StringBuilder text = new StringBuilder();
      if (scanner.next('(')) {
        for (int depth = 1; scanner.hasNext() && text.length() < LONGEST; scanner.next()) {
          char c = scanner.peek();
          depth += c == '(' ? 1 : c == ')' ? -1 : 0;
          if (depth == 0) {
            scanner.next();
            return text.toString();
          }
          if (c == '`' || c == TagMask.FILLER) {
            break;
          }
          text.append(c);
        }
        return "";
      }
      String sign = scanner.next('-') ? "-" : "";
      for (;
          MarkdownEngine.isInWord(scanner.peek()) || (!text.isEmpty() && isDecimalPoint(scanner));
          scanner.next()) {
        text.append(scanner.peek());
      }
      return text.isEmpty() ? "" : sign + text;
    }
  }
}
