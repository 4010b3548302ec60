package dev.docspan.internal.pipeline;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.input.ClassOutput;
import dev.docspan.internal.input.InputSource;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.input.Redaction;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Library;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.store.LibraryIndex;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/// Writes the index by which other projects link to this one, and inherit its comments.
public final class OwnIndex {
  private static final LocalDateTime NO_TIME = LocalDateTime.parse("2000-01-01T00:00");

  private OwnIndex() {}

  /// Writes it to the class output, for each shown package of which this compile has read or linked
  /// a file.
  static void publish(
      SiteIndex index, ModelSet models, LinkUpdate links, InputSource source, Messages messages) {
    ClassOutput output = source.failed() ? null : source.classOutput();
    try {
      if (output != null) {
        publish(
            index,
            models.entries().stream()
                .filter(
                    entry ->
                        entry.isLibraryCode()
                            && (entry.input() != null
                                || (links.wasLinked(entry)
                                    && models.trees.contains(entry.origin().root()))))
                .map(entry -> models.layout().placed(entry.model()))
                .filter(FileModel::isApi)
                .map(model -> model.file().folder())
                .collect(Collectors.toSet()),
            output);
      }
    } catch (IOException | RuntimeException e) {
      messages.failure("write META-INF/docspan to the class output", e);
    }
  }

  private static void publish(SiteIndex index, Set<String> compiled, ClassOutput output)
      throws IOException {
    for (PackageEntry entry : index.ownPackages()) {
      // A descriptor that is compiled later moves the pages of all its packages.
      if (compiled.contains(InputFile.folder(entry.module(), entry.name()))
          || (!entry.module().isEmpty() && compiled.contains(entry.module() + "/"))) {
        output.write(entry.module(), Library.resource(entry.name()), of(index, entry));
      }
    }
  }

  /// A jar with nothing but the index of each shown package.
  public static byte[] jarOf(SiteIndex index) throws IOException {
    SortedMap<String, byte[]> entries = new TreeMap<>(Map.of(Library.FOLDER, new byte[0]));
    index
        .ownPackages()
        .forEach(entry -> entries.putIfAbsent(Library.resource(entry.name()), of(index, entry)));
    ByteArrayOutputStream jar = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(jar)) {
      for (Map.Entry<String, byte[]> file : entries.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(NO_TIME);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
    return jar.toByteArray();
  }

  private static byte[] of(SiteIndex index, PackageEntry entry) {
    ImmutableList<FileModel> api =
        entry.types().stream()
            .filter(type -> type.shown() || type.descendants().stream().anyMatch(TypeEntry::shown))
            .map(TypeEntry::file)
            .distinct()
            .map(Redaction::api)
            .collect(ImmutableList.toImmutableList());
    return LibraryIndex.write(
        new Library(index.options().text(Option.URL), entry.folderModule(), entry.name(), api));
  }
}
