package dev.docspan.internal.text;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/// Writes JSON. Its strings are also safe inside a script or an HTML page.
public final class Json {
  private final StringBuilder out;
  private boolean first = true;

  public Json(StringBuilder out) {
    this.out = out;
  }

  public Json array() {
    return open('[');
  }

  public Json endArray() {
    return close(']');
  }

  public Json object() {
    return open('{');
  }

  public Json endObject() {
    return close('}');
  }

  public Json name(String name) {
    value(name);
    out.append(':');
    first = true;
    return this;
  }

  public Json value(int number) {
    next().append(number);
    return this;
  }

  public Json value(boolean flag) {
    next().append(flag);
    return this;
  }

  public Json value(String text) {
    next().append('"');
    int copied = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c < ' '
          || c == '"'
          || c == '\\'
          || (c == '<' && isMarkup(text, at))
          || (c >= 0x2028 && needsEscape(text, at))) {
        out.append(text, copied, at).append('\\');
        out.append(
            c == '"' || c == '\\'
                ? String.valueOf(c)
                : c == '\n' ? "n" : c == '\t' ? "t" : "u" + HexFormat.of().toHexDigits(c));
        copied = at + 1;
      }
    }
    // Only a whole string is appended by an array copy.
    out.append(copied == 0 ? text : text.substring(copied)).append('"');
    return this;
  }

  /// A member of an object, unless its value is null or empty.
  public Json optional(String name, @Nullable String text) {
    return text == null || text.isEmpty() ? this : name(name).value(text);
  }

  public Json values(Iterable<String> texts) {
    array();
    for (String text : texts) {
      value(text);
    }
    return endArray();
  }

  private static boolean isMarkup(String text, int at) {
    return text.startsWith("</", at) || text.startsWith("<!", at);
  }

  /// A line separator, or half a surrogate pair, which UTF-8 cannot hold.
  private static boolean needsEscape(String text, int at) {
    char c = text.charAt(at);
    return c <= 0x2029
        || (Character.isHighSurrogate(c) && text.codePointAt(at) == c)
        || (Character.isLowSurrogate(c) && text.codePointBefore(at + 1) == c);
  }

  private Json open(char bracket) {
    next().append(bracket);
    first = true;
    return this;
  }

  private Json close(char bracket) {
    out.append(bracket);
    first = false;
    return this;
  }

  private StringBuilder next() {
    if (!first) {
      out.append(',');
    }
    first = false;
    return out;
  }
}
