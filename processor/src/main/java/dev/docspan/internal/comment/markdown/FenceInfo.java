package dev.docspan.internal.comment.markdown;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/// The words after an opening fence: a language, then attributes, split by commas or spaces.
///
/// @param language in lower case; a fence that names none is Java
public record FenceInfo(String language, ImmutableMap<String, String> attributes) {
  /// The attributes that say how an example behaves.
  public static final ImmutableSet<String> ATTRIBUTES =
      ImmutableSet.of("ignore", "no_run", "should_throw", "compile_fail", "release");

  private static final Pattern WORD =
      Pattern.compile("([^\\s,=]+)(?:=(?:\"([^\"]*)\"|([^\\s,]*)))?");

  static FenceInfo parse(String info) {
    String language = "java";
    Map<String, String> attributes = new LinkedHashMap<>();
    Matcher word = WORD.matcher(info);
    for (boolean first = true; word.find(); first = false) {
      String value = word.group(2) != null ? word.group(2) : word.group(3);
      if (first && value == null && !ATTRIBUTES.contains(word.group(1))) {
        language = word.group(1).toLowerCase(Locale.ROOT);
      } else {
        attributes.putIfAbsent(word.group(1), requireNonNullElse(value, ""));
      }
    }
    return new FenceInfo(language, ImmutableMap.copyOf(attributes));
  }
}
