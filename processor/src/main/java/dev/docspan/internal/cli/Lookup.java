package dev.docspan.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// A command line that asks about libraries. The module `lookup` answers it, as that needs
/// libraries which do not belong on a compile's processor path.
///
/// @param words the operands, with spaces between them
/// @param buildCommand what starts the project's build tool, if a build plugin has said so
public record Lookup(
    Command command,
    String words,
    List<String> libraries,
    @Nullable Path site,
    @Nullable Path project,
    List<String> buildCommand,
    boolean offline,
    boolean json,
    int limit,
    int port,
    boolean open) {
  /// The port of a `serve` that names none.
  public static final int NO_PORT = -1;

  /// What is asked for.
  public enum Command {
    DOC,
    SOURCE,
    USES,
    SEARCH,
    WORDS,
    SERVE,
    MCP
  }

  /// Runs such a command.
  public interface Runner {
    /// Returns the exit code.
    int run(Lookup lookup);
  }
}
