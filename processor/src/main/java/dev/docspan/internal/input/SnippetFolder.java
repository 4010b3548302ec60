package dev.docspan.internal.input;

import dev.docspan.internal.comment.SnippetFiles;
import dev.docspan.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/// The `snippet-files` folder of one package. A snippet can name nothing outside it.
public record SnippetFolder(@Nullable Origin origin) implements SnippetFiles {
  @Override
  public TextFiles.Decoded read(String path) throws IOException {
    if (origin == null) {
      throw new IOException("`" + path + "` cannot be read, as this source file is not on disk");
    }
    Path file;
    try {
      file = origin.folder().resolve("snippet-files").resolve(path).normalize();
    } catch (InvalidPathException e) {
      throw new IOException("`" + path + "` is not a file's name", e);
    }
    if (!file.startsWith(origin.root())
        || (Files.exists(file) && !file.toRealPath().startsWith(origin.root().toRealPath()))) {
      throw new IOException("`" + path + "` leaves the source tree");
    }
    if (!file.startsWith(origin.folder().resolve("snippet-files"))) {
      throw new IOException("`" + path + "` leaves `snippet-files`");
    }
    if (!Files.isRegularFile(file)) {
      throw new IOException("there is no file `snippet-files/" + path + "`");
    }
    try {
      return TextFiles.read(file);
    } catch (IOException e) {
      throw new IOException("`snippet-files/" + path + "` cannot be read", e);
    }
  }
}
