package dev.docspan.internal.config;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.util.regex.Pattern;

/// What all patterns of names have in common: `*` stands for any text.
final class NamePatterns {
  private NamePatterns() {}

  static boolean isValid(String pattern) {
    return pattern
        .codePoints()
        .allMatch(c -> c == '*' || c == '.' || Character.isJavaIdentifierPart(c));
  }

  static String regex(String pattern) {
    return Splitter.on('*').splitToStream(pattern).map(Pattern::quote).collect(joining(".*"));
  }
}
