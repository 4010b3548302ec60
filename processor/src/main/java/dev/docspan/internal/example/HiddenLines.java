package dev.docspan.internal.example;

import dev.docspan.internal.model.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/// The `#` that keeps a line of an example off the page, and the `##` that stands for one `#`.
public final class HiddenLines {
  private static final Pattern MARK = Pattern.compile("(?md)^[ \\t]*+(?:(#[ \\t]|#$)|(#)#).*");

  /// One marked line.
  ///
  /// @param mark the characters that are no part of the code
  public record Line(Range range, Range mark, boolean hidden) {}

  private HiddenLines() {}

  public static List<Line> in(String code) {
    List<Line> lines = new ArrayList<>();
    Matcher line = code.indexOf('#') < 0 ? null : MARK.matcher(code);
    while (line != null && line.find()) {
      int group = line.start(1) >= 0 ? 1 : 2;
      lines.add(
          new Line(
              new Range(line.start(), line.end()),
              new Range(line.start(group), line.end(group)),
              group == 1));
    }
    return lines;
  }

  /// The code without its marks.
  static String reveal(String code) {
    StringBuilder plain = new StringBuilder();
    int copied = 0;
    for (Line line : in(code)) {
      plain.append(code, copied, line.mark.start());
      copied = line.mark.end();
    }
    return plain.append(code, copied, code.length()).toString();
  }
}
