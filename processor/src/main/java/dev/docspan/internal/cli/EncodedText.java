package dev.docspan.internal.cli;

import dev.docspan.internal.text.Checksums;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// A file's text as a compile read it, and how to write another text in the same way.
///
/// @param mark the byte-order mark that is not part of the text; or empty
record EncodedText(String text, Charset charset, String mark) {
  private static final String MARK = Character.toString(0xfeff);

  /// Finds the encoding, which a plugin cannot learn from javac, by the checksum of the text that
  /// the compile saw. Null if none gives that text, and the same bytes back.
  static @Nullable EncodedText of(byte[] bytes, long textHash) {
    for (Charset charset : Checksums.charsets()) {
      String all = new String(bytes, charset);
      for (String mark : all.startsWith(MARK) ? List.of(MARK, "") : List.of("")) {
        EncodedText found = new EncodedText(all.substring(mark.length()), charset, mark);
        if (Checksums.ofText(found.text) == textHash
            && Arrays.equals(found.encode(found.text), bytes)) {
          return found;
        }
      }
    }
    return null;
  }

  /// Null if the encoding lacks one of the characters.
  byte @Nullable [] encode(String other) {
    return charset.canEncode() && charset.newEncoder().canEncode(mark + other)
        ? (mark + other).getBytes(charset)
        : null;
  }
}
