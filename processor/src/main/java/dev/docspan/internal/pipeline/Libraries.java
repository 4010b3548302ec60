package dev.docspan.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.config.Options;
import dev.docspan.internal.input.ClassOutput;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.InputSource;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Library;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.store.LibraryIndex;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/// Reads the indexes in dependencies' jars.
final class Libraries {
  private final SortedMap<String, Library> byPackage = new TreeMap<>();
  private final CRC32 checksum = new CRC32();
  private final Messages messages;

  /// Reads the jars of `link=`, and then the indexes that the processor has put into the store.
  Libraries(Options options, Collection<? extends FileModel> models, Messages messages) {
    this.messages = messages;
    for (Path jar : options.linkedJars()) {
      try (FileSystem zip = FileSystems.newFileSystem(jar);
          Stream<Path> entries = Files.list(zip.getPath(Library.FOLDER))) {
        for (Path entry : entries.filter(Files::isRegularFile).sorted().toList()) {
          add(Files.readAllBytes(entry), entry + " in " + jar);
        }
      } catch (IOException e) {
        messages.failure("read " + jar, e);
      }
    }
    for (FileModel model :
        models.stream()
            .filter(file -> file.file().is(InputFile.Kind.LIBRARY_INDEX))
            .sorted(Comparator.comparing(FileModel::file))
            .toList()) {
      add(
          requireNonNull(model.attachment()).bytes(),
          "a dependency's " + Library.resource(model.file().packageName()));
    }
  }

  private void add(byte[] index, String name) {
    try {
      Library library = LibraryIndex.read(index);
      byPackage.putIfAbsent(library.packageName(), library);
      checksum.update(index);
    } catch (IOException e) {
      messages.failure("read " + name, e);
    }
  }

  Map<String, Library> byPackage() {
    return byPackage;
  }

  /// Changes whenever one of the indexes does.
  long fingerprint() {
    return checksum.getValue();
  }

  /// Adds the indexes of the dependencies that a compile refers to, and drops those that it would
  /// have brought again if they still existed.
  static void collect(ModelSet models, InputSource source, Messages messages) {
    ClassOutput classPath = source.classOutput();
    Map<String, Target> used = classPath == null ? Map.of() : source.usedPackages();
    boolean all = classPath == null || models.hasWholeTrees();
    models.removeIf(
        entry -> {
          boolean asked = used.containsKey(entry.file().packageName());
          // Formats 1 and 2 do not say which compile an index came from.
          return source.isCompile()
              && entry.file().is(InputFile.Kind.LIBRARY_INDEX)
              && (entry.origin().trees().isEmpty()
                  ? asked
                  : (asked || all) && !Collections.disjoint(entry.origin().trees(), models.trees));
        });
    used.forEach(
        (name, type) -> {
          try {
            byte[] index = requireNonNull(classPath).read(type, Library.resource(name));
            if (index != null) {
              models.add(
                  Input.ofBytes(Library.file(name), index, null), List.copyOf(models.trees), false);
            }
          } catch (IOException | IllegalArgumentException e) {
            messages.failure("read " + Library.resource(name), e);
          }
        });
  }
}
