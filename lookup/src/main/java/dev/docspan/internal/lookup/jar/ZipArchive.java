package dev.docspan.internal.lookup.jar;

import dev.docspan.internal.lint.Failure;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/// A jar.
final class ZipArchive implements Archive {
  private final Path path;
  private final ZipFile zip;

  ZipArchive(Path path) throws Damaged {
    this.path = path;
    try {
      this.zip = new ZipFile(path.toFile());
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  private Damaged damaged(Exception cause) {
    return new Damaged(
        path,
        cause instanceof FileSystemException || cause instanceof FileNotFoundException
            ? Failure.reason((IOException) cause)
            : "it is damaged (" + cause.getMessage() + "); delete it, and it is downloaded again");
  }

  @Override
  public List<String> names() throws Damaged {
    if (zip.size() > MOST_FILES) {
      throw new Damaged(path, "it has more than " + MOST_FILES + " files");
    }
    try {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> !name.endsWith("/") && Archive.isPlain(name))
          .toList();
    } catch (IllegalArgumentException wrongEncoding) {
      throw damaged(wrongEncoding);
    }
  }

  @Override
  public boolean hasWrongNames() {
    return zip.stream()
        .map(entry -> "/" + entry.getName() + "/")
        .anyMatch(name -> name.contains("/./") || name.contains("/../"));
  }

  @Override
  public byte @Nullable [] read(String name) throws Damaged {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      return null;
    }
    // The size that an entry states may be false.
    byte[] bytes;
    try (InputStream in = zip.getInputStream(entry)) {
      bytes = in.readNBytes(LARGEST_FILE + 1);
    } catch (IOException e) {
      throw damaged(e);
    }
    if (bytes.length > LARGEST_FILE) {
      throw new Damaged(path, "its " + name + " is larger than " + (LARGEST_FILE >> 20) + " MiB");
    }
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    if (checksum.getValue() != entry.getCrc()) {
      throw damaged(new ZipException(name + " has a wrong checksum"));
    }
    return bytes;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
