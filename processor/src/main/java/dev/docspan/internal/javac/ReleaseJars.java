package dev.docspan.internal.javac;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import dev.docspan.internal.external.Jdk;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Library;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.store.LibraryIndex;
import java.io.EOFException;
import java.io.IOException;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/// What the files in a release's jars tell without a compiler.
final class ReleaseJars {

  // A digit after a `$` marks a local or an anonymous class.
  private static final Pattern CLASS = Pattern.compile("(?!META-INF/|.*\\$\\d)[^.-]+\\.class");

  private static final Pattern DESCRIPTOR =
      Pattern.compile("(META-INF/versions/\\d+/)?module-info\\.class");

  /// The binary names of the classes.
  final SortedSet<String> classes = new TreeSet<>();

  final SortedSet<String> unexported = new TreeSet<>();

  // For each package of a jar that has DocSpan's index: the files that the index has of it.
  private final Map<String, List<FileModel>> indexed = new HashMap<>();

  ReleaseJars(List<Path> jars) throws IOException {
    for (Path jar : jars) {
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        Set<String> packages = addClasses(zip);
        addUnexported(zip, packages);
        addIndexes(zip, packages);
      } catch (ZipException | EOFException | InvalidModuleDescriptorException e) {
        throw new IOException("it is damaged, or is no jar", e);
      }
    }
    if (classes.isEmpty()) {
      throw new IOException("it has no classes; name the binary jar, not that of the sources");
    }
  }

  /// Returns their packages.
  private Set<String> addClasses(ZipFile zip) throws IOException {
    Set<String> packages = new HashSet<>();
    for (ZipEntry entry : Collections.list(zip.entries())) {
      if (CLASS.matcher(entry.getName()).matches()) {
        byte[] bytes = zip.getInputStream(entry).readAllBytes();
        int release = ClassFileShape.releaseOf(bytes);
        if (release > Jdk.RUNNING) {
          throw new IOException(
              "it was compiled for Java "
                  + release
                  + ", which this JDK "
                  + Jdk.RUNNING
                  + " cannot read");
        }
        if (release == 0 || !ClassFileShape.isWhole(bytes)) {
          throw new IOException("its " + entry.getName() + " is damaged");
        }
        String name = entry.getName().replaceFirst("\\.class$", "").replace('/', '.');
        classes.add(name);
        packages.add(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
      }
    }
    return packages;
  }

  private void addUnexported(ZipFile zip, Set<String> packages) throws IOException {
    // All the descriptors of a multi-release jar have the same exports.
    ZipEntry entry =
        zip.stream()
            .filter(file -> DESCRIPTOR.matcher(file.getName()).matches())
            .findFirst()
            .orElse(null);
    if (entry != null) {
      ByteBuffer bytes = ByteBuffer.wrap(zip.getInputStream(entry).readAllBytes());
      // A jar for an old Java may have a descriptor from a JDK that is newer than this one.
      if (ClassFileShape.releaseOf(bytes.array()) > Jdk.RUNNING) {
        bytes.putInt(4, Jdk.RUNNING + ClassFileShape.MAJOR_OFFSET);
      }
      Set<String> exported =
          ModuleDescriptor.read(bytes).exports().stream()
              .filter(exports -> !exports.isQualified())
              .map(ModuleDescriptor.Exports::source)
              .collect(Collectors.toSet());
      unexported.addAll(Sets.difference(packages, exported));
    }
  }

  private void addIndexes(ZipFile zip, Set<String> packages) {
    Map<String, List<FileModel>> found = new HashMap<>();
    try {
      for (String name : packages) {
        ZipEntry entry = zip.getEntry(Library.resource(name));
        found.put(
            name,
            entry == null
                ? List.of()
                : LibraryIndex.read(zip.getInputStream(entry).readAllBytes()).files());
      }
    } catch (IOException e) {
      // Then the jar tells as much as one without an index.
      return;
    }
    if (!found.values().stream().allMatch(List::isEmpty)) {
      indexed.putAll(found);
    }
  }

  /// Those of the release's items that its docs are known to have left out.
  ImmutableSet<Symbol> hiddenOf(List<Item> items) {
    ImmutableSet.Builder<Symbol> hidden = ImmutableSet.builder();
    Set<Symbol> listed = new HashSet<>();
    for (FileModel file : Iterables.concat(indexed.values())) {
      file.items().forEach(item -> listed.add(item.symbol()));
      hidden.addAll(file.hidden());
    }
    for (Item item : items) {
      if (item instanceof TypeItem type
          && indexed.containsKey(type.symbol().packageName())
          && !listed.contains(type.symbol())) {
        hidden.add(type.symbol());
      }
    }
    return hidden.build();
  }
}
