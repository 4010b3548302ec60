package dev.docspan.internal.comment.snippet;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;

/// Reads the `name=value` pairs of a snippet, or of a markup tag inside one.
///
/// @param end where the pairs stopped: at a `:`, an `@`, the limit, or something malformed
record SnippetAttributes(ImmutableMap<String, String> values, int end) {
  static SnippetAttributes read(String text, int from, int limit) {
    Map<String, String> values = new LinkedHashMap<>();
    int at = skip(text, from, limit, Character::isWhitespace);
    while (at < limit && Character.isLetter(text.charAt(at))) {
      int end = skip(text, at, limit, c -> Character.isLetterOrDigit(c) || c == '-' || c == '_');
      String name = text.substring(at, end);
      String value = "";
      at = skip(text, end, limit, Character::isWhitespace);
      if (at < limit && text.charAt(at) == '=') {
        at = skip(text, at + 1, limit, Character::isWhitespace);
        char quote = at < limit ? text.charAt(at) : ' ';
        if (quote == '"' || quote == '\'') {
          end = skip(text, at + 1, limit, c -> c != quote);
          if (end == limit) {
            break;
          }
          value = text.substring(at + 1, end++);
        } else {
          end = skip(text, at, limit, c -> c != ':' && !Character.isWhitespace(c));
          value = text.substring(at, end);
        }
        at = skip(text, end, limit, Character::isWhitespace);
      }
      values.putIfAbsent(name, value);
    }
    return new SnippetAttributes(ImmutableMap.copyOf(values), at);
  }

  private static int skip(String text, int from, int limit, IntPredicate wanted) {
    int at = from;
    while (at < limit && wanted.test(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
