package dev.docspan.internal.lookup.cache;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.docspan.internal.lint.Failure;
import dev.docspan.internal.store.codec.Digest;
import dev.docspan.internal.store.codec.Sections;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// The folder in which all commands of a user keep what they have worked out.
///
/// An entry's name has a hash of all that it was made from, so nothing in it goes out of date. Each
/// file has a checksum and appears whole, so commands that run at once need no lock, and any part
/// of the folder may be deleted.
public final class Cache {
  /// Makes what a file is to hold.
  public interface Maker {
    byte[] make() throws IOException;
  }

  /// The cache cannot be written.
  public static final class Unwritable extends IOException {
    private static final long serialVersionUID = 1;

    Unwritable(Path folder, IOException cause) {
      super(
          "cannot write the cache in "
              + folder
              + " ("
              + Failure.reason(cause)
              + "); make room there, or set XDG_CACHE_HOME to another folder",
          cause);
    }
  }

  /// A folder for files that are needed only for a while.
  public record Scratch(Path folder) implements AutoCloseable {
    @Override
    public void close() {
      delete(folder);
    }
  }

  private static final Duration ABANDONED = Duration.ofDays(30);
  private static final int LONGEST_NAME = 60;

  private final Path folder;
  private final String program;

  /// `program` tells this build of DocSpan from others.
  public Cache(Path folder, String program) {
    this.folder = folder.toAbsolutePath();
    this.program = program + System.getProperty("java.home") + Runtime.version();
  }

  /// The place of what follows from `key`, this build of DocSpan and this JDK.
  ///
  /// @param name tells a person what the entry is about
  public Path entry(String kind, String name, Object key) {
    return folder.resolve(kind).resolve(fileName(name, program + key));
  }

  /// A file's name that is safe on every system, whatever `name` is.
  public static String fileName(String name, String key) {
    StringBuilder plain = new StringBuilder();
    for (int at = Math.max(0, name.length() - LONGEST_NAME); at < name.length(); at++) {
      char c = name.charAt(at);
      plain.append(c < 128 && Character.isLetterOrDigit(c) ? c : '_');
    }
    return plain + "-" + Long.toHexString(new Digest().add(name).add(key).value());
  }

  /// The parts of a file; null if it is missing or damaged.
  public @Nullable List<byte[]> read(Path file) {
    try {
      Sections sections = Sections.split(Files.readAllBytes(file));
      return sections == null ? null : sections.list().subList(1, sections.list().size());
    } catch (IOException missing) {
      return null;
    }
  }

  public void write(Path file, List<byte[]> parts) throws Unwritable {
    // A file needs one section, also if it has no parts.
    List<byte[]> sections = new ArrayList<>(List.of(new byte[0]));
    sections.addAll(parts);
    Path draft = file.resolveSibling(draftName());
    try {
      Files.createDirectories(requireNonNull(file.getParent()));
      Files.write(draft, Sections.join(sections));
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      delete(draft);
      throw unwritable(e);
    }
  }

  /// What a file holds, which is made and written if need be.
  public byte[] get(Path file, Maker maker) throws IOException {
    List<byte[]> parts = read(file);
    if (parts == null) {
      parts = List.of(maker.make());
      write(file, parts);
    }
    return parts.get(0);
  }

  public Scratch scratch() throws Unwritable {
    Path all = folder.resolve("scratch");
    try {
      Path own = Files.createDirectories(all.resolve(draftName())).toRealPath();
      // What a command that was killed has left.
      File[] others = requireNonNullElse(all.toFile().listFiles(), new File[0]);
      for (File other : others) {
        if (other.lastModified() < Instant.now().minus(ABANDONED).toEpochMilli()) {
          delete(other.toPath());
        }
      }
      return new Scratch(own);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /// Writes a file of a [Scratch].
  ///
  /// @param name a path that may come from a jar
  public Path put(Path top, String name, byte[] bytes) throws IOException {
    Path file;
    try {
      file = top.resolve(name).normalize();
    } catch (InvalidPathException e) {
      throw new IOException(name + " is no name that this system and its locale allow", e);
    }
    if (!file.startsWith(top) || file.equals(top)) {
      throw new IOException(name + " is no place in a jar");
    }
    try {
      Files.createDirectories(requireNonNull(file.getParent()));
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  public Unwritable unwritable(IOException cause) {
    return cause instanceof Unwritable known ? known : new Unwritable(folder, cause);
  }

  // Containers that share a cache may have the same process id.
  private static String draftName() {
    return "draft-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
  }

  /// Deletes as much of a file or a folder as it can.
  public static void delete(Path path) {
    try (Stream<Path> files = Files.walk(path)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // It is gone already, or another command is deleting it.
    }
  }
}
