package dev.docspan.internal.store;

import com.google.common.collect.ImmutableSet;
import dev.docspan.internal.model.Release;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.store.codec.Decoder;
import dev.docspan.internal.store.codec.Encoder;
import dev.docspan.internal.store.codec.ItemCodec;
import dev.docspan.internal.store.codec.Sections;
import dev.docspan.internal.store.codec.SymbolCodec;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// Keeps what was read from the jars of baselines, so that each is read once.
public final class StoredReleases {
  private final Store store;
  private final Path folder;

  public StoredReleases(Store store) {
    this.store = store;
    this.folder = store.out().resolve(Store.FOLDER).resolve("baselines");
  }

  /// Null if nothing is kept under this key, or it is damaged.
  public @Nullable Release get(String key, String version) throws IOException {
    Path file = folder.resolve(key);
    Function<Decoder, TypeItem> type = in -> (TypeItem) ItemCodec.read(in);
    return Files.exists(file)
        ? Sections.readOnlySection(
            Files.readAllBytes(file),
            in ->
                new Release(
                    version,
                    in.list(ItemCodec::read),
                    in.list(type),
                    in.list(type),
                    ImmutableSet.copyOf(in.list(Decoder::text)),
                    ImmutableSet.copyOf(in.list(SymbolCodec::read))))
        : null;
  }

  public void put(String key, Release release) throws IOException {
    Encoder out = new Encoder();
    out.list(release.items(), ItemCodec::write);
    out.list(release.outsideTypes(), ItemCodec::write);
    out.list(release.exceptions(), ItemCodec::write);
    out.list(release.unexported(), Encoder::text);
    out.list(release.hidden(), SymbolCodec::write);
    store.write(folder.resolve(key), ByteBuffer.wrap(Sections.join(List.of(out.finish()))));
  }

  public void keepOnly(Set<String> keys) throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file :
            files.filter(kept -> !keys.contains(String.valueOf(kept.getFileName()))).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
