package dev.docspan.internal.store.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Target;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/// Reads what [Encoder] wrote.
public final class Decoder {
  private final int format;
  private final byte[] data;
  private final ByteBuffer main;
  private final ByteBuffer ranges;
  private final List<String> names = new ArrayList<>();
  private final List<Target> targets = new ArrayList<>();
  private int lastStart;

  /// What `reader` makes of a section.
  ///
  /// @throws UncheckedIOException if its checksum held, but it is not what [Encoder] writes
  public static <T extends @Nullable Object> T read(
      int format, byte[] section, Function<Decoder, T> reader) {
    try {
      return reader.apply(new Decoder(format, section));
    } catch (RuntimeException | StackOverflowError e) {
      throw new UncheckedIOException(new IOException("a stored model or index is damaged", e));
    }
  }

  private Decoder(int format, byte[] section) {
    this.format = format;
    data = inflate(section);
    ByteBuffer plain = ByteBuffer.wrap(data);
    int length = varint(plain);
    ranges = plain.duplicate().position(plain.position() + length);
    main = plain.limit(plain.position() + length);
  }

  private static byte[] inflate(byte[] section) {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(section))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /// Whether the section's format has this.
  public boolean has(EarlierFormats addition) {
    return addition.isIn(format);
  }

  public int number() {
    return varint(main);
  }

  /// The number of values that follow, which is safe to make room for.
  public int count() {
    int count = number();
    return Objects.checkIndex(count, main.remaining() + 1);
  }

  /// Whether the section has more values, as one from a later format has.
  public boolean hasMore() {
    return main.hasRemaining();
  }

  public boolean flag() {
    return number() != 0;
  }

  public long hash() {
    return (long) number() << 32 | Integer.toUnsignedLong(number());
  }

  byte[] bytes() {
    int length = count();
    main.position(main.position() + length);
    return Arrays.copyOfRange(data, main.position() - length, main.position());
  }

  public String text() {
    int length = count();
    main.position(main.position() + length);
    return new String(data, main.position() - length, length, UTF_8);
  }

  public String name() {
    int known = number();
    if (known == 0) {
      // Most recur in other files, and their copies would be a third of a large merge's heap.
      names.add(text().intern());
    }
    return names.get((known == 0 ? names.size() : known) - 1);
  }

  public Range range() {
    int step = varint(ranges);
    lastStart += (step >>> 1) ^ -(step & 1);
    return new Range(lastStart, lastStart + varint(ranges));
  }

  int position() {
    return varint(ranges);
  }

  public <T> ImmutableList<T> list(Function<Decoder, T> read) {
    int size = count();
    if (size == 0) {
      return ImmutableList.of();
    }
    ImmutableList.Builder<T> values = ImmutableList.builder();
    for (int i = 0; i < size; i++) {
      values.add(read.apply(this));
    }
    return values.build();
  }

  public <T> @Nullable T optional(Function<Decoder, T> read) {
    return flag() ? read.apply(this) : null;
  }

  int[] ascending() {
    int[] values = new int[count()];
    for (int i = 0; i < values.length; i++) {
      values[i] = number() + (i == 0 ? 0 : values[i - 1]);
    }
    return values;
  }

  public Target target() {
    int known = number();
    if (known == 0) {
      targets.add(SymbolCodec.readTarget(this));
    }
    return targets.get((known == 0 ? targets.size() : known) - 1);
  }

  private static int varint(ByteBuffer from) {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = from.get();
      value |= (next & 0x7f) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /// The fault of a tag that this format does not have.
  static IllegalStateException unknown(int tag) {
    return new IllegalStateException("unknown tag " + tag + " in a stored model");
  }
}
