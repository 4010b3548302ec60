package dev.docspan.internal.lookup.terminal;

import java.util.ArrayList;
import java.util.List;

/// Words in several styles, which are wrapped to a width.
final class Paragraph {
  private record Piece(String text, String style) {}

  private final boolean coloured;
  // A word may change its style in the middle. An empty one is a line break.
  private final List<List<Piece>> words = new ArrayList<>();
  private boolean inWord;

  Paragraph(boolean coloured) {
    this.coloured = coloured;
  }

  /// `style` has the parameters of an ANSI sequence, such as `1;36`.
  void add(String text, String style) {
    for (String part : SafeText.of(text).split("(?<=\\s)|(?=\\s)", -1)) {
      if (part.isBlank()) {
        inWord &= part.isEmpty();
      } else {
        if (!inWord) {
          words.add(new ArrayList<>());
        }
        words.get(words.size() - 1).add(new Piece(part, style));
        inWord = true;
      }
    }
  }

  void breakLine() {
    words.add(List.of());
    inWord = false;
  }

  List<String> lines(int width) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    int used = 0;
    for (List<Piece> word : words) {
      int length = word.stream().mapToInt(piece -> columns(piece.text)).sum();
      if (word.isEmpty() || (used > 0 && used + 1 + length > width)) {
        lines.add(line.toString());
        line.setLength(0);
        used = 0;
      }
      line.append(used > 0 ? " " : "");
      word.forEach(piece -> line.append(coloured ? styled(piece.text, piece.style) : piece.text));
      used += length + (used > 0 ? 1 : 0);
    }
    lines.add(line.toString());
    return lines;
  }

  static String styled(String text, String style) {
    return style.isEmpty() || text.isEmpty() ? text : "\u001b[" + style + "m" + text + "\u001b[0m";
  }

  /// Chinese, Japanese and Korean characters take two columns.
  private static int columns(String text) {
    return text.codePoints()
        .map(c -> (c >= 0x2e80 && c <= 0xd7a3) || (c >= 0xff00 && c <= 0xff60) ? 2 : 1)
        .sum();
  }
}
