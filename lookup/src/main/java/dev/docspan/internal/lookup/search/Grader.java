package dev.docspan.internal.lookup.search;

import dev.docspan.internal.text.Spelling;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/// Grades names against one word. Many entries share a name, so it remembers.
///
/// The hundreds of a grade say how a name fits, and the rest tells better from worse.
final class Grader {
  static final int EXACT = 0;
  static final int PREFIX = 100;
  static final int INITIALS = 200;
  static final int WORD = 300;
  static final int INSIDE = 400;
  static final int SLIP = 500;
  static final int NONE = 1_000_000;

  private static final Pattern WORDS =
      Pattern.compile("\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?[\\p{Ll}\\p{Lo}\\p{M}]+|\\p{N}+");

  private final String word;
  private final String lower;
  private final int slips;
  private final Map<String, Integer> known = new HashMap<>();

  Grader(String word) {
    this.word = word;
    this.lower = lower(word);
    this.slips = lower.length() < 4 ? 0 : lower.length() < 8 ? 1 : 2;
  }

  static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  static List<String> wordsOf(String name) {
    return WORDS.matcher(name).results().map(each -> lower(each.group())).toList();
  }

  int of(String name) {
    return known.computeIfAbsent(name, this::grade);
  }

  private int grade(String name) {
    String small = lower(name);
    int extra = Math.min(name.length() - word.length(), 90);
    if (small.startsWith(lower)) {
      return small.equals(lower) ? EXACT : PREFIX + extra;
    }
    int left = !small.isEmpty() && small.charAt(0) == lower.charAt(0) ? wordsLeft(name) : NONE;
    if (left != NONE) {
      return INITIALS + Math.min(left, 90);
    }
    int at = small.indexOf(lower);
    if (at > 0) {
      boolean startsWord =
          at >= name.length()
              || name.charAt(at) != small.charAt(at)
              || " \t_.$-".indexOf(name.charAt(at - 1)) >= 0;
      return (startsWord ? WORD : INSIDE) + extra;
    }
    int edits =
        slips == 0 || Math.abs(small.length() - lower.length()) > slips
            ? NONE
            : Spelling.distance(lower, small);
    return edits <= slips ? SLIP + edits : NONE;
  }

  /// How many of a name's words are left when the beginnings of the first ones spell the query.
  private int wordsLeft(String name) {
    List<String> words = wordsOf(name);
    Set<Integer> reached = Set.of(0);
    for (int i = 0; i < words.size() && !reached.isEmpty(); i++) {
      Set<Integer> next = new HashSet<>();
      String part = words.get(i);
      for (int from : reached) {
        for (int n = 1; n <= part.length() && lower.regionMatches(from, part, 0, n); n++) {
          next.add(from + n);
        }
      }
      if (next.contains(lower.length())) {
        return words.size() - 1 - i;
      }
      reached = next;
    }
    return NONE;
  }
}
