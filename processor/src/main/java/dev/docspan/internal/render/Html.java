package dev.docspan.internal.render;

import java.util.List;

/// Markup that a template may write as it is. Only this package can make it.
public final class Html {
  public static final Html EMPTY = new Html("");

  private final String markup;

  Html(String markup) {
    this.markup = markup;
  }

  public String markup() {
    return markup;
  }

  public boolean isEmpty() {
    return markup.isEmpty();
  }

  /// Appends `text[from, to)` so that it stays text, in content or in a double-quoted attribute.
  static void escape(StringBuilder out, String text, int from, int to, boolean attribute) {
    int copied = from;
    for (int at = from; at < to; at++) {
      char c = text.charAt(at);
      if (c > '>' || c == ' ') {
        continue;
      }
      String replacement =
          switch (c) {
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '&' -> "&amp;";
            case '"' -> attribute ? "&quot;" : null;
            case '\r' -> at + 1 < text.length() && text.charAt(at + 1) == '\n' ? "" : "\n";
            // A browser would drop a NUL, so show the replacement character.
            case '\0' -> "\ufffd";
            default -> null;
          };
      if (replacement != null) {
        out.append(text, copied, at).append(replacement);
        copied = at + 1;
      }
    }
    // StringBuilder copies a whole string at once, but a range one character at a time.
    if (copied == 0 && to == text.length()) {
      out.append(text);
    } else {
      out.append(text, copied, to);
    }
  }

  static void text(StringBuilder out, String text) {
    escape(out, text, 0, text.length(), false);
  }

  static void attribute(StringBuilder out, String name, String value) {
    out.append(' ').append(name).append("=\"");
    escape(out, value, 0, value.length(), true);
    out.append('"');
  }

  /// The parts in a row, with plain text between them.
  public static Html join(String separator, List<Html> parts) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      text(out, i == 0 ? "" : separator);
      out.append(parts.get(i).markup());
    }
    return new Html(out.toString());
  }
}
