package dev.docspan.internal.text;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/// Finds what a mistyped name was meant to be.
public final class Spelling {
  private Spelling() {}

  /// The candidate closest to `word`, if it is close enough to be a slip; the first of equals.
  public static @Nullable String nearest(String word, Iterable<String> candidates) {
    return nearest(word, candidates, Math.max(1, (word.length() + 1) / 3));
  }

  /// The candidate closest to `word` that is at most `limit` edits away. Case costs nothing.
  public static @Nullable String nearest(String word, Iterable<String> candidates, int limit) {
    String lower = word.toLowerCase(Locale.ROOT);
    String best = null;
    int bestDistance = limit + 1;
    for (String candidate : candidates) {
      if (!candidate.equals(word) && Math.abs(candidate.length() - word.length()) < bestDistance) {
        int distance = distance(lower, candidate.toLowerCase(Locale.ROOT));
        if (distance < bestDistance && distance < Math.max(word.length(), candidate.length())) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    return best;
  }

  /// Whether `word` can hardly be anything but `meant` mistyped: it is one edit away, though not in
  /// its first letter, a capital or a digit, as `getX1` is from `setX1`, `getY1` and `getX2`; and
  /// no other candidate is as near.
  public static boolean isSlip(String word, String meant, Iterable<String> candidates) {
    String lower = word.toLowerCase(Locale.ROOT);
    int edits = distance(lower, meant.toLowerCase(Locale.ROOT));
    for (String other : candidates) {
      if (!other.equals(meant)
          && !other.equals(word)
          && Math.abs(other.length() - word.length()) <= edits
          && distance(lower, other.toLowerCase(Locale.ROOT)) <= edits) {
        return false;
      }
    }
    return edits == 0
        || (edits == 1
            && word.replaceAll("\\p{Ll}", "").equals(meant.replaceAll("\\p{Ll}", ""))
            && !(word.length() == meant.length()
                && word.regionMatches(true, 1, meant, 1, word.length() - 1)));
  }

  /// Edits between two words, where swapping two neighbours is one edit.
  public static int distance(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] previous = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int[] reused = older;
      older = previous;
      previous = row;
      row = reused;
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int change = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(change, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
    }
    return row[b.length()];
  }
}
