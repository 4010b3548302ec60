package dev.docspan.internal.doctest;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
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

  private static String align(List<String> old, List<String> now) {
    StringJoiner lines = new StringJoiner("\n");
    for (AbstractDelta<String> delta : DiffUtils.diff(old, now, true).getDeltas()) {
      boolean same = delta.getType() == DeltaType.EQUAL;
      delta.getSource().getLines().forEach(line -> lines.add((same ? "  " : "- ") + line));
      delta.getTarget().getLines().stream()
          .filter(line -> !same)
          .forEach(line -> lines.add("+ " + line));
    }
    return lines.toString();
  }
}
