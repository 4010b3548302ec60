package dev.docspan.internal.extension;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/// The commands that GitHub's math has and SnuggleTeX lacks, in terms of those that it has.
final class TexDialect {
  private static final List<String> FONTS =
      List.of("bf", "bb", "cal", "frak", "it", "rm", "sf", "tt");

  /// Braces keep a font from spreading over the rest of the formula.
  static final String MACROS =
      "\\newcommand{\\binom}[2]{\\left(\\begin{array}{c}#1\\\\#2\\end{array}\\right)}"
          + "\\newcommand{\\pmod}[1]{\\quad({\\mathrm{mod}}\\;#1)}"
          + FONTS.stream()
              .map(font -> "\\newcommand{\\font" + font + "}[1]{{\\math" + font + "{#1}}}")
              .collect(joining());

  private static final Pattern COMMAND =
      Pattern.compile("\\\\((?:begin|end)\\{aligned\\}|[A-Za-z]+|[^A-Za-z])");
  private static final Map<String, String> SPELLINGS = new HashMap<>();

  static {
    for (String pair :
        Splitter.on(' ')
            .split(
                "text=\\mbox operatorname=\\fontrm boldsymbol=\\fontbf dfrac=\\frac tfrac=\\frac dbinom=\\binom tbinom=\\binom"
                    + " bmod=\\,\\fontrm{mod}\\, mod=\\quad\\fontrm{mod}\\, colon=: dots=\\ldots lt=< gt=> to=\\rightarrow gets=\\leftarrow"
                    + " implies=\\Rightarrow iff=\\Leftrightarrow lvert=| rvert=| |=\\Vert lVert=\\Vert rVert=\\Vert"
                    + " lfloor=⌊ rfloor=⌋ lceil=⌈ rceil=⌉ begin{aligned}=\\begin{array}{rl} end{aligned}=\\end{array}"
                    // These only choose a size.
                    + " displaystyle= textstyle= limits= nolimits= middle= big= Big= bigg= Bigg= bigl= bigr= Bigl= Bigr=")) {
      SPELLINGS.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    for (String font : FONTS) {
      SPELLINGS.put("math" + font, "\\font" + font);
    }
  }

  private TexDialect() {}

  static String translate(String tex) {
    return COMMAND
        .matcher(
            tex.replaceAll("\\\\(?:left|right)(?=\\\\[lr](?:floor|ceil))", "")
                .replaceAll("(?<!\\\\)([_^] ?)(\\d)(?=[\\d.])", "$1{$2}")
                .replaceAll("\\{align\\*?\\}", "{aligned}")
                .replaceAll("(\\\\[dt]?frac) ?(\\d)(\\w)", "$1{$2}{$3}"))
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
