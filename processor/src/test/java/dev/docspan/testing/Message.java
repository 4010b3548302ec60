package dev.docspan.testing;

import java.nio.file.Path;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** A diagnostic, as a DiagnosticListener gets it. */
public record Message(
    Diagnostic.Kind kind, Path file, long position, long line, long column, String text) {
  static Message of(Diagnostic<? extends JavaFileObject> diagnostic) {
    Path file =
        diagnostic.getSource() == null || diagnostic.getSource().getName().isEmpty()
            ? null
            : Path.of(diagnostic.getSource().toUri());
    return new Message(
        diagnostic.getKind(),
        file,
        diagnostic.getPosition(),
        diagnostic.getLineNumber(),
        diagnostic.getColumnNumber(),
        diagnostic.getMessage(Locale.ROOT));
  }

  public boolean isDocSpans() {
    return text.startsWith("[docspan");
  }

  /** What stays the same in another folder and with other line ends. */
  public String brief() {
    return (file == null ? "" : file.getFileName() + ":" + line + ":" + column + ": ") + text;
  }
}
