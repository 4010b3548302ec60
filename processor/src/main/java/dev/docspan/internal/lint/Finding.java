package dev.docspan.internal.lint;

import java.util.List;

/// One diagnostic.
///
/// @param offset where in the file the caret goes
public record Finding(String lint, int offset, String fault, List<String> help) {
  /// The diagnostic's text. javac puts the source line and the caret after the first line.
  public String message() {
    StringBuilder message =
        new StringBuilder("[docspan:").append(lint).append("] ").append(oneLine(fault));
    for (String line : help) {
      message.append("\nhelp: ").append(oneLine(line));
    }
    return message.toString();
  }

  // Quoted text may span lines, or hold characters that would steer a terminal.
  private static String oneLine(String text) {
    return text.replaceAll("\\s*\\n\\s*|\\p{Cc}", " ");
  }
}
