package dev.docspan.internal.lookup.search;

import java.util.List;
import java.util.regex.Pattern;

/// Reads a query as English words. `stems.js` has the same rules.
final class Stems {
  private static final Pattern FILLER =
      Pattern.compile(
          "(?i)an?|and|are|by|can|do|does|for|from|how|i|in|is|it|of|on|or|the|to|with|[,.:;?!]+");
  private static final int SHORTEST = 3;

  private Stems() {}

  /// What the forms of a word start with: `writ` for `writing`, `writes` and `written`.
  static String of(String word) {
    String lower = Grader.lower(word);
    if (!lower.matches("[a-z]+")) {
      return lower;
    }
    String stem = lower.replaceFirst("(ations?|ions?|ings?|ied|ies|ed|es|(?<!s)s|ly|e|y)$", "");
    if (stem.length() < SHORTEST || !stem.matches(".*[aeiouy].*")) {
      return lower;
    }
    // The second `p` of `mapping` belongs to the ending.
    boolean doubled = lower.matches(".*(ing|ed)s?") && stem.matches(".{2,}([^aeioulsz])\\1");
    return doubled ? stem.substring(0, stem.length() - 1) : stem;
  }

  /// The words that carry a query's meaning, without the punctuation of a sentence.
  static List<String> telling(List<String> words) {
    List<String> bare =
        words.stream().map(word -> word.replaceFirst("(?<=[^,.:;?!])[,.:;?!]+$", "")).toList();
    List<String> some = bare.stream().filter(word -> !FILLER.matcher(word).matches()).toList();
    return some.isEmpty() ? bare : some;
  }
}
