package dev.docspan.internal.comment.html;

import java.nio.charset.Charset;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/// Decodes HTML's character references.
public final class Entities {
  private static final int LONGEST = "&CounterClockwiseContourIntegral;".length();

  private Entities() {}

  /// The index after the reference at the `&` at `start`, or -1 if there is none.
  public static int end(String text, int start, int limit) {
    for (int at = start + 1; at < limit && at - start < LONGEST; at++) {
      char c = text.charAt(at);
      if (c == ';') {
        return at > start + 1 ? at + 1 : -1;
      }
      if (c >= 128 || !(Character.isLetterOrDigit(c) || (c == '#' && at == start + 1))) {
        break;
      }
    }
    return -1;
  }

  /// What a reference such as `&lt;` stands for; itself if HTML has no such name.
  public static String decode(String entity) {
    return switch (entity) {
      case "&lt;" -> "<";
      case "&gt;" -> ">";
      case "&amp;" -> "&";
      case "&quot;" -> "\"";
      case "&nbsp;" -> "\u00a0";
      case "&#64;", "&#064;" -> "@";
      default -> Table.decode(entity);
    };
  }

  public static String decodeAll(String text) {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (int at = text.indexOf('&'); at >= 0; at = text.indexOf('&', at + 1)) {
      int end = end(text, at, text.length());
      if (end > 0) {
        out.append(text, copied, at).append(decode(text.substring(at, end)));
        copied = end;
      }
    }
    return copied == 0 ? text : out.append(text, copied, text.length()).toString();
  }

  /// commonmark-java has the table of names, and shows it only through its parser.
  private static final class Table {
    private static final Parser PARSER = Parser.builder().build();

    static String decode(String entity) {
      // The two `a`s keep commonmark-java from trimming a decoded space.
      Node paragraph = PARSER.parse("a" + entity + "a").getFirstChild();
      String text = ((Text) paragraph.getFirstChild()).getLiteral();
      // HTML reads the numbers from 128 to 159 as Windows-1252 does.
      char only = text.charAt(1);
      return only >= 128 && only < 160
          ? new String(new byte[] {(byte) only}, Charset.forName("windows-1252"))
          : text.substring(1, text.length() - 1);
    }
  }
}
