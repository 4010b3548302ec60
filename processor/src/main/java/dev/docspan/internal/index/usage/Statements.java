package dev.docspan.internal.index.usage;

import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Range;
import org.jspecify.annotations.Nullable;

/// Finds the lines of the statement around each call in a file. The store has no syntax trees, so
/// this goes by how each line of code ends, and gives up when in doubt.
final class Statements {
  private static final int MAX_LINES = 4;
  private static final int MAX_WIDTH = 200;

  private final Listing listing;
  private final String text;
  private final CodeMask mask;

  Statements(Listing listing) {
    this.listing = listing;
    this.text = listing.text();
    this.mask = new CodeMask(text);
  }

  /// The call whose method name is `span`; null if it is no call, or its statement is too long.
  Use.@Nullable Call around(int span, MemberSymbol place) {
    int name = listing.start(span);
    char next = mask.inComment(name) ? 0 : mask.sign(mask.codeFrom(listing.end(span)));
    int start = next == '(' || next == '<' ? lineStart(name) : -1;
    int end = start < 0 ? -1 : lineEnd(start);
    int lines = 1;
    for (; start > 0 && end >= 0 && lines <= MAX_LINES && !opensStatement(start); lines++) {
      start = lineStart(start - (text.startsWith("\r\n", start - 2) ? 2 : 1));
    }
    for (; end >= 0 && end < text.length() && lines <= MAX_LINES && !follows(";{}", end); lines++) {
      end = lineEnd(end + (text.startsWith("\r\n", end) ? 2 : 1));
    }
    if (start < 0 || end < 0 || lines > MAX_LINES) {
      return null;
    }
    // A comment that runs on over other lines is left out, as a part of it would read as code.
    start = start > 0 && mask.inComment(start - 1) ? mask.codeFrom(start) : start;
    end = mask.inComment(end) ? mask.codeBefore(end) + 1 : end;
    return isWhole(start, end) ? new Use.Call(new Range(start, end), lines, span, place) : null;
  }

  /// Whether the code before `start` ends a statement, a block's head, a label or an annotation.
  private boolean opensStatement(int start) {
    int last = mask.codeBefore(start);
    if (last < 0 || follows(";{}:", start)) {
      return true;
    }
    int line = lineStart(last);
    return line >= 0 && mask.sign(mask.codeFrom(line)) == '@';
  }

  private boolean follows(String signs, int offset) {
    return signs.indexOf(mask.sign(mask.codeBefore(offset))) >= 0;
  }

  /// Whether the range's parentheses pair up, and none of its lines opens a doc comment.
  private boolean isWhole(int start, int end) {
    int depth = 0;
    boolean indent = true;
    for (int at = start; at < end && depth >= 0; at++) {
      char c = text.charAt(at);
      if (indent
          && c == '/'
          && mask.inComment(at)
          && (text.startsWith("/**", at) || text.startsWith("///", at))) {
        return false;
      }
      indent = CodeMask.isLineEnd(c) || (indent && c <= ' ');
      if ((c == '(' || c == ')') && mask.sign(at) == c) {
        depth += c == '(' ? 1 : -1;
      }
    }
    return depth == 0;
  }

  /// The start of the line that contains `from`; negative if the line is too long.
  private int lineStart(int from) {
    int at = from;
    while (at > 0 && from - at <= MAX_WIDTH && !CodeMask.isLineEnd(text.charAt(at - 1))) {
      at--;
    }
    return from - at > MAX_WIDTH ? -1 : at;
  }

  /// The end of the line that starts at `start`; negative if it is too long.
  private int lineEnd(int start) {
    int at = start;
    while (at < text.length() && at - start <= MAX_WIDTH && !CodeMask.isLineEnd(text.charAt(at))) {
      at++;
    }
    return at - start > MAX_WIDTH ? -1 : at;
  }
}
