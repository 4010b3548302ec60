package dev.docspan.internal.render;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/// Keeps what is harmless of an author's `style` and `class` attributes.
final class Styles {
  private static final Pattern PROPERTY =
      Pattern.compile(
          "(border|font|margin|padding)(-[a-z]+){0,2}|(min-|max-)?(width|height)|background(-color)?|color"
              + "|text-(align|decoration|indent|transform)|vertical-align|white-space|line-height"
              + "|list-style(-type)?|caption-side|clear|float|display");
  // No url(), and no negative length that could pull content over the page.
  private static final Pattern VALUE =
      Pattern.compile("(?:[\\w\\s#%.,']|(?<=[a-z])-|(?:rgb|hsl)a?\\([\\d\\s.,%]*\\)){1,200}+");
  // The table styles of javadoc's own style sheet.
  private static final Set<String> CLASSES = Set.of("borderless", "plain", "striped");

  private Styles() {}

  static String style(String written) {
    StringJoiner kept = new StringJoiner(";");
    for (String rule : Splitter.on(';').split(Ascii.toLowerCase(written))) {
      List<String> parts = Splitter.on(':').trimResults().splitToList(rule);
      if (parts.size() == 2
          && PROPERTY.matcher(parts.get(0)).matches()
          && VALUE.matcher(parts.get(1)).matches()) {
        kept.add(parts.get(0) + ":" + parts.get(1));
      }
    }
    return kept.toString();
  }

  static String classes(String written) {
    return Splitter.on(' ').splitToStream(written).filter(CLASSES::contains).collect(joining(" "));
  }
}
