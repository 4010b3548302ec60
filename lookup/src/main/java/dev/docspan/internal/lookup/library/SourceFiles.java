package dev.docspan.internal.lookup.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.docspan.internal.input.Origin;
import dev.docspan.internal.lookup.build.Description;
import dev.docspan.internal.lookup.cache.Cache;
import dev.docspan.internal.lookup.cache.Stamps;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.store.codec.Digest;
import dev.docspan.internal.text.Checksums;
import dev.docspan.internal.text.PathNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// The files of one source set, as they were at the last look.
public final class SourceFiles {
  /// One Java file.
  ///
  /// @param stamp its size and time; empty if it was saved too recently for those to be believed
  public record File(Path path, String stamp, long checksum, Outline outline) {

    Path root() {
      return Origin.of(path, outline.packageName()).root();
    }
  }

  /// The coarsest clock of a file system. Within it, a second save may leave the time as it is.
  private static final Duration TICK = Duration.ofSeconds(2);

  private final Description.SourceSet set;
  private final Cache cache;
  private final Path memory;
  private SortedMap<Path, File> files = new TreeMap<>();
  private @Nullable Map<TypeSymbol, File> byType;
  private String beside = "";
  private @Nullable Path descriptor;

  /// `memory` is the file in the cache that spares the next command the reading.
  SourceFiles(Description.SourceSet set, Cache cache, Path memory) {
    this.set = set;
    this.cache = cache;
    this.memory = memory;
    for (byte[] part : requireNonNullElse(cache.read(memory), List.<byte[]>of())) {
      String[] values = new String(part, UTF_8).split("\0", -1);
      files.put(
          Path.of(values[0]),
          new File(
              Path.of(values[0]),
              values[1],
              Long.parseLong(values[2]),
              new Outline(
                  values[3],
                  List.of(values).subList(5, values.length),
                  Long.parseLong(values[4]))));
    }
  }

  /// Looks at the disk again.
  synchronized void refresh() throws IOException {
    SortedMap<Path, File> now = new TreeMap<>();
    Digest others = new Digest();
    Path found = null;
    Instant settled = Instant.now().minus(TICK);
    for (Path root : set.roots) {
      for (var each : Stamps.files(root, name -> name.startsWith(".")).entrySet()) {
        Path path = each.getKey();
        String name = String.valueOf(path.getFileName());
        String folders = "/" + PathNames.slashed(root.relativize(path));
        String stamp = Stamps.of(each.getValue());
        if (folders.contains("/doc-files/")
            || folders.contains("/snippet-files/")
            || name.matches("module-info\\.java|(package|overview)\\.(html|md)")) {
          others.add(path + stamp);
          found = found == null && name.equals("module-info.java") ? path : found;
        } else if (name.endsWith(".java") && !name.startsWith(".")) {
          boolean isSettled = each.getValue().lastModifiedTime().toInstant().isBefore(settled);
          Optional.ofNullable(look(path, stamp, isSettled)).ifPresent(file -> now.put(path, file));
        }
      }
    }
    beside = Long.toHexString(others.value());
    descriptor = found;
    if (!now.equals(files)) {
      files = now;
      byType = null;
      cache.write(memory, now.values().stream().map(SourceFiles::bytes).toList());
    }
  }

  /// Null for a file that has just been deleted.
  private @Nullable File look(Path path, String stamp, boolean isSettled) throws IOException {
    File known = files.get(path);
    if (known != null && known.stamp.equals(stamp)) {
      return known;
    }
    try {
      byte[] bytes = Files.readAllBytes(path);
      long checksum = Checksums.of(bytes);
      return new File(
          path,
          isSettled ? stamp : "",
          checksum,
          known != null && known.checksum == checksum
              ? known.outline
              : Outline.of(new String(bytes, set.encoding())));
    } catch (NoSuchFileException e) {
      return null;
    }
  }

  private static byte[] bytes(File file) {
    return Stream.concat(
            Stream.of(
                file.path,
                file.stamp,
                file.checksum,
                file.outline.packageName(),
                file.outline.declarations()),
            file.outline.types().stream())
        .map(Object::toString)
        .collect(joining("\0"))
        .getBytes(UTF_8);
  }

  public synchronized Collection<File> all() {
    return files.values();
  }

  /// Null if it has no Java file at this path.
  synchronized @Nullable File at(Path path) {
    return files.get(path);
  }

  /// The file that declares each type.
  synchronized Map<TypeSymbol, File> byType() {
    if (byType == null) {
      byType = new HashMap<>();
      for (File file : files.values()) {
        for (String name : file.outline.types()) {
          byType.putIfAbsent(new TypeSymbol(file.outline.packageName(), name), file);
        }
      }
    }
    return byType;
  }

  /// Changes with the files beside the code: those of snippets, the docs of packages, a descriptor.
  public synchronized String beside() {
    return beside;
  }

  synchronized @Nullable Path descriptor() {
    return descriptor;
  }

  /// The folders that hold the top packages. A generator may have put them deep in a root.
  List<Path> roots() {
    return all().stream().map(File::root).distinct().toList();
  }

  /// The file's text; empty if it is gone.
  String text(File file) throws IOException {
    try {
      return new String(Files.readAllBytes(file.path), set.encoding());
    } catch (NoSuchFileException e) {
      return "";
    }
  }
}
