package dev.docspan.maven;

import java.util.Collections;
import java.util.function.Consumer;
import org.apache.maven.plugin.MojoFailureException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/// Puts what a command has printed into Maven's log.
final class Output {
  private static final Logger LOG = LoggerFactory.getLogger(Output.class);

  private Output() {}

  /// Logs the messages if the command has failed, or if `alsoWarnings`.
  ///
  /// @throws MojoFailureException with `failure` as its message, if the command has failed
  static void check(Core.Result result, boolean alsoWarnings, String failure)
      throws MojoFailureException {
    Consumer<String> level = LOG::info;
    for (String line :
        result.exitCode != 0 || alsoWarnings ? result.lines : Collections.<String>emptyList()) {
      // The source line, the caret and the help have the level of the message above them.
      if (line.matches("(.*:\\d+: )?error: .*")) {
        level = LOG::error;
      } else if (line.matches("(.*:\\d+: )?warning: .*")) {
        level = LOG::warn;
      } else if (line.startsWith("note: ")) {
        level = LOG::info;
      }
      if (!line.matches("Updated .*|Merged \\d+ files? into .*")) {
        level.accept(line);
      }
    }
    if (result.exitCode != 0) {
      throw new MojoFailureException(failure);
    }
  }
}
