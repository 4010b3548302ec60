package dev.docspan.internal.model;

import java.util.HexFormat;
import java.util.IllegalFormatException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/// The value of a constant variable: a string, or a boxed primitive.
public record Constant(Object value) {
  /// The value as a Java literal. Letters of any script stay readable, which javac's would not.
  public String literal() {
    if (value instanceof String text) {
      return quote(text, '"');
    }
    if (value instanceof Character character) {
      return quote(character.toString(), '\'');
    }
    if (value instanceof Long) {
      return value + "L";
    }
    if (value instanceof Float number) {
      return floating(number.doubleValue(), number + "f", "f");
    }
    if (value instanceof Double number) {
      return floating(number, number.toString(), "");
    }
    return value.toString();
  }

  /// The value in a `{@value}` format, or as a literal if that is empty. Null if it does not fit.
  public @Nullable String format(String format) {
    try {
      // A width of five digits is no use on a page, and could fill the heap.
      return format.isEmpty()
          ? literal()
          : format.matches("(?s).*%[-#+ ,(<$.\\d]{0,20}\\d{5}.*")
              ? null
              : String.format(Locale.ROOT, format, value);
    } catch (IllegalFormatException e) {
      return null;
    }
  }

  private static String floating(double number, String finite, String suffix) {
    if (Double.isFinite(number)) {
      return finite;
    }
    String numerator = Double.isNaN(number) ? "0.0" : number > 0 ? "1.0" : "-1.0";
    return numerator + suffix + "/0.0" + suffix;
  }

  private static String quote(String text, char quote) {
    StringBuilder out = new StringBuilder().append(quote);
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      int escape = "\b\t\n\f\r\\".indexOf(c);
      if (escape >= 0) {
        out.append('\\').append("btnfr\\".charAt(escape));
      } else if (c == quote) {
        out.append('\\').append(quote);
      } else if (isVisible(c)) {
        out.appendCodePoint(c);
      } else {
        for (char unit : Character.toChars(c)) {
          out.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
      }
    }
    return out.append(quote).toString();
  }

  private static boolean isVisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.UNASSIGNED,
          Character.PRIVATE_USE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      case Character.SPACE_SEPARATOR -> c == ' ';
      default -> true;
    };
  }
}
