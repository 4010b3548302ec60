package dev.docspan.internal.store.codec;

import com.google.common.collect.Iterables;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/// The frame of a stored file: a mark, the format, a checksum, and sections that are read apart.
public record Sections(int format, List<byte[]> list) {

  private static final int MARK = 0x4453504e;
  private static final int HEADER = 3 * Integer.BYTES;

  public static byte[] join(List<byte[]> sections) {
    return new Sections(EarlierFormats.FORMAT, sections).bytes();
  }

  public byte[] bytes() {
    int size = HEADER;
    for (byte[] section : list) {
      size += Integer.BYTES + section.length;
    }
    ByteBuffer file = ByteBuffer.allocate(size).putInt(MARK).putInt(format).putInt(0);
    for (byte[] section : list) {
      file.putInt(section.length).put(section);
    }
    return file.putInt(2 * Integer.BYTES, checksum(file.array())).array();
  }

  /// The sections of a file, at least one; null if it is damaged, or of a later format.
  public static @Nullable Sections split(byte[] bytes) {
    ByteBuffer file = ByteBuffer.wrap(bytes);
    if (bytes.length <= HEADER || file.getInt() != MARK) {
      return null;
    }
    int format = file.getInt();
    if (format < 1 || format > EarlierFormats.FORMAT || file.getInt() != checksum(bytes)) {
      return null;
    }
    List<byte[]> sections = new ArrayList<>();
    while (file.remaining() >= Integer.BYTES) {
      int length = file.getInt();
      if (length < 0 || length > file.remaining()) {
        return null;
      }
      sections.add(new byte[length]);
      file.get(Iterables.getLast(sections));
    }
    return sections.isEmpty() ? null : new Sections(format, sections);
  }

  /// What `reader` makes of a file that has one section; null if the file is damaged.
  public static <T> @Nullable T readOnlySection(byte[] bytes, Function<Decoder, T> reader) {
    Sections sections = split(bytes);
    try {
      return sections == null ? null : Decoder.read(sections.format, sections.list.get(0), reader);
    } catch (UncheckedIOException e) {
      return null;
    }
  }

  private static int checksum(byte[] file) {
    CRC32 crc = new CRC32();
    crc.update(file, HEADER, file.length - HEADER);
    return (int) crc.getValue();
  }
}
