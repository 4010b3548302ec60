package dev.docspan.internal.javac.spans;

import dev.docspan.internal.text.TokenKind;
import dev.docspan.internal.text.Tokens;

/// Reads the arguments of an enum constant from its tokens. They count only if each looks constant:
/// made of literals, class literals, operators and names in capitals.
final class ConstantArguments {
  private static final int LONGEST = 200;

  private ConstantArguments() {}

  /// The arguments after the token `name`, with their parentheses, on one line; else empty.
  static String after(Tokens tokens, int name) {
    StringBuilder text = new StringBuilder();
    int depth = 0;
    for (int at = tokens.next(name);
        tokens.is(tokens.next(name), "(") && at < tokens.size() && text.length() < LONGEST;
        at = tokens.next(at)) {
      if (!looksConstant(tokens, at)) {
        break;
      }
      boolean spaced =
          !tokens.gapBefore(at).isEmpty()
              && depth > 0
              && !tokens.is(tokens.previous(at), "(")
              && !tokens.is(at, ")")
              && !tokens.is(at, ",");
      text.append(spaced ? " " : "").append(tokens.text(at));
      depth += tokens.is(at, "(") ? 1 : tokens.is(at, ")") ? -1 : 0;
      if (depth == 0) {
        return text.length() > "()".length() ? text.toString() : "";
      }
    }
    return "";
  }

  private static boolean looksConstant(Tokens tokens, int at) {
    String text = tokens.text(at);
    if (tokens.is(at, TokenKind.IDENTIFIER)) {
      int next = tokens.next(at);
      return tokens.is(next, ".")
          || tokens.is(next, "[")
          || (!tokens.is(next, "(") && text.codePoints().noneMatch(Character::isLowerCase));
    }
    if (tokens.is(at, TokenKind.KEYWORD)) {
      return text.matches(
          "true|false|null|class|boolean|byte|char|double|float|int|long|short|void");
    }
    boolean arrow = text.equals("-") && tokens.is(at + 1, ">");
    return !arrow
        && !text.equals("{")
        && !(text.equals(":") && tokens.is(at + 1, ":"))
        && !text.startsWith("\"\"\"");
  }
}
