package dev.docspan.internal.lookup.jar;

import dev.docspan.internal.lookup.cache.Stamps;
import dev.docspan.internal.text.PathNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// A folder of class files.
record FolderArchive(Path folder) implements Archive {
  @Override
  public List<String> names() {
    return Stamps.files(folder, name -> false).keySet().stream()
        .map(file -> PathNames.slashed(folder.relativize(file)))
        .filter(Archive::isPlain)
        .toList();
  }

  @Override
  public byte @Nullable [] read(String name) throws IOException {
    Path file = folder.resolve(name);
    return Archive.isPlain(name) && Files.isRegularFile(file) ? Files.readAllBytes(file) : null;
  }

  @Override
  public void close() {}
}
