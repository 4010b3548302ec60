package dev.docspan.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/// Edits a source file as often as asked, and puts it back at the end.
final class Edit implements AutoCloseable {
  private final Path file;
  private final String original;
  private String text;

  Edit(Path file) throws IOException {
    this.file = file;
    this.original = Files.readString(file);
    this.text = original;
  }

  /// Adds a comment line at the top, which moves all the others.
  void next() throws IOException {
    text = "// An edit.\n" + text;
    Files.writeString(file, text);
  }

  /// Adds a constant to the file's last type.
  void addMember() throws IOException {
    int end = text.lastIndexOf('}');
    text = text.substring(0, end) + ";public static final int ADDED = 1;" + text.substring(end);
    Files.writeString(file, text);
  }

  @Override
  public void close() throws IOException {
    Files.writeString(file, original);
  }
}
