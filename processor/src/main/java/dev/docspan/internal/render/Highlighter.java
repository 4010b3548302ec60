package dev.docspan.internal.render;

import dev.docspan.internal.text.JavaLexer;
import dev.docspan.internal.text.TokenKind;
import dev.docspan.internal.text.Tokens;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// Colours Java, for source pages and for the code in comments alike.
///
/// The caller writes the text piece by piece, and may put markup of its own between the pieces.
final class Highlighter {
  private static final Set<String> CONTEXTUAL =
      Set.of(
          "exports",
          "module",
          "open",
          "opens",
          "permits",
          "provides",
          "record",
          "requires",
          "sealed",
          "to",
          "transitive",
          "uses",
          "var",
          "when",
          "with",
          "yield");

  /// Writes text that has no colour of its own to add.
  interface TextWriter {
    void write(int from, int to);
  }

  private final Tokens tokens;
  private final StringBuilder out;
  private final TextWriter text;
  private int token;

  Highlighter(String code, StringBuilder out, TextWriter text) {
    this.tokens = JavaLexer.lex(code);
    this.out = out;
    this.text = text;
  }

  /// Writes `[from, to)`, closing every element that it opens. Calls must move forward.
  void write(int from, int to) {
    int at = from;
    for (; token < tokens.size() && tokens.start(token) < to; token++) {
      String tag = tag();
      int end = tokens.end(token);
      if (tag != null && end > from) {
        int start = Math.max(at, tokens.start(token));
        text.write(at, start);
        at = Math.min(end, to);
        out.append('<').append(tag).append('>');
        text.write(start, at);
        out.append(tag.length() > 1 ? "</span>" : tag.equals("b") ? "</b>" : "</i>");
      }
      if (end > to) {
        break;
      }
    }
    text.write(at, to);
  }

  private @Nullable String tag() {
    return switch (tokens.kind(token)) {
      case KEYWORD -> "b";
      case COMMENT -> "i";
      case STRING -> "span class=\"s\"";
      case NUMBER -> "span class=\"n\"";
      case IDENTIFIER -> isContextualKeyword() ? "b" : null;
      case SIGN -> null;
    };
  }

  /// A name is followed by an operator or a separator; these keywords by a word or a literal.
  private boolean isContextualKeyword() {
    int next = token + 1;
    return next < tokens.size()
        && !tokens.is(next, TokenKind.SIGN)
        && !tokens.is(next, TokenKind.COMMENT)
        && CONTEXTUAL.contains(tokens.text(token))
        && !tokens.is(next, "instanceof");
  }
}
