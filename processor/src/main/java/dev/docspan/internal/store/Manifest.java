package dev.docspan.internal.store;

import dev.docspan.internal.store.codec.Decoder;
import dev.docspan.internal.store.codec.Encoder;
import dev.docspan.internal.store.codec.Sections;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/// The files that DocSpan has written to a site, and what each was made from.
///
/// @param fingerprint of what all pages depend on; empty while pages may lag behind the models
public record Manifest(String fingerprint, SortedMap<String, Entry> files) {
  /// One file of the site. A negative size says that it may not have been written yet.
  public record Entry(int size, Collection<String> dependencies) {
    public static final Entry PLANNED = new Entry(-1, List.of());
  }

  byte[] bytes() {
    Encoder encoder = new Encoder();
    encoder.text(fingerprint);
    encoder.list(
        files.entrySet(),
        (out, file) -> {
          out.text(file.getKey());
          out.number(file.getValue().size + 1);
          out.list(file.getValue().dependencies, Encoder::name);
        });
    return Sections.join(List.of(encoder.finish()));
  }

  /// The manifest in a file's bytes, or null if they are damaged.
  static @Nullable Manifest read(byte[] bytes) {
    return Sections.readOnlySection(bytes, Manifest::decode);
  }

  private static Manifest decode(Decoder in) {
    String fingerprint = in.text();
    SortedMap<String, Entry> files = new TreeMap<>();
    for (int left = in.number(); left > 0; left--) {
      files.put(in.text(), new Entry(in.number() - 1, in.list(Decoder::name)));
    }
    return new Manifest(fingerprint, files);
  }
}
