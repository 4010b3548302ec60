package dev.docspan.internal.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/// Writes the files that are not in a store's care, such as the sources that `fix` mends.
public final class UserFiles {
  private UserFiles() {}

  /// DocSpan's folder among the user's caches.
  public static Path cacheFolder() {
    String caches = System.getenv("XDG_CACHE_HOME");
    return (caches == null || caches.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(caches))
        .resolve("docspan");
  }

  /// Gives a file these bytes. If that fails, the file is as it was. Its links, its owner and its
  /// permissions stay.
  public static void write(Path path, byte[] bytes) throws IOException {
    boolean exists = Files.exists(path);
    Path file = exists ? path.toRealPath() : path.toAbsolutePath();
    if (exists && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    if (exists
        && !(Files.isRegularFile(file) && Files.isWritable(requireNonNull(file.getParent())))) {
      overwrite(file, bytes);
      return;
    }
    Path draft = file.resolveSibling(".docspan-" + UUID.randomUUID() + ".tmp");
    try {
      if (exists) {
        Files.copy(file, draft, StandardCopyOption.COPY_ATTRIBUTES);
      }
      Files.write(draft, bytes);
      if (!exists || canTakePlaceOf(file, draft)) {
        Store.move(draft, file);
      } else {
        overwrite(file, bytes);
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /// A rename would part a file from its other hard links, and may change its owner or its ACL.
  private static boolean canTakePlaceOf(Path file, Path draft) throws IOException {
    if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      return false;
    }
    String attributes = "unix:nlink,uid,gid,mode";
    return Files.readAttributes(file, attributes).equals(Files.readAttributes(draft, attributes));
  }

  /// Writes in place, and never cuts the file short first, so that the old bytes fit in again.
  private static void overwrite(Path file, byte[] bytes) throws IOException {
    if (!Files.isRegularFile(file)) {
      // Such as /dev/stdout.
      Files.write(file, bytes);
      return;
    }
    byte[] old = Files.readAllBytes(file);
    try (SeekableByteChannel channel = Files.newByteChannel(file, StandardOpenOption.WRITE)) {
      try {
        writeAll(channel, ByteBuffer.wrap(bytes));
        channel.truncate(bytes.length);
      } catch (IOException e) {
        int damaged = (int) Math.min(old.length, channel.position());
        writeAll(channel.truncate(old.length).position(0), ByteBuffer.wrap(old, 0, damaged));
        throw e;
      }
    }
  }

  private static void writeAll(SeekableByteChannel channel, ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }
}
