package dev.docspan.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/// Tells whether a file has changed since it was read.
public final class Checksums {
  private Checksums() {}

  /// The checksum of a file's bytes; 0 if it cannot be read, and never otherwise.
  public static long of(@Nullable Path file) {
    try {
      return file == null || !Files.isRegularFile(file) ? 0 : of(Files.readAllBytes(file));
    } catch (IOException e) {
      return 0;
    }
  }

  public static long of(byte[] bytes) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    return checksum.getValue() + 1;
  }

  /// The checksum that a file had when javac read `text` from it. If no encoding gives that text
  /// any more, the file was saved since, and the result is the checksum of no file.
  public static long asCompiled(Path file, String text) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      // Decoders differ in how many of these stand for a run of wrong bytes.
      String wanted = text.replace("\ufffd", "");
      for (Charset charset : charsets()) {
        if (new String(bytes, charset).replace("\ufffd", "").equals(wanted)) {
          return of(bytes);
        }
      }
    } catch (IOException deleted) {
      // It is not the file that javac read either.
    }
    return -1;
  }

  /// All encodings, the likeliest first. A plugin cannot learn from javac which it was given.
  public static Iterable<Charset> charsets() {
    return Iterables.concat(
        List.of(UTF_8, ISO_8859_1, Charset.defaultCharset()),
        () -> Charset.availableCharsets().values().iterator());
  }

  /// The checksum of a text, whatever its encoding was; never 0.
  public static long ofText(String text) {
    return of(text.getBytes(UTF_8));
  }
}
