package dev.docspan.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import dev.docspan.internal.api.Core;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import dev.docspan.internal.store.codec.EarlierFormats;
import dev.docspan.internal.store.codec.Encoder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// A site's folder on disk, held under its lock. All of DocSpan's writing goes through here.
public final class Store {
  /// The name of the store's folder in a site.
  public static final String FOLDER = Core.STORE;

  /// What is done with a store while its lock is held.
  public interface Work {
    void run(Store store) throws IOException;
  }

  /// What a run sets before it starts on something, and clears when that is done.
  public enum Mark {
    /// The pages may be older than the models.
    STALE,
    /// The models may lack what a compile had.
    INCOMPLETE,
    /// A run gave up for lack of heap, and no run has made up for that.
    SMALL_HEAP
  }

  private final Path out;
  private final Path home;
  private final List<StoredSection> movedAside = new ArrayList<>();
  private final Routes routes;
  private final Retries retries = new Retries();
  private final AtomicInteger temporaries = new AtomicInteger();
  private final Set<Path> folders = ConcurrentHashMap.newKeySet();

  private Store(Path out) {
    this.out = out;
    this.routes = new Routes(out);
    this.home = out.resolve(FOLDER);
  }

  /// Does `work` once no other thread or process is using the store in `out`.
  public static void open(Path out, Work work) throws IOException {
    // Unlike createDirectories, this takes a symbolic link to a folder for a folder on every JDK.
    if (!Files.isDirectory(out)) {
      Files.createDirectories(out);
    }
    Store store = new Store(out.toRealPath());
    Files.createDirectories(store.home);
    StoreLock.hold(
        store.home,
        () -> {
          store.prepare();
          try {
            work.run(store);
          } finally {
            Files.deleteIfExists(store.aside());
          }
        });
  }

  /// Opens the store of a site that is only read, and may be in a place that cannot be written.
  ///
  /// @throws IOException if the site has no store, or a newer one
  public static Store readOnly(Path site) throws IOException {
    Store store = new Store(Files.isDirectory(site) ? site.toRealPath() : site.toAbsolutePath());
    if (store.format().isEmpty()) {
      throw new IOException(
          site
              + " has no .docspan folder, so DocSpan did not make it; name the `out` of a compile, such as target/docspan");
    }
    return store;
  }

  /// All stored models.
  ///
  /// @throws IOException if one is damaged
  public Collection<StoredModel> models() throws IOException {
    Models models = readModels();
    // Nothing keeps another process from changing a store that is only read.
    models.byFile.values().forEach(StoredModel::hold);
    if (!models.damaged.isEmpty()) {
      throw new IOException(models.damaged.get(0) + " is damaged; compile that site again");
    }
    return models.byFile.values();
  }

  /// For a command whose result would be wrong with a part of the models.
  public void checkComplete() throws IOException {
    if (is(Mark.INCOMPLETE)) {
      throw new IOException(
          "a compile could not store all that it had in " + out + "; compile everything again");
    }
  }

  public Routes routes() {
    return routes;
  }

  private String format() throws IOException {
    Path format = home.resolve("format");
    String found =
        Files.exists(format) ? new String(Files.readAllBytes(format), UTF_8).strip() : "";
    if (found.matches("\\d{1,9}") && Integer.parseInt(found) > EarlierFormats.FORMAT) {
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
    if (!found.equals(Integer.toString(EarlierFormats.FORMAT))) {
      replace(home.resolve("format"), UTF_8.encode(EarlierFormats.FORMAT + "\n"));
    }
  }

  /// Deletes all models. Until the next run, the site then counts as having no store.
  public void forget() throws IOException {
    for (Path model : list("models")) {
      Files.delete(model);
    }
    set(Mark.INCOMPLETE, false);
    set(Mark.SMALL_HEAP, false);
    Files.delete(home.resolve("format"));
  }

  /// The site's folder, with symbolic links resolved.
  public Path out() {
    return out;
  }

  /// The stored models by their files, and the files that are damaged.
  public record Models(Map<Path, StoredModel> byFile, List<Path> damaged) {
    public static final Models NONE = new Models(Map.of(), List.of());
  }

  /// They may read their files again, and so are good only while the lock is held.
  public Models readModels() throws IOException {
    List<Path> damaged = new ArrayList<>();
    ConcurrentMap<Long, TypeItem> outlines = new ConcurrentHashMap<>();
    Map<Path, StoredModel> models = new LinkedHashMap<>();
    for (Path file : list("models")) {
      if (file.toString().endsWith(".model")) {
        StoredModel model = KeptModels.read(file, outlines);
        if (model != null) {
          models.put(file, model);
        } else {
          damaged.add(file);
        }
      }
    }
    return new Models(models, damaged);
  }

  public void save(StoredModel model) throws IOException {
    byte[] bytes = model.bytes();
    Path file = fileOf(model);
    write(file, ByteBuffer.wrap(bytes));
    model.isIn(file, bytes.length);
    KeptModels.saved(file, model);
  }

  /// Says that a model needs no saving, as it would get the bytes that a file has.
  public static void hasAlready(Path file, StoredModel model) throws IOException {
    model.isIn(file, Files.size(file));
  }

  /// Puts a new model on disk until it is saved, which has to wait for its links.
  public void setAside(StoredModel model) {
    List<StoredSection> large =
        model.sections().stream().filter(StoredSection::isWorthMoving).toList();
    if (large.isEmpty()) {
      return;
    }
    ByteBuffer all = ByteBuffer.allocate(large.stream().mapToInt(each -> each.length).sum());
    large.forEach(section -> all.put(section.bytes()));
    try {
      Files.write(aside(), all.array(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      long at = Files.size(aside()) - all.capacity();
      for (StoredSection section : large) {
        section.isIn(aside(), at);
        movedAside.add(section);
        at += section.length;
      }
    } catch (IOException e) {
      // It stays in memory. Saving it will tell what is wrong with the disk.
    }
  }

  /// Takes what was set aside into memory, so that those models outlast the store's closing.
  public void takeBack() {
    movedAside.forEach(StoredSection::hold);
  }

  private Path aside() {
    return home.resolve("tmp").resolve("new-models");
  }

  /// Where a model is kept. The name is short and plain whatever the source file is called.
  public Path fileOf(StoredModel model) {
    String name = model.file().name().replaceAll("[^A-Za-z0-9]", "-");
    Encoder key = new Encoder();
    key.text(model.key());
    return home.resolve("models")
        .resolve(
            name.substring(0, Math.min(name.length(), 40))
                + "-"
                + HexFormat.of().toHexDigits(key.contentHash())
                + ".model");
  }

  /// The options that decide which items are shown. Formats 1 and 2 store no others.
  public List<Setting> shown() throws IOException {
    StoredOptions last = options();
    Path file = home.resolve("shown");
    if (last != null || !Files.exists(file)) {
      return last == null ? List.of() : last.shown();
    }
    return Files.readAllLines(file).stream()
        .map(
            line ->
                new Setting(
                    line.startsWith("show=") ? Option.SHOW : Option.EXCLUDE,
                    line.substring(line.indexOf('=') + 1)))
        .toList();
  }

  /// The last run's options; null if the store is of an earlier format, or they are damaged.
  public @Nullable StoredOptions options() throws IOException {
    return read("options", StoredOptions::read);
  }

  public void save(StoredOptions options) throws IOException {
    write(home.resolve("options"), ByteBuffer.wrap(options.bytes()));
    Files.deleteIfExists(home.resolve("shown"));
    // The cache of format 4.
    Files.deleteIfExists(home.resolve("compiles"));
  }

  public StoredFindings findings() throws IOException {
    return requireNonNullElse(
        read("findings", StoredFindings::read), new StoredFindings(new TreeMap<>()));
  }

  public void save(StoredFindings findings) throws IOException {
    write(home.resolve("findings"), ByteBuffer.wrap(findings.bytes()));
  }

  private <T> @Nullable T read(String name, Function<byte[], @Nullable T> reader)
      throws IOException {
    Path file = home.resolve(name);
    return Files.exists(file) ? reader.apply(Files.readAllBytes(file)) : null;
  }

  /// The manifest, or null if there is none or it is damaged.
  public @Nullable Manifest manifest() throws IOException {
    return read("manifest", Manifest::read);
  }

  public void save(Manifest manifest) throws IOException {
    replace(home.resolve("manifest"), ByteBuffer.wrap(manifest.bytes()));
  }

  /// Sets or clears a mark. It is an empty file, for which even a full disk has room.
  public void set(Mark mark, boolean on) throws IOException {
    if (on) {
      Files.write(home.resolve(Ascii.toLowerCase(mark.name())), new byte[0]);
    } else {
      Files.deleteIfExists(home.resolve(Ascii.toLowerCase(mark.name())));
    }
  }

  public boolean is(Mark mark) {
    return Files.exists(home.resolve(Ascii.toLowerCase(mark.name())));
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
    return sizeOf(file) == bytes.remaining()
        && ByteBuffer.wrap(Files.readAllBytes(file)).equals(bytes);
  }

  /// A file's size; negative if there is no such file.
  public static long sizeOf(Path file) throws IOException {
    return Files.isRegularFile(file) ? Files.size(file) : -1;
  }

  /// Deletes a file, and the folders of the site that this leaves empty.
  public void delete(Path file) throws IOException {
    checkInside(requireNonNull(file.getParent()));
    if (!Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
      retries.run(() -> Files.deleteIfExists(file));
    }
    Path folder = file.getParent();
    while (!file.startsWith(home)
        && folder != null
        && !folder.equals(out)
        && deleteIfEmpty(folder)) {
      folder = folder.getParent();
    }
  }

  private boolean deleteIfEmpty(Path folder) {
    try {
      folders.remove(folder);
      return Files.isDirectory(folder) && Files.deleteIfExists(folder);
    } catch (IOException notEmpty) {
      return false;
    }
  }

  static void move(Path from, Path to) throws IOException {
    try {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } catch (AtomicMoveNotSupportedException e) {
      Files.move(from, to, StandardCopyOption.REPLACE_EXISTING);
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
      try (SeekableByteChannel channel =
          Files.newByteChannel(
              temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        while (bytes.hasRemaining()) {
          // In slices: the JDK copies each write to a native buffer of its size, and keeps that.
          bytes.position(
              bytes.position()
                  + channel.write(
                      bytes.slice(bytes.position(), Math.min(bytes.remaining(), 1 << 17))));
        }
      }
      if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
        throw new DirectoryNotEmptyException(file.toString());
      }
      retries.run(() -> move(temporary, file));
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
