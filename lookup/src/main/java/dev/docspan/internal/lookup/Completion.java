package dev.docspan.internal.lookup;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.cli.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/// Writes the script for shell completion, when the program is built.
public final class Completion {
  private Completion() {}

  /// Takes the file to write.
  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]);
    Files.createDirectories(requireNonNull(file.getParent()));
    Files.writeString(file, Commands.completion());
  }
}
