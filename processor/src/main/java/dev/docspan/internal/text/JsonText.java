package dev.docspan.internal.text;

import com.google.common.base.CharMatcher;
import com.google.common.io.CharStreams;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.HexFormat;
import java.util.regex.Pattern;

/// Collects what a [JsonWriter] writes, and makes it safe to store as UTF-8 and to put in a page.
public final class JsonText {
  // UTF-8 cannot hold half a surrogate pair, which a Unicode escape in a source file can give.
  private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

  private final StringBuilder text;
  private final JsonWriter writer;

  /// Writes into `buffer`, which must be empty.
  public JsonText(StringBuilder buffer) {
    this.text = buffer;
    this.writer = new JsonWriter(CharStreams.asWriter(buffer));
    writer.setSerializeNulls(false);
  }

  /// The writer. It leaves out an object's members whose value is null.
  public JsonWriter writer() {
    return writer;
  }

  public static void array(JsonWriter json, Iterable<String> values) throws IOException {
    json.beginArray();
    for (String value : values) {
      json.value(value);
    }
    json.endArray();
  }

  /// The JSON so far. Gson's own HTML-safe mode would also escape each `<`, `>`, `=` and `'`, of
  /// which code is full.
  @Override
  public String toString() {
    String json = text.toString().replace("</", "\\u003c/").replace("<!", "\\u003c!");
    return CharMatcher.inRange(Character.MIN_SURROGATE, Character.MAX_SURROGATE).matchesNoneOf(json)
        ? json
        : LONE_SURROGATE
            .matcher(json)
            .replaceAll(half -> "\\\\u" + HexFormat.of().toHexDigits(half.group().charAt(0)));
  }
}
