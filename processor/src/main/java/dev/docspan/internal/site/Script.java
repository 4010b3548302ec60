package dev.docspan.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.docspan.internal.render.Links;
import dev.docspan.internal.text.Json;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.zip.Deflater;

/// A file of data for the site's scripts. It is itself a script, as a page on `file://` can load
/// nothing else.
final class Script {
  /// Where these files are.
  static final String FOLDER = "site-data/";

  private final StringBuilder text;
  final Json json;

  /// It takes the page's buffer, so no comment or code may be rendered as HTML meanwhile.
  Script(Links links) {
    this.text = links.buffer();
    this.json = new Json(text);
  }

  byte[] bytes() {
    return ("docspan(" + text + ")\n").getBytes(UTF_8);
  }

  /// The JSON as a string of zlib data in Base64, for the files that repeat a part of the sources.
  byte[] packed() {
    ByteArrayOutputStream file = new ByteArrayOutputStream(text.length() / 2);
    file.writeBytes("docspan(\"".getBytes(UTF_8));
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      deflater.setInput(text.toString().getBytes(UTF_8));
      deflater.finish();
      // A multiple of three, so that only the last piece is padded.
      byte[] piece = new byte[3 * 1024];
      while (!deflater.finished()) {
        int size = 0;
        while (size < piece.length && !deflater.finished()) {
          size += deflater.deflate(piece, size, piece.length - size);
        }
        file.writeBytes(
            Base64.getEncoder().encode(size == piece.length ? piece : Arrays.copyOf(piece, size)));
      }
    } finally {
      deflater.end();
    }
    file.writeBytes("\")\n".getBytes(UTF_8));
    return file.toByteArray();
  }
}
