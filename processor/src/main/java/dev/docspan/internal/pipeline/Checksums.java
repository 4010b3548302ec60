package dev.docspan.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/// Tells whether a file has changed since it was read.
public final class Checksums {
  private Checksums() {}

  /// The checksum of a file's bytes; 0 if it cannot be read, and never otherwise.
  public static long of(@Nullable Path file) {
    try {
      if (file == null || !Files.isRegularFile(file)) {
        return 0;
      }
      CRC32 checksum = new CRC32();
      checksum.update(Files.readAllBytes(file));
      return checksum.getValue() + 1;
    } catch (IOException e) {
      return 0;
    }
  }

  /// The checksum of a text, whatever its encoding was; never 0.
  public static long ofText(String text) {
    CRC32 checksum = new CRC32();
    checksum.update(text.getBytes(UTF_8));
    return checksum.getValue() + 1;
  }
}
