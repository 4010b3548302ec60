package dev.docspan.internal.store;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Library;
import dev.docspan.internal.store.codec.Decoder;
import dev.docspan.internal.store.codec.Encoder;
import dev.docspan.internal.store.codec.Sections;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;

/// The file that a jar has for each of its packages, under `META-INF/docspan/`.
public final class LibraryIndex {
  private LibraryIndex() {}

  public static byte[] write(Library library) {
    Encoder header = new Encoder();
    List.of(library.url(), library.module(), library.packageName()).forEach(header::text);
    List<byte[]> sections = new ArrayList<>(List.of(header.finish()));
    ModelWriter writer = new ModelWriter();
    for (FileModel file : library.files()) {
      sections.add(writer.encode(file, null, 0).bytes());
    }
    return Sections.join(sections);
  }

  /// Reads an index.
  ///
  /// @throws IOException if it is damaged, or of a later format
  public static Library read(byte[] bytes) throws IOException {
    Sections sections = Sections.split(bytes);
    List<FileModel> files = new ArrayList<>();
    for (int i = 1; sections != null && i < sections.list().size(); i++) {
      files.add(StoredModel.read(sections.list().get(i), new ConcurrentHashMap<>()));
    }
    if (sections == null || files.contains(null)) {
      throw new IOException("it is damaged, or comes from a newer DocSpan");
    }
    try {

      return Decoder.read(
          sections.format(),
          sections.list().get(0),
          in -> new Library(in.text(), in.text(), in.text(), ImmutableList.copyOf(files)));
    } catch (UncheckedIOException e) {
      throw new IOException("it is damaged", e);
    }
  }
}
