package dev.docspan.internal.comment.html;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import dev.docspan.internal.comment.CommentText;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// A start or end tag, as written.
///
/// @param name in lower case, as are the attributes' names
/// @param end the index after the closing `>`
public record HtmlTag(
    String name,
    boolean closing,
    boolean selfClosing,
    ImmutableMap<String, String> attributes,
    int end) {
  private static final int MAX_ATTRIBUTES = 64;

  /// The tag at the `<` at `start`, or null if what stands there is none.
  public static @Nullable HtmlTag at(CommentText source, int start, int limit) {
    String text = source.text;
    boolean closing = text.startsWith("</", start);
    int nameStart = start + (closing ? 2 : 1);
    int at = CommentText.htmlNameEnd(text, nameStart, limit);
    if (at == nameStart || !Character.isLetter(text.charAt(nameStart))) {
      return null;
    }
    String written = Ascii.toLowerCase(text.substring(nameStart, at));
    // <dir> and <menu> are lists, but without an end tag they are likelier placeholders in prose.
    String name =
        (written.equals("dir") || written.equals("menu"))
                && (closing || source.endTag(written, at, text.length()) >= 0)
            ? "ul"
            : written;
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int count = 0; count < MAX_ATTRIBUTES; count++) {
      at = source.skipSpace(at, limit);
      boolean selfClosing = at + 1 < limit && text.startsWith("/>", at);
      if (selfClosing || (at < limit && text.charAt(at) == '>')) {
        return new HtmlTag(
            name,
            closing,
            selfClosing,
            ImmutableMap.copyOf(attributes),
            at + (selfClosing ? 2 : 1));
      }
      at = readAttribute(source, at, limit, attributes);
      if (at < 0) {
        break;
      }
    }
    return null;
  }

  /// Adds the attribute at `start`, and returns its end, or -1 if there is none.
  private static int readAttribute(
      CommentText source, int start, int limit, Map<String, String> into) {
    String text = source.text;
    int end = CommentText.htmlNameEnd(text, start, limit);
    if (end == start) {
      return -1;
    }
    String name = Ascii.toLowerCase(text.substring(start, end));
    int at = source.skipSpace(end, limit);
    String value = "";
    if (at < limit && text.charAt(at) == '=') {
      at = source.skipSpace(at + 1, limit);
      if (at < limit && (text.charAt(at) == '"' || text.charAt(at) == '\'')) {
        end = text.indexOf(text.charAt(at), at + 1) + 1;
        if (end == 0 || end > limit) {
          return -1;
        }
        value = text.substring(at + 1, end - 1);
      } else {
        end = at;
        while (end < limit
            && text.charAt(end) > ' '
            && text.charAt(end) != '>'
            && text.charAt(end) != '<') {
          end++;
        }
        value = text.substring(at, end);
      }
    }
    into.putIfAbsent(name, Entities.decodeAll(value));
    return end;
  }
}
