package dev.docspan.internal.lookup.terminal;

import java.util.HexFormat;

/// Keeps the text of a jar from steering a terminal.
public final class SafeText {
  private SafeText() {}

  /// The text with a visible sign in place of each control character but tabs and line feeds.
  public static String of(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      safe.append(!isControl(c) ? c : c == '\f' || c == '\r' ? ' ' : '\ufffd');
    }
    return safe.toString();
  }

  /// JSON with the same value, in which those characters are escaped.
  public static String ofJson(String json) {
    StringBuilder safe = new StringBuilder(json.length());
    for (int at = 0; at < json.length(); at++) {
      char c = json.charAt(at);
      safe.append(isControl(c) ? "\\u" + HexFormat.of().toHexDigits(c) : c);
    }
    return safe.toString();
  }

  /// Those that change the direction of writing can make code look like other code.
  private static boolean isControl(char c) {
    return (Character.isISOControl(c) && c != '\n' && c != '\t')
        || (c >= 0x202a && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
