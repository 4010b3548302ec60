package dev.docspan.internal.text;

import java.util.Set;

/// Splits Java into tokens. It accepts any text, since the code in comments is often a fragment.
public final class JavaLexer {
  private static final Set<String> KEYWORDS =
      Set.of(
          "abstract assert boolean break byte case catch char class const continue default do double"
              .concat(" else enum extends false final finally float for goto if implements import")
              .concat(
                  " instanceof int interface long native new null package private protected public")
              .concat(" return short static strictfp super switch synchronized this throw throws")
              .concat(" transient true try void volatile while _")
              .split(" "));
  private static final int LONGEST_KEYWORD = "synchronized".length();

  private final String text;
  private final char[] chars;
  private int at;

  private JavaLexer(String text) {
    this.text = text;
    this.chars = text.toCharArray();
  }

  /// The tokens of a source file, in which Unicode escapes are translated first.
  public static Tokens lex(String raw) {
    MappedText source = MappedText.unescaped(raw, 0, raw.length());
    return new JavaLexer(source.text()).run(source);
  }

  public static boolean isKeyword(String word) {
    return KEYWORDS.contains(word);
  }

  private Tokens run(MappedText source) {
    Tokens tokens = new Tokens(source, chars.length / 8 + 8);
    while (at < chars.length) {
      char c = chars[at];
      if (c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f') {
        at++;
      } else {
        int start = at;
        TokenKind kind = token(c);
        tokens.add(kind, start, at);
      }
    }
    return tokens;
  }

  private TokenKind token(char c) {
    if (c == '/' && peek(1) == '/') {
      while (at < chars.length && !isLineEnd(chars[at])) {
        at++;
      }
      return TokenKind.COMMENT;
    }
    if (c == '/' && peek(1) == '*') {
      int end = text.indexOf("*/", at + 2);
      at = end < 0 ? chars.length : end + 2;
      return TokenKind.COMMENT;
    }
    if (c == '"' || c == '\'') {
      return quoted(c);
    }
    if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
      return number();
    }
    int codePoint = Character.codePointAt(chars, at);
    if (Character.isJavaIdentifierStart(codePoint)) {
      return word();
    }
    at += Character.charCount(codePoint);
    return TokenKind.SIGN;
  }

  private TokenKind word() {
    int start = at;
    while (at < chars.length) {
      char c = chars[at];
      if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z')) {
        at++;
        continue;
      }
      int codePoint = Character.codePointAt(chars, at);
      if (!Character.isJavaIdentifierPart(codePoint)) {
        break;
      }
      at += Character.charCount(codePoint);
    }
    if (chars[start] < '_' || at - start > LONGEST_KEYWORD) {
      return TokenKind.IDENTIFIER;
    }
    String word = text.substring(start, at);
    if (word.equals("non") && text.startsWith("-sealed", at) && Character.isWhitespace(peek(7))) {
      at += "-sealed".length();
      return TokenKind.KEYWORD;
    }
    return isKeyword(word) ? TokenKind.KEYWORD : TokenKind.IDENTIFIER;
  }

  private TokenKind number() {
    char exponent = peek(1) == 'x' || peek(1) == 'X' ? 'p' : 'e';
    for (at++; at < chars.length; at++) {
      char c = chars[at];
      boolean signed = (c == '+' || c == '-') && Character.toLowerCase(chars[at - 1]) == exponent;
      if (!signed && c != '.' && c != '_' && !(c < 128 && Character.isLetterOrDigit(c))) {
        break;
      }
    }
    return TokenKind.NUMBER;
  }

  private TokenKind quoted(char quote) {
    boolean block = text.startsWith("\"\"\"", at);
    // A character literal is short; an apostrophe in prose must not colour the rest of its line.
    int limit = quote == '\'' ? Math.min(chars.length, at + 8) : chars.length;
    int i = at + (block ? 3 : 1);
    for (; i < limit && (block || !isLineEnd(chars[i])); i++) {
      if (chars[i] == '\\') {
        i++;
      } else if (chars[i] == quote && (!block || text.startsWith("\"\"\"", i))) {
        at = i + (block ? 3 : 1);
        return TokenKind.STRING;
      }
    }
    at = quote == '\'' ? at + 1 : Math.min(i, chars.length);
    return quote == '\'' ? TokenKind.SIGN : TokenKind.STRING;
  }

  private char peek(int ahead) {
    return at + ahead < chars.length ? chars[at + ahead] : 0;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
