package dev.docspan.internal.comment;

import dev.docspan.internal.text.TextFiles;
import java.io.IOException;

/// Reads the files that external snippets name.
public interface SnippetFiles {
  /// The text of a file in `snippet-files`.
  ///
  /// @throws IOException with a message for the comment's author
  TextFiles.Decoded read(String path) throws IOException;
}
