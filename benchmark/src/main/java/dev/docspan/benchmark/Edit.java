package dev.docspan.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/// Edits a source file as often as asked, and puts it back at the end.
final class Edit implements AutoCloseable {
  private final Path file;
  private final String original;
  private int count;

  Edit(Path file) throws IOException {
    this.file = file;
    this.original = Files.readString(file);
  }

  /// Adds a comment line at the top, which moves all the others.
  void next() throws IOException {
    Files.writeString(file, "// An edit.\n".repeat(++count) + original);
  }

  @Override
  public void close() throws IOException {
    Files.writeString(file, original);
  }
}
