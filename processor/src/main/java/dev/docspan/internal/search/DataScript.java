package dev.docspan.internal.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.text.JsonText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/// A file of data for the site's scripts. It is itself a script, as a page on `file://` can load
/// nothing else.
public final class DataScript {
  /// The site's folder for data scripts.
  public static final String FOLDER = "site-data/";

  private final JsonText text;
  final JsonWriter json;

  /// The script is built in the page's buffer, so render no HTML until it is finished.
  DataScript(Links links) {
    this.text = new JsonText(links.buffer());
    this.json = text.writer();
  }

  byte[] bytes() {
    return ("docspan(" + text + ")\n").getBytes(UTF_8);
  }

  /// The JSON as a string of zlib data in Base64, for the files that repeat a part of the sources.
  byte[] packed() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 12)) {
      out.write(text.toString().getBytes(UTF_8));
    } finally {
      deflater.end();
    }
    return ("docspan(\"" + Base64.getEncoder().encodeToString(packed.toByteArray()) + "\")\n")
        .getBytes(UTF_8);
  }
}
