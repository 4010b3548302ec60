package dev.docspan.internal.page.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Writer;
import java.nio.ByteBuffer;
import java.util.Arrays;

/// Collects a page as UTF-8. A StringWriter would widen the whole page for one dash or arrow, and
/// then copy it twice.
public final class Utf8Buffer extends Writer {
  private static final int SLICE = 1 << 18;

  private byte[] bytes = new byte[1 << 16];
  private int size;

  @Override
  public void write(String text) {
    reserve(text.length());
    // The code of a source page is one text, of which a whole copy may not fit into the heap.
    for (int from = 0; from < text.length(); ) {
      int to = Math.min(text.length(), from + SLICE);
      to -= to < text.length() && Character.isLowSurrogate(text.charAt(to)) ? 1 : 0;
      byte[] encoded = text.substring(from, to).getBytes(UTF_8);
      reserve(encoded.length);
      System.arraycopy(encoded, 0, bytes, size, encoded.length);
      size += encoded.length;
      from = to;
    }
  }

  @Override
  public void write(char[] chars, int from, int length) {
    reserve(length);
    for (int i = 0; i < length; i++) {
      if (chars[from + i] >= 0x80) {
        write(new String(chars, from + i, length - i));
        return;
      }
      bytes[size++] = (byte) chars[from + i];
    }
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, (size + more) / 4 * 5);
    }
  }

  /// What has been written. The buffer is then empty, and the next write overwrites the result.
  public ByteBuffer take() {
    ByteBuffer content = ByteBuffer.wrap(bytes, 0, size);
    size = 0;
    return content;
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
