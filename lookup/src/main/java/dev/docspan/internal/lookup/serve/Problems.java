package dev.docspan.internal.lookup.serve;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// The project's errors and findings, and which of them the last change has brought.
final class Problems {
  private @Nullable List<String> all;
  private List<String> fresh = List.of();

  /// Returns the new ones. At first none counts as new.
  List<String> update(List<String> now) {
    // One that has only moved to another line is not new.
    Map<String, Integer> known = new HashMap<>();
    requireNonNullElse(all, now).forEach(line -> known.merge(withoutLine(line), 1, Integer::sum));
    fresh =
        now.stream().filter(line -> known.merge(withoutLine(line), -1, Integer::sum) < 0).toList();
    all = now;
    return fresh;
  }

  private static String withoutLine(String problem) {
    return problem.replaceFirst(":\\d+: ", ": ");
  }

  /// Each on a line, after a `+` if it is new and a space if not. The new ones come first.
  String text() {
    return Stream.concat(
            fresh.stream().map(line -> "+" + line),
            requireNonNullElse(all, List.<String>of()).stream()
                .filter(line -> !fresh.contains(line))
                .map(line -> " " + line))
        .map(line -> line.replaceAll("\\R", " "))
        .collect(joining("\n"));
  }
}
