package dev.docspan.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.TypeItem;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// A site's folder on disk, held under its lock. All of DocSpan's writing goes through here.
public final class Store {
  /// What is done with a store while its lock is held.
  public interface Work {
    void run(Store store) throws IOException;
  }

  private final Path out;
  private final Path home;
  private final AtomicInteger temporaries = new AtomicInteger();
  private final Set<Path> folders = ConcurrentHashMap.newKeySet();

  private Store(Path out) {
    this.out = out;
    this.home = out.resolve(".docspan");
  }

  /// Does `work` once no other thread or process is using the store in `out`.
  public static void open(Path out, Work work) throws IOException {
    // Unlike createDirectories, this takes a symbolic link to a folder for a folder on every JDK.
    if (!Files.isDirectory(out)) {
      Files.createDirectories(out);
    }
    Store store = new Store(out.toRealPath());
    Files.createDirectories(store.home);
    // A file lock excludes only other processes. Compiles in this JVM may each have loaded DocSpan
    // anew, and an interned string is the one monitor that they can all reach.
    synchronized (("docspan " + store.home).intern()) {
      try (FileChannel channel =
          FileChannel.open(
              store.home.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        channel.lock();
        store.prepare();
        work.run(store);
      }
    }
  }

  /// The models of a site that is only read, and may be in a place that cannot be written.
  ///
  /// @throws IOException if it has no store, or one that is newer or damaged
  public static List<StoredModel> read(Path site) throws IOException {
    Store store = new Store(site);
    if (store.format().isEmpty()) {
      throw new IOException(
          site
              + " has no .docspan folder, so DocSpan did not make it; name the `out` of a compile, such as target/docspan");
    }
    List<Path> damaged = new ArrayList<>();
    List<StoredModel> models = store.models(damaged);
    if (!damaged.isEmpty()) {
      throw new IOException(damaged.get(0) + " is damaged; compile that site again");
    }
    return models;
  }

  private String format() throws IOException {
    Path format = home.resolve("format");
    String found =
        Files.exists(format) ? new String(Files.readAllBytes(format), UTF_8).strip() : "";
    if (found.matches("\\d{1,9}") && Integer.parseInt(found) > Sections.FORMAT) {
      throw new IOException(
          home
              + " has format "
              + found
              + ", from a newer DocSpan; upgrade, or delete that folder and compile everything again");
    }
    return found;
  }

  private void prepare() throws IOException {
    String found = format();
    Files.createDirectories(home.resolve("models"));
    Files.createDirectories(home.resolve("tmp"));
    // What a compile that was killed left behind.
    for (Path left : list("tmp")) {
      Files.delete(left);
    }
    if (!found.equals(Integer.toString(Sections.FORMAT))) {
      replace(home.resolve("format"), UTF_8.encode(Sections.FORMAT + "\n"));
    }
  }

  /// The site's folder, with symbolic links resolved.
  public Path out() {
    return out;
  }

  /// All stored models. Files that are damaged are left out, and added to `damaged`.
  public List<StoredModel> models(List<Path> damaged) throws IOException {
    ConcurrentMap<Long, TypeItem> outlines = new ConcurrentHashMap<>();
    List<StoredModel> models = new ArrayList<>();
    for (Path file : list("models")) {
      if (file.toString().endsWith(".model")) {
        StoredModel model = StoredModel.read(Files.readAllBytes(file), outlines);
        if (model != null) {
          models.add(model);
        } else {
          damaged.add(file);
        }
      }
    }
    return models;
  }

  public void save(StoredModel model) throws IOException {
    write(fileOf(model.file()), ByteBuffer.wrap(model.bytes()));
  }

  /// Where a model is kept. The name is short and plain whatever the source file is called.
  public Path fileOf(InputFile source) {
    String name = source.name().replaceAll("[^A-Za-z0-9]", "-");
    Encoder key = new Encoder();
    List.of(source.module(), source.packageName(), source.name()).forEach(key::text);
    return home.resolve("models")
        .resolve(
            name.substring(0, Math.min(name.length(), 40))
                + "-"
                + HexFormat.of().toHexDigits(key.contentHash())
                + ".model");
  }

  /// The file that has the last compile's `show` and `exclude`.
  public static Path shownFile(Path site) {
    return site.resolve(".docspan").resolve("shown");
  }

  /// The manifest, or null if there is none or it is damaged.
  public @Nullable Manifest manifest() throws IOException {
    Path file = home.resolve("manifest");
    return Files.exists(file) ? Manifest.read(Files.readAllBytes(file)) : null;
  }

  public void save(Manifest manifest) throws IOException {
    replace(home.resolve("manifest"), ByteBuffer.wrap(manifest.bytes()));
  }

  /// Marks the pages as lagging behind the models, until [#markCurrent()].
  public void markStale() throws IOException {
    Files.write(home.resolve("stale"), new byte[0]);
  }

  public void markCurrent() throws IOException {
    Files.deleteIfExists(home.resolve("stale"));
  }

  public boolean isStale() {
    return Files.exists(home.resolve("stale"));
  }

  /// The place of a file of the site.
  ///
  /// @throws IOException if the path would lead out of the site, or is no name on this system
  public Path resolve(String path) throws IOException {
    try {
      Path file = out.resolve(path).normalize();
      if (!file.startsWith(out) || file.startsWith(home) || file.equals(out)) {
        throw new IOException(path + " is not a place in the site");
      }
      return file;
    } catch (InvalidPathException e) {
      throw new IOException(path + " is not a name that this system and its locale allow", e);
    }
  }

  /// Writes a file unless it has these bytes already. No reader sees it half written.
  public void write(Path file, ByteBuffer bytes) throws IOException {
    if (!holds(file, bytes)) {
      Path folder = requireNonNull(file.getParent());
      if (!folders.contains(folder)) {
        checkInside(folder);
        Files.createDirectories(folder);
        folders.add(folder);
      }
      replace(file, bytes);
    }
  }

  public static boolean holds(Path file, ByteBuffer bytes) throws IOException {
    // java.io.File answers for a missing file without the cost of an exception.
    File plain = file.toFile();
    return plain.length() == bytes.remaining()
        && plain.isFile()
        && ByteBuffer.wrap(Files.readAllBytes(file)).equals(bytes);
  }

  /// Deletes a file, and the folders of the site that this leaves empty.
  public void delete(Path file) throws IOException {
    checkInside(requireNonNull(file.getParent()));
    if (!Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
      Files.deleteIfExists(file);
    }
    Path folder = file.getParent();
    while (!file.startsWith(home)
        && folder != null
        && !folder.equals(out)
        && folder.toFile().delete()) {
      folder = folder.getParent();
    }
  }

  private void checkInside(Path folder) throws IOException {
    for (Path above = folder; above != null && !above.equals(out); above = above.getParent()) {
      if (Files.isSymbolicLink(above)) {
        throw new IOException(above + " is a symbolic link, and DocSpan writes only inside " + out);
      }
    }
  }

  private void replace(Path file, ByteBuffer bytes) throws IOException {
    Path temporary = home.resolve("tmp").resolve(Integer.toString(temporaries.incrementAndGet()));
    try {
      try (FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        while (bytes.hasRemaining()) {
          // In slices: the JDK copies each write to a native buffer of its size, and keeps that.
          bytes.position(
              bytes.position()
                  + channel.write(
                      bytes.slice(bytes.position(), Math.min(bytes.remaining(), 1 << 17))));
        }
      }
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Files.deleteIfExists(temporary);
      throw e;
    }
  }

  private List<Path> list(String folder) throws IOException {
    try (Stream<Path> files = Files.list(home.resolve(folder))) {
      return files.sorted().toList();
    }
  }
}
