package dev.docspan.internal.index.usage;

import java.util.BitSet;

/// Tells which characters of a source file are in comments and in literals. It runs on every file
/// that calls into the site, so it makes no tokens and no copy of the text, as the lexer would.
final class CodeMask {
  private final String text;
  private final BitSet comments;
  private final BitSet literals;

  CodeMask(String text) {
    this.text = text;
    this.comments = new BitSet(text.length());
    this.literals = new BitSet(text.length());
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      int end = at + 1;
      if (c == '"' || c == '\'') {
        end = literalEnd(at, c);
        literals.set(at, end);
      } else if (c == '/' && (text.startsWith("/", end) || text.startsWith("*", end))) {
        end = commentEnd(at);
        comments.set(at, end);
      }
      at = end;
    }
  }

  private int commentEnd(int start) {
    if (text.charAt(start + 1) == '*') {
      int close = text.indexOf("*/", start + 2);
      return close < 0 ? text.length() : close + 2;
    }
    int at = start;
    while (at < text.length() && !isLineEnd(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private int literalEnd(int start, char quote) {
    boolean block = text.startsWith("\"\"\"", start);
    for (int at = start + (block ? 3 : 1); at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\\') {
        at++;
      } else if (block ? text.startsWith("\"\"\"", at) : c == quote || isLineEnd(c)) {
        return at + (block ? 3 : 1);
      }
    }
    return text.length();
  }

  static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  boolean inComment(int at) {
    return comments.get(at);
  }

  /// The character at an offset; 0 in a comment, in a literal, and outside the text.
  char sign(int at) {
    return at < 0 || at >= text.length() || comments.get(at) || literals.get(at)
        ? 0
        : text.charAt(at);
  }

  /// The last offset before `end` that is neither blank nor in a comment; -1 if there is none.
  int codeBefore(int end) {
    int at = comments.previousClearBit(end - 1);
    while (at >= 0 && text.charAt(at) <= ' ') {
      at = comments.previousClearBit(at - 1);
    }
    return at;
  }

  /// The first offset of code from `start` on; the text's length if there is none.
  int codeFrom(int start) {
    int at = comments.nextClearBit(start);
    while (at < text.length() && text.charAt(at) <= ' ') {
      at = comments.nextClearBit(at + 1);
    }
    return at;
  }
}
