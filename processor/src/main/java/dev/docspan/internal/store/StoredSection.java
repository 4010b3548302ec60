package dev.docspan.internal.store;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/// The bytes of one section of a model. Once a file has them, they are in memory only while there
/// is room. Safe for several threads.
final class StoredSection {
  // A smaller one takes less room than the record of where it is.
  private static final int SMALL = 200;

  final int length;
  private final int checksum;
  private byte @Nullable [] held;
  private @Nullable SoftReference<byte[]> cached;
  private @Nullable Path file;
  private long offset;

  StoredSection(byte[] bytes) {
    this.length = bytes.length;
    this.checksum = checksumOf(bytes);
    this.held = bytes;
  }

  /// A copy that can move to another file by itself.
  StoredSection(StoredSection other) {
    synchronized (other) {
      this.length = other.length;
      this.checksum = other.checksum;
      this.held = other.held;
      this.cached = other.cached;
      this.file = other.file;
      this.offset = other.offset;
    }
  }

  private static int checksumOf(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return (int) crc.getValue();
  }

  /// @throws UncheckedIOException if its file no longer has them
  synchronized byte[] bytes() {
    byte[] bytes = held != null ? held : requireNonNull(cached).get();
    if (bytes == null) {
      bytes = read(requireNonNull(file));
      cached = new SoftReference<>(bytes);
    }
    return bytes;
  }

  private byte[] read(Path from) {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    try (SeekableByteChannel in = Files.newByteChannel(from).position(offset)) {
      while (bytes.hasRemaining() && in.read(bytes) >= 0) {
        // A read may stop short.
      }
      if (bytes.hasRemaining() || checksumOf(bytes.array()) != checksum) {
        throw new EOFException(from + " was changed while DocSpan was reading it");
      }
      return bytes.array();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean isSameAs(StoredSection other) {
    return this == other
        || (length == other.length
            && checksum == other.checksum
            && Arrays.equals(bytes(), other.bytes()));
  }

  /// Whether letting go of its bytes would free anything.
  synchronized boolean isWorthMoving() {
    return held != null && length > SMALL;
  }

  /// Says that a file has these bytes, for as long as this is in use.
  synchronized void isIn(Path other, long at) {
    file = other;
    offset = at;
    if (isWorthMoving()) {
      cached = new SoftReference<>(held);
      held = null;
    }
  }

  /// Takes the bytes into memory for good, as their file is about to change.
  synchronized void hold() {
    held = bytes();
  }
}
