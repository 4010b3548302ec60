package dev.docspan.internal.store;

import dev.docspan.internal.model.TypeItem;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/// In a build tool's JVM, the models that the last runs have read or saved, while memory allows. So
/// the steps that follow a compile need not read the store again.
///
/// A model serves for any file that has its name, size, time and checksum, and so for a copy too.
public final class KeptModels {
  // The mark, the format and the checksum.
  private static final int START = 3 * Integer.BYTES;

  private record Stamp(long size, FileTime time, ByteBuffer start) {}

  private record Kept(Stamp stamp, StoredModel model) {}

  private static final Map<String, SoftReference<Kept>> BY_NAME = new ConcurrentHashMap<>();
  private static final AtomicBoolean ON = new AtomicBoolean();

  private KeptModels() {}

  /// Says whether to keep them, which is worth it only if these classes outlive a compile.
  public static void keep(boolean wanted) {
    ON.set(wanted);
  }

  /// The model in a file, or null if that is damaged.
  static @Nullable StoredModel read(Path file, ConcurrentMap<Long, TypeItem> outlines)
      throws IOException {
    SoftReference<Kept> known = BY_NAME.get(String.valueOf(file.getFileName()));
    Kept kept = known == null ? null : known.get();
    Stamp stamp = ON.get() ? stampOf(file) : null;
    StoredModel model;
    long size;
    if (kept != null && kept.stamp.equals(stamp)) {
      model = kept.model.copy(outlines);
      size = kept.stamp.size;
    } else {
      byte[] bytes = Files.readAllBytes(file);
      model = StoredModel.read(bytes, outlines);
      size = bytes.length;
    }
    if (model != null) {
      model.isIn(file, size);
      put(file, stamp, model);
    }
    return model;
  }

  /// Notes a model that was just written to a file.
  static void saved(Path file, StoredModel model) throws IOException {
    put(file, ON.get() ? stampOf(file) : null, model);
  }

  private static void put(Path file, @Nullable Stamp stamp, StoredModel model) {
    if (stamp != null) {
      BY_NAME.put(String.valueOf(file.getFileName()), new SoftReference<>(new Kept(stamp, model)));
    }
  }

  private static Stamp stampOf(Path file) throws IOException {
    BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
    try (InputStream in = Files.newInputStream(file)) {
      return new Stamp(
          found.size(), found.lastModifiedTime(), ByteBuffer.wrap(in.readNBytes(START)));
    }
  }
}
