package dev.docspan.internal.index;

import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Range;
import org.jspecify.annotations.Nullable;

/// Finds the lines of the statement around a call. The store has no trees, so it goes by how lines
/// end, and gives up where that is not plain.
final class Statements {
  private static final int MAX_LINES = 4;
  private static final int MAX_WIDTH = 200;

  private Statements() {}

  /// The call whose name is a span; null if that is no call, or its statement is not short.
  static Use.@Nullable Call around(Listing listing, int span, MemberSymbol place) {
    String text = listing.text();
    if (!text.startsWith("(", listing.end(span)) && !text.startsWith("<", listing.end(span))) {
      return null;
    }
    int lines = 1;
    int start = lineStart(text, listing.start(span));
    int end = lineEnd(text, listing.end(span));
    for (; start > 0 && lines <= MAX_LINES && !opensStatement(text, start); lines++) {
      start = lineStart(text, start - (text.startsWith("\r\n", start - 2) ? 2 : 1));
    }
    for (;
        end >= 0
            && end < text.length()
            && lines <= MAX_LINES
            && ";{}".indexOf(lastSign(text, end)) < 0;
        lines++) {
      end = lineEnd(text, end + (text.startsWith("\r\n", end) ? 2 : 1));
    }
    return start < 0 || end < 0 || lines > MAX_LINES || !isBalanced(text, start, end)
        ? null
        : new Use.Call(new Range(start, end), lines, span, place);
  }

  /// Whether the line before `start` is blank or a comment, or ends a statement or a block's head.
  private static boolean opensStatement(String text, int start) {
    int end = start - (text.startsWith("\r\n", start - 2) ? 2 : 1);
    int from = lineStart(text, end);
    String line = from < 0 ? "" : text.substring(from, end).strip();
    return line.isEmpty()
        || line.contains("//")
        || line.startsWith("@")
        || line.endsWith("*/")
        || ";{}:".indexOf(line.charAt(line.length() - 1)) >= 0;
  }

  private static char lastSign(String text, int end) {
    int at = end - 1;
    while (at > 0 && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at--;
    }
    return text.charAt(at);
  }

  private static boolean isBalanced(String text, int start, int end) {
    int depth = 0;
    for (int at = start; at < end && depth >= 0; at++) {
      char c = text.charAt(at);
      if (c == '/'
          && (text.startsWith("/*", at)
              || text.startsWith("///", at)
              || text.startsWith("*/", at - 1))) {
        return false;
      }
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    }
    return depth == 0;
  }

  /// Negative if the line is too long.
  private static int lineStart(String text, int from) {
    int at = from;
    while (at > 0
        && from - at <= MAX_WIDTH
        && text.charAt(at - 1) != '\n'
        && text.charAt(at - 1) != '\r') {
      at--;
    }
    return from - at > MAX_WIDTH ? -1 : at;
  }

  private static int lineEnd(String text, int from) {
    int at = from;
    while (at < text.length()
        && at - from <= MAX_WIDTH
        && text.charAt(at) != '\n'
        && text.charAt(at) != '\r') {
      at++;
    }
    return at - from > MAX_WIDTH ? -1 : at;
  }
}
