package dev.docspan.internal.doctest;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/// Compares what an example printed with what it should, line by line.
final class Difference {
  private static final int MAX_LINES = 200;

  private Difference() {}

  /// The lines of both, marked `-` and `+` where they differ; null if none does. White space at the
  /// end of a line or of the text does not count.
  static @Nullable String between(String expected, String actual) {
    List<String> old = lines(expected);
    List<String> now = lines(actual);
    if (old.equals(now)) {
      return null;
    }
    int same = 0;
    while (same < Math.min(old.size(), now.size()) && old.get(same).equals(now.get(same))) {
      same++;
    }
    int from = Math.max(0, same - 3);
    return (from > 0 ? "  …\n" : "")
        + align(
            old.subList(from, Math.min(old.size(), from + MAX_LINES)),
            now.subList(from, Math.min(now.size(), from + MAX_LINES)))
        + (Math.max(old.size(), now.size()) > from + MAX_LINES ? "\n  …" : "");
  }

  private static List<String> lines(String text) {
    return text.stripTrailing().lines().map(String::stripTrailing).toList();
  }

  /// By the longest common subsequence.
  private static String align(List<String> old, List<String> now) {
    int[][] common = new int[old.size() + 1][now.size() + 1];
    for (int i = old.size() - 1; i >= 0; i--) {
      for (int j = now.size() - 1; j >= 0; j--) {
        common[i][j] =
            old.get(i).equals(now.get(j))
                ? common[i + 1][j + 1] + 1
                : Math.max(common[i + 1][j], common[i][j + 1]);
      }
    }
    StringJoiner lines = new StringJoiner("\n");
    int i = 0;
    int j = 0;
    while (i < old.size() || j < now.size()) {
      if (i < old.size() && j < now.size() && old.get(i).equals(now.get(j))) {
        lines.add("  " + old.get(i++));
        j++;
      } else if (j == now.size() || (i < old.size() && common[i + 1][j] >= common[i][j + 1])) {
        lines.add("- " + old.get(i++));
      } else {
        lines.add("+ " + now.get(j++));
      }
    }
    return lines.toString();
  }
}
