package dev.docspan.internal.text;

/// What the lexer tells apart. Contextual keywords, such as `record`, are identifiers.
public enum TokenKind {
  IDENTIFIER,
  KEYWORD,
  NUMBER,
  /// A string, a text block or a character.
  STRING,
  COMMENT,
  /// One character of an operator or a separator, or one that Java does not allow.
  SIGN
}
