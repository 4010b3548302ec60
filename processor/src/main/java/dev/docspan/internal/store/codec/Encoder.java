package dev.docspan.internal.store.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Target;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.jspecify.annotations.Nullable;

/// Writes one section of a stored file. `docs/store.md` describes the encoding.
///
/// Ranges go into a stream of their own, so that the hash of the rest stays the same when an edit
/// only moves declarations about.
public final class Encoder {
  private final Bytes main = new Bytes();
  private final Bytes ranges = new Bytes();

  private final Map<String, Integer> names = new HashMap<>();
  // By equality: which equal targets are one object depends on what else was compiled.
  private final Map<Target, Integer> targets = new HashMap<>();
  private int lastStart;

  /// Makes room for about this many more bytes.
  void expect(int bytes) {
    main.reserve(bytes);
  }

  public void number(int value) {
    main.varint(value);
  }

  public void flag(boolean value) {
    number(value ? 1 : 0);
  }

  public void hash(long value) {
    number((int) (value >>> 32));
    number((int) value);
  }

  void bytes(byte[] bytes) {
    number(bytes.length);
    main.add(bytes, bytes.length);
  }

  /// A string that is unlikely to occur again.
  public void text(String text) {
    bytes(text.getBytes(UTF_8));
  }

  /// A string that is spelled out the first time, and numbered after that.
  public void name(String name) {
    Integer known = names.putIfAbsent(name, names.size() + 1);
    number(known == null ? 0 : known);
    if (known == null) {
      text(name);
    }
  }

  public void range(Range range) {
    int step = range.start() - lastStart;
    ranges.varint((step << 1) ^ (step >> 31));
    ranges.varint(range.end() - range.start());
    lastStart = range.start();
  }

  /// A number that changes when code moves, such as that of a line.
  void position(int value) {
    ranges.varint(value);
  }

  public <T> void list(Collection<T> values, BiConsumer<Encoder, T> write) {
    number(values.size());
    for (T value : values) {
      write.accept(this, value);
    }
  }

  public <T> void optional(@Nullable T value, BiConsumer<Encoder, T> write) {
    flag(value != null);
    if (value != null) {
      write.accept(this, value);
    }
  }

  /// Numbers that mostly grow, each as its distance from the one before.
  void ascending(int[] values) {
    number(values.length);
    for (int i = 0; i < values.length; i++) {
      number(values[i] - (i == 0 ? 0 : values[i - 1]));
    }
  }

  public void target(Target target) {
    Integer known = targets.putIfAbsent(target, targets.size() + 1);
    number(known == null ? 0 : known);
    if (known == null) {
      SymbolCodec.writeTarget(this, target);
    }
  }

  /// A hash of all but the ranges.
  public long contentHash() {
    return hashOf(List.of(ByteBuffer.wrap(main.data, 0, main.size)));
  }

  /// The store's hash of some bytes: two different checksums, which processors compute quickly.
  static long hashOf(List<ByteBuffer> parts) {
    CRC32 high = new CRC32();
    CRC32C low = new CRC32C();
    for (ByteBuffer part : parts) {
      high.update(part.duplicate());
      low.update(part.duplicate());
    }
    return high.getValue() << 32 | low.getValue();
  }

  /// The section, compressed. The encoder is then empty, and can write another.
  public byte[] finish() {
    Bytes length = new Bytes();
    length.varint(main.size);
    ByteArrayOutputStream packed =
        new ByteArrayOutputStream((main.size + ranges.size) * 2 / 5 + 64);
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 10);
      for (Bytes part : List.of(length, main, ranges)) {
        out.write(part.data, 0, part.size);
      }
      out.close();
      return packed.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
      main.size = 0;
      ranges.size = 0;
      lastStart = 0;
      names.clear();
      targets.clear();
    }
  }

  /// A ByteArrayOutputStream without its lock.
  private static final class Bytes {
    byte[] data = new byte[128];
    int size;

    void varint(int value) {
      reserve(5);
      int rest = value;
      for (; (rest & ~0x7f) != 0; rest >>>= 7) {
        data[size++] = (byte) (rest | 0x80);
      }
      data[size++] = (byte) rest;
    }

    void add(byte[] bytes, int length) {
      reserve(length);
      System.arraycopy(bytes, 0, data, size, length);
      size += length;
    }

    void reserve(int more) {
      if (size + more > data.length) {
        data = Arrays.copyOf(data, Math.max(data.length * 2, size + more));
      }
    }
  }
}
