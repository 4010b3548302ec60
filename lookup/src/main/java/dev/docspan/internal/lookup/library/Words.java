package dev.docspan.internal.lookup.library;

/// Finds names in source text without lexing it.
final class Words {
  private Words() {}

  /// Whether a name stands in a text as a whole word. A Unicode escape might spell it too.
  static boolean has(String text, String name) {
    for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
      int end = at + name.length();
      if ((at == 0 || !Character.isJavaIdentifierPart(text.charAt(at - 1)))
          && (end == text.length() || !Character.isJavaIdentifierPart(text.charAt(end)))) {
        return true;
      }
    }
    return text.contains("\\u") && name.chars().anyMatch(c -> c > 127);
  }
}
