package dev.docspan.internal.example;

import dev.docspan.internal.model.Range;
import dev.docspan.internal.text.JavaLexer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/// The `#` that keeps a line of an example off the page, and the `##` that stands for one `#`.
public final class HiddenLines {
  private static final Pattern MARK = Pattern.compile("(?md)^[ \\t]*+(?:(#[ \\t]|#$)|(#)#).*");

  private static final String TEXT_BLOCK = "\"\"\"";

  /// One marked line.
  ///
  /// @param mark the characters that are no part of the code
  public record Line(Range range, Range mark, boolean hidden) {}

  private HiddenLines() {}

  public static List<Line> in(String code) {
    List<Line> lines = new ArrayList<>();
    Matcher line = code.indexOf('#') < 0 ? null : MARK.matcher(code);
    BitSet quoted = line == null ? new BitSet() : shownTextBlocks(code);
    while (line != null && line.find()) {
      if (quoted.get(line.start())) {
        continue;
      }
      int group = line.start(1) >= 0 ? 1 : 2;
      lines.add(
          new Line(
              new Range(line.start(), line.end()),
              new Range(line.start(group), line.end(group)),
              group == 1));
    }
    return lines;
  }

  /// The characters of the text blocks, in which a `#` is text. A block that opens on a hidden line
  /// is left out, so that its other lines can be hidden too.
  private static BitSet shownTextBlocks(String code) {
    BitSet quoted = new BitSet();
    if (code.contains(TEXT_BLOCK)) {
      JavaLexer lexer = new JavaLexer(code);
      while (lexer.next() != null) {
        if (code.startsWith(TEXT_BLOCK, lexer.start())) {
          int lineStart = code.lastIndexOf('\n', lexer.start()) + 1;
          Matcher opening = MARK.matcher(code).region(lineStart, lexer.start());
          quoted.set(lexer.start(), lexer.end(), !opening.lookingAt());
        }
      }
    }
    return quoted;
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
