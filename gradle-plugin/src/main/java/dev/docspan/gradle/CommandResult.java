package dev.docspan.gradle;

import java.util.Arrays;
import java.util.List;

/// What one of the core's commands printed, and its exit code.
record CommandResult(int exitCode, String out, String err) {
  /// The diagnostics. Each starts with its level, which a place may come before.
  List<String> messages() {
    return Arrays.stream(err.split("(?m)^(?=(\\S.*:\\d+: )?(error|warning|note): )"))
        .map(String::stripTrailing)
        .filter(message -> !message.isEmpty())
        .toList();
  }
}
