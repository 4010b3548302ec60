package dev.docspan.internal.lookup.search;

import java.util.List;
import java.util.stream.Stream;

/// Reads a list of parameters as people type it.
public final class Parameters {
  private Parameters() {}

  /// The types in a list that may be unfinished, without arguments or names. Varargs are an array.
  public static List<String> erased(String list) {
    return Stream.of(
            withoutTypeArguments(list, " ")
                .replaceAll("@[\\w.]+|\\bfinal\\s", "")
                .replaceAll("\\s*(\\.\\.\\.|\\[\\s*])", "[] ")
                .replaceAll("\\s+(?=[\\[.])", "")
                .split(",", -1))
        .map(parameter -> parameter.strip().split("\\s", -1)[0].replaceFirst("\\.\\.?$", ""))
        .filter(type -> !type.isEmpty())
        .toList();
  }

  /// A text with `gap` in place of each pair of angle brackets and what is between them.
  public static String withoutTypeArguments(String text, String gap) {
    StringBuilder bare = new StringBuilder();
    int depth = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      depth += c == '<' ? 1 : 0;
      if (depth == 0) {
        bare.append(c);
      } else if (c == '>' && --depth == 0) {
        bare.append(gap);
      }
    }
    return bare.toString();
  }
}
