package dev.docspan.internal.lookup.jar;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// A jar, a folder of classes or a module of the JDK, while it is open.
public interface Archive extends Closeable {
  /// The most files in a jar. The largest on Maven Central have about 400,000.
  int MOST_FILES = 2_000_000;

  /// The most bytes in one file that is read.
  int LARGEST_FILE = 64 << 20;

  /// An archive cannot be read.
  final class Damaged extends IOException {
    private static final long serialVersionUID = 1;

    public Damaged(Object archive, String reason) {
      super(archive + " cannot be read: " + reason);
    }
  }

  /// Opens one archive.
  interface Opener {
    Archive open() throws IOException;
  }

  /// The paths of its files.
  List<String> names() throws IOException;

  /// Whether javac would refuse it for the name of some file.
  default boolean hasWrongNames() {
    return false;
  }

  /// Null if it has no such file.
  byte @Nullable [] read(String name) throws IOException;

  static Archive open(Path path) throws IOException {
    return Files.isDirectory(path) ? new FolderArchive(path) : new ZipArchive(path);
  }

  static Archive ofJdkModule(String name) throws IOException {
    ModuleReader module =
        ModuleLayer.boot().configuration().findModule(name).orElseThrow().reference().open();
    return new Archive() {
      @Override
      public List<String> names() throws IOException {
        try (Stream<String> names = module.list()) {
          return names.toList();
        }
      }

      @Override
      public byte @Nullable [] read(String file) throws IOException {
        try (InputStream in = module.open(file).orElse(null)) {
          return in == null ? null : in.readAllBytes();
        }
      }

      @Override
      public void close() throws IOException {
        module.close();
      }
    };
  }

  /// Whether a path leads to a place below the folder that it starts at, on every system.
  static boolean isPlain(String name) {
    return !name.startsWith("/")
        && !name.startsWith(".")
        && !name.contains("/.")
        && !name.contains("//")
        && name.chars().noneMatch(c -> c == '\\' || c == ':' || Character.isISOControl(c));
  }
}
