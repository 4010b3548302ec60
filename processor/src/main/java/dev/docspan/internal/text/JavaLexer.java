package dev.docspan.internal.text;

import com.google.common.collect.ObjectArrays;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// Splits Java into tokens. It accepts any text, since the code in comments is often a fragment.
public final class JavaLexer {
  private static final Set<String> KEYWORDS =
      Set.of(
          """
          abstract assert boolean break byte case catch char class const continue default do double \
          else enum extends false final finally float for goto if implements import instanceof int \
          interface long native new null package private protected public return short static \
          strictfp super switch synchronized this throw throws transient true try void volatile while _"""
              .split(" "));
  private static final Set<String> CONTEXTUAL =
      Set.of(
          "exports module open opens permits provides record requires sealed to transitive uses var when with yield"
              .split(" "));
  // By first character, so that telling a keyword takes no substring.
  private static final String[][] KEYWORDS_BY_START = new String[128][];

  static {
    Arrays.fill(KEYWORDS_BY_START, new String[0]);
    for (String keyword : KEYWORDS) {
      KEYWORDS_BY_START[keyword.charAt(0)] =
          ObjectArrays.concat(KEYWORDS_BY_START[keyword.charAt(0)], keyword);
    }
  }

  private final MappedText source;
  private final String text;
  private final char[] chars;
  private int start;
  private int at;

  /// A lexer at the start of `raw`, in which Unicode escapes are translated first.
  public JavaLexer(String raw) {
    this.source = MappedText.unescaped(raw, 0, raw.length());
    this.text = source.text();
    this.chars = text.toCharArray();
  }

  /// All the tokens of a source file.
  public static Tokens lex(String raw) {
    JavaLexer lexer = new JavaLexer(raw);
    Tokens tokens = new Tokens(lexer.source, raw.length() / 10 + 8);
    for (TokenKind kind = lexer.next(); kind != null; kind = lexer.next()) {
      tokens.add(kind, lexer.start, lexer.at);
    }
    return tokens;
  }

  public static boolean isKeyword(String word) {
    return KEYWORDS.contains(word);
  }

  /// Moves to the next token and gives its kind, or null at the end.
  public @Nullable TokenKind next() {
    start = skipSpace(at);
    at = start;
    return at < chars.length ? token(chars[at]) : null;
  }

  /// Where the current token starts in the raw text.
  public int start() {
    return source.start(start);
  }

  public int end() {
    return source.end(at);
  }

  /// Whether the current identifier is a keyword here, such as `record` or `var`. A name is
  /// followed by an operator or a separator; these by a word or a literal.
  public boolean isContextualKeyword() {
    int next = skipSpace(at);
    if (text.startsWith("/*", next) && text.indexOf("*/", next) > 0) {
      next = skipSpace(text.indexOf("*/", next) + 2);
    }
    return next > at
        && next < chars.length
        && chars[start] >= 'e'
        && (Character.isJavaIdentifierPart(chars[next]) || chars[next] == '"')
        && CONTEXTUAL.contains(text.substring(start, at))
        && !text.startsWith("instanceof", next);
  }

  private int skipSpace(int from) {
    int next = from;
    while (next < chars.length
        && chars[next] <= ' '
        && (chars[next] == ' '
            || chars[next] == '\n'
            || chars[next] == '\t'
            || chars[next] == '\r'
            || chars[next] == '\f')) {
      next++;
    }
    return next;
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
    if (at - start == 3
        && text.startsWith("non-sealed", start)
        && Character.isWhitespace(peek(7))) {
      at += "-sealed".length();
      return TokenKind.KEYWORD;
    }
    for (String keyword : KEYWORDS_BY_START[chars[start] < 128 ? chars[start] : 0]) {
      if (keyword.length() == at - start && text.startsWith(keyword, start)) {
        return TokenKind.KEYWORD;
      }
    }
    return TokenKind.IDENTIFIER;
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
