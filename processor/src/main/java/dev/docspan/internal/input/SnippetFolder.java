package dev.docspan.internal.input;

import dev.docspan.internal.comment.SnippetFiles;
import dev.docspan.internal.text.Checksums;
import dev.docspan.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// Where the snippets of one file find their files: its package's `snippet-files`, and then the
/// folders of `snippets=`. A snippet can name nothing outside those.
public final class SnippetFolder implements SnippetFiles {
  private final @Nullable Origin origin;
  private final List<Path> others;
  private final Map<Path, Long> lookedFor = new LinkedHashMap<>();
  private boolean asked;

  public SnippetFolder(@Nullable Origin origin, List<Path> others) {
    this.origin = origin;
    this.others = others;
  }

  /// The checksum of each file that a snippet was read from, or would have been had it existed.
  public Map<Path, Long> lookedFor() {
    return lookedFor;
  }

  /// Whether any snippet names a file.
  public boolean wasAsked() {
    return asked;
  }

  @Override
  public TextFiles.Decoded read(String path) throws IOException {
    asked = true;
    if (origin == null && others.isEmpty()) {
      throw new IOException("`" + path + "` cannot be read, as this source file is not on disk");
    }
    List<Path> candidates = new ArrayList<>();
    for (Origin beside : origin == null ? List.<Origin>of() : origin.withJavadocFolder()) {
      Path folder = beside.folder().resolve("snippet-files");
      Path candidate = inside(beside.root(), folder, path, "the source tree");
      candidates.add(candidate);
      if (!candidate.startsWith(folder)) {
        throw new IOException("`" + path + "` leaves `snippet-files`");
      }
    }
    for (Path other : others) {
      Path folder = other.toAbsolutePath().normalize();
      candidates.add(inside(folder, folder, path, "the folder of `snippets`"));
    }
    for (Path file : candidates) {
      // Before it is read, so that a save in between counts as a change.
      lookedFor.computeIfAbsent(file, Checksums::of);
      if (Files.isRegularFile(file)) {
        try {
          return TextFiles.read(file);
        } catch (IOException e) {
          throw new IOException("the snippet's file `" + path + "` cannot be read", e);
        }
      }
    }
    throw new IOException(
        "there is no file `snippet-files/"
            + path
            + "`"
            + (others.isEmpty() ? "" : ", nor `" + path + "` in a folder of `snippets`"));
  }

  private static Path inside(Path limit, Path folder, String path, String limitName)
      throws IOException {
    Path file;
    try {
      file = folder.resolve(path).normalize();
    } catch (InvalidPathException e) {
      throw new IOException("`" + path + "` is not a file's name", e);
    }
    if (!file.startsWith(limit)
        || (Files.exists(file) && !file.toRealPath().startsWith(limit.toRealPath()))) {
      throw new IOException("`" + path + "` leaves " + limitName);
    }
    return file;
  }
}
