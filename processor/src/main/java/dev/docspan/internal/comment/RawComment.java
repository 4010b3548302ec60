package dev.docspan.internal.comment;

import dev.docspan.internal.model.Range;
import dev.docspan.internal.text.TokenKind;
import dev.docspan.internal.text.Tokens;
import org.jspecify.annotations.Nullable;

/// Where a doc comment stands in its file, delimiters included.
///
/// @param slashes whether it is a run of `///` lines
public record RawComment(Range range, boolean slashes) {
  /// The doc comment of the declaration that starts at `token`: the last one before it.
  ///
  /// DocSpan finds comments itself, because JDK 17 takes `///` for an ordinary comment.
  public static @Nullable RawComment before(Tokens tokens, int token) {
    for (int at = token - 1; tokens.is(at, TokenKind.COMMENT); at--) {
      if (tokens.startsWith(at, "/**") && !tokens.startsWith(at, "/**/")) {
        return new RawComment(new Range(tokens.start(at), tokens.end(at)), false);
      }
      if (tokens.startsWith(at, "///")) {
        int last = at;
        while (tokens.startsWith(at - 1, "///") && isOneLineBreak(tokens.gapBefore(at))) {
          at--;
        }
        RawComment lines = withoutRulers(tokens, at, last);
        if (lines != null) {
          return lines;
        }
      }
    }
    return null;
  }

  /// A run of lines less the rulers at its ends. Text framed by rulers is a banner, not docs.
  private static @Nullable RawComment withoutRulers(Tokens tokens, int first, int last) {
    if (isRuler(tokens, first) && isRuler(tokens, last)) {
      return null;
    }
    int from = first;
    int to = last;
    while (isRuler(tokens, from)) {
      from++;
    }
    while (isRuler(tokens, to)) {
      to--;
    }
    return new RawComment(new Range(tokens.start(from), tokens.end(to)), true);
  }

  private static boolean isRuler(Tokens tokens, int token) {
    return tokens.startsWith(token, "////");
  }

  private static boolean isOneLineBreak(String gap) {
    return gap.replace("\r\n", "\n").chars().filter(c -> c == '\n' || c == '\r').count() == 1;
  }
}
