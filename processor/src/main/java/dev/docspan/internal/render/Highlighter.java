package dev.docspan.internal.render;

import dev.docspan.internal.text.JavaLexer;
import dev.docspan.internal.text.TokenKind;
import org.jspecify.annotations.Nullable;

/// Colours Java, for source pages and for the code in comments alike.
///
/// The caller writes the text piece by piece, and may put markup of its own between the pieces.
final class Highlighter {
  /// The caller's way to write a range of the text, inside whatever colour is open.
  interface TextWriter {
    void write(int from, int to);
  }

  private enum Colour {
    KEYWORD("<b>", "</b>"),
    COMMENT("<i>", "</i>"),
    STRING("<span class=\"s\">", "</span>"),
    NUMBER("<span class=\"n\">", "</span>");

    final String open;
    final String close;

    Colour(String open, String close) {
      this.open = open;
      this.close = close;
    }
  }

  private final JavaLexer lexer;
  private final StringBuilder out;
  private final TextWriter text;
  // The next token that has a colour.
  private @Nullable Colour colour;
  private int start;
  private int end;

  Highlighter(String code, StringBuilder out, TextWriter text) {
    this.lexer = new JavaLexer(code);
    this.out = out;
    this.text = text;
    advance();
  }

  /// Writes `[from, to)`, closing every element that it opens. Calls must go on where the last
  /// ended.
  void write(int from, int to) {
    int at = from;
    for (; colour != null && start < to && at < to; advance()) {
      int first = Math.max(at, start);
      text.write(at, first);
      at = Math.min(end, to);
      out.append(colour.open);
      text.write(first, at);
      out.append(colour.close);
      if (end > to) {
        break;
      }
    }
    text.write(at, to);
  }

  private void advance() {
    colour = null;
    for (TokenKind kind = lexer.next(); kind != null; kind = lexer.next()) {
      colour =
          switch (kind) {
            case KEYWORD -> Colour.KEYWORD;
            case COMMENT -> Colour.COMMENT;
            case STRING -> Colour.STRING;
            case NUMBER -> Colour.NUMBER;
            case IDENTIFIER -> lexer.isContextualKeyword() ? Colour.KEYWORD : null;
            case SIGN -> null;
          };
      if (colour != null) {
        start = lexer.start();
        end = lexer.end();
        return;
      }
    }
  }
}
