package dev.docspan.internal.lookup.jar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.docspan.internal.lookup.cache.Cache;
import dev.docspan.internal.lookup.cache.Stamps;
import dev.docspan.internal.model.TypeSymbol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/// The classes of one jar or module. Their names are cached, and a class file is read only when
/// something is asked about it. A *binary name* has slashes, as in `java/util/Map$Entry`.
public final class Classes {
  private static final String SUFFIX = ".class";
  private static final String NEEDS_COPY = "needs a copy";

  private final Object place;
  private final Archive.Opener archive;
  private final Predicate<String> isExported;
  private final Cache cache;
  private final Path entry;
  private final Map<String, ClassHeader> headers = new HashMap<>();
  private String @Nullable [] names;
  private boolean needsCopy;

  private Classes(
      Object place, Archive.Opener archive, Predicate<String> isExported, Cache cache, Path entry) {
    this.place = place;
    this.archive = archive;
    this.isExported = isExported;
    this.cache = cache;
    this.entry = entry;
  }

  /// Those of a jar or a folder.
  public static Classes in(Path path, Cache cache) {
    return new Classes(
        path,
        () -> Archive.open(path),
        name -> true,
        cache,
        cache.entry("classes", String.valueOf(path.getFileName()), Stamps.of(path)));
  }

  /// Those of the exported packages of one of the JDK's modules.
  public static Classes in(Module module, Cache cache) {
    return new Classes(
        module,
        () -> Archive.ofJdkModule(module.getName()),
        module::isExported,
        cache,
        cache.entry("classes", module.getName(), ""));
  }

  /// Changes whenever the classes do.
  public String stamp() {
    return String.valueOf(entry.getFileName());
  }

  public static String binaryName(TypeSymbol type) {
    return folderOf(type.packageName()) + type.name().replace('.', '$');
  }

  /// A package's folder in a jar, with a closing slash.
  public static String folderOf(String packageName) {
    return packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
  }

  /// The symbol that a binary name has if it is that of a top-level class.
  public static TypeSymbol asTopLevel(String binary) {
    int slash = binary.lastIndexOf('/');
    return new TypeSymbol(
        binary.substring(0, Math.max(0, slash)).replace('/', '.'), binary.substring(slash + 1));
  }

  /// The binary names, sorted.
  public synchronized List<String> names() throws IOException {
    if (names == null) {
      String text = new String(cache.get(entry.resolve("names"), this::list), UTF_8);
      needsCopy = text.startsWith(NEEDS_COPY);
      names = text.lines().skip(1).toArray(String[]::new);
    }
    return Arrays.asList(names);
  }

  private byte[] list() throws IOException {
    try (Archive open = archive.open()) {
      Map<String, Boolean> exported = new HashMap<>();
      List<String> found = new ArrayList<>();
      for (String file : open.names()) {
        if (isNamedClass(file)
            && exported.computeIfAbsent(
                file.substring(0, Math.max(0, file.lastIndexOf('/'))),
                folder -> isExported.test(folder.replace('/', '.')))) {
          found.add(file.substring(0, file.length() - SUFFIX.length()));
        }
      }
      Collections.sort(found);
      byte[] first = found.isEmpty() ? null : open.read(found.get(0) + SUFFIX);
      found.add(
          0,
          open.hasWrongNames() || (first != null && ClassHeader.isTooNew(first)) ? NEEDS_COPY : "");
      return (String.join("\n", found) + "\n").getBytes(UTF_8);
    }
  }

  /// A digit after a `$` marks a local or an anonymous class. No name has a hyphen.
  private static boolean isNamedClass(String file) {
    if (file.indexOf('.') != file.length() - SUFFIX.length()
        || !file.endsWith(SUFFIX)
        || file.indexOf('-') >= 0) {
      return false;
    }
    for (int at = file.indexOf('$'); at >= 0; at = file.indexOf('$', at + 1)) {
      if (Character.isDigit(file.charAt(at + 1))) {
        return false;
      }
    }
    return true;
  }

  public boolean has(String binary) throws IOException {
    return Collections.binarySearch(names(), binary) >= 0;
  }

  public ClassHeader header(String binary) throws IOException {
    return headers(List.of(binary)).get(0);
  }

  /// The headers of some of its classes, in their order.
  public synchronized List<ClassHeader> headers(List<String> binaries) throws IOException {
    read(
        binaries.stream().filter(name -> !headers.containsKey(name)).toList(),
        (name, bytes) -> headers.put(name, ClassHeader.read(bytes)));
    return binaries.stream().map(name -> requireNonNull(headers.get(name))).toList();
  }

  /// Gives `reader` the bytes of each of these classes.
  void read(List<String> binaries, BiConsumer<String, byte[]> reader) throws IOException {
    if (binaries.isEmpty()) {
      return;
    }
    try (Archive open = archive.open()) {
      for (String name : binaries) {
        byte[] bytes = requireNonNullElse(open.read(name + SUFFIX), new byte[0]);
        try {
          reader.accept(name, bytes);
        } catch (RuntimeException | StackOverflowError e) {
          throw damaged(name);
        }
      }
    }
  }

  public Archive.Damaged damaged(String binary) {
    return new Archive.Damaged(place, "its " + binary + SUFFIX + " is damaged");
  }

  /// A top-level class, and all whose names start as those of its members do.
  public List<String> withMembers(String binary) throws IOException {
    List<String> all = names();
    List<String> found = new ArrayList<>(List.of(binary));
    int at = Collections.binarySearch(all, binary + "$");
    for (at = at < 0 ? -at - 1 : at;
        at < all.size() && all.get(at).startsWith(binary + "$");
        at++) {
      found.add(all.get(at));
    }
    return found;
  }

  /// What javac is to read the classes from; nothing for a module of the JDK. That is a copy in the
  /// cache if javac would refuse the jar, as it does one for a later Java.
  public synchronized Optional<Path> forCompiler() throws IOException {
    List<String> all = names();
    if (!needsCopy) {
      return place instanceof Path path ? Optional.of(path) : Optional.empty();
    }
    Path copy = entry.resolve("copy.jar");
    if (!Files.exists(copy)) {
      try (Cache.Scratch scratch = cache.scratch();
          Archive open = archive.open()) {
        Path draft = scratch.folder().resolve("copy.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(draft))) {
          for (String name : all) {
            out.putNextEntry(new ZipEntry(name + SUFFIX));
            out.write(ClassHeader.lowered(requireNonNull(open.read(name + SUFFIX))));
          }
        }
        Files.move(draft, copy, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw e instanceof Archive.Damaged ? e : cache.unwritable(e);
      }
    }
    return Optional.of(copy);
  }
}
