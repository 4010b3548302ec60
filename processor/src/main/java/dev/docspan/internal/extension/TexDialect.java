package dev.docspan.internal.extension;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/// The commands that GitHub's math has and SnuggleTeX lacks, in terms of those that it has.
final class TexDialect {
  private static final Pattern COMMAND =
      Pattern.compile("\\\\((?:begin|end)\\{align(?:ed|\\*)?\\}|[A-Za-z]+|[^A-Za-z])");
  private static final Map<String, String> SPELLINGS =
      ImmutableMap.<String, String>builder()
          .put("text", "\\mbox")
          .put("operatorname", "\\mathrm")
          .put("dfrac", "\\frac")
          .put("tfrac", "\\frac")
          .put("bmod", "\\,\\mathrm{mod}\\,")
          .put("mod", "\\quad\\mathrm{mod}\\,")
          .put("dots", "\\ldots")
          .put("lt", "<")
          .put("gt", ">")
          .put("implies", "\\Rightarrow")
          .put("iff", "\\Leftrightarrow")
          .put("lvert", "|")
          .put("rvert", "|")
          .put("lfloor", "⌊")
          .put("rfloor", "⌋")
          .put("lceil", "⌈")
          .put("rceil", "⌉")
          .put("begin{aligned}", "\\begin{array}{rl}")
          .put("end{aligned}", "\\end{array}")
          .buildOrThrow();

  private TexDialect() {}

  static String translate(String tex) {
    return COMMAND
        .matcher(
            tex.replaceAll("\\\\(?:left|right)(?=\\\\[lr](?:floor|ceil))", "")
                .replaceAll("\\{align\\*?\\}", "{aligned}"))
        .replaceAll(
            command ->
                Matcher.quoteReplacement(
                    SPELLINGS.containsKey(command.group(1))
                        ? " " + SPELLINGS.get(command.group(1)) + " "
                        : command.group()));
  }

  /// SnuggleTeX takes a sign that it does not know for a name.
  static String restore(String mathMl) {
    return mathMl.replaceAll("<mi>([⌊⌋⌈⌉])</mi>", "<mo>$1</mo>");
  }
}
