package dev.docspan.internal.example;

/// A declaration or a statement at the top level of an example, by its tokens.
///
/// @param head the first token after its annotations and modifiers
/// @param name the token of the name that it declares; -1 if it declares none
/// @param end the token after its last
record Part(Kind kind, int start, int head, int name, int end) {
  enum Kind {
    PACKAGE,
    IMPORT,
    TYPE,
    METHOD,
    VARIABLE,
    STATEMENT
  }
}
