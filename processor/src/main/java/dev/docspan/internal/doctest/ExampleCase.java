package dev.docspan.internal.doctest;

import dev.docspan.internal.example.Example;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.Node;
import java.util.List;

/// An example, with where it stands.
///
/// @param item the qualified name of what its comment documents
/// @param owner the class that a stack trace names for it
/// @param file the name of the comment's file
/// @param unnamed whether it documents the unnamed package, and so must be compiled in it
/// @param imports what it sees without importing it
/// @param home the package that the class path must have; empty if there is none to look for
public record ExampleCase(
    Example example,
    Node.Written written,
    String item,
    String owner,
    String file,
    boolean unnamed,
    List<Import> imports,
    String home) {
  /// Such as `org.example.Cache#get(java.lang.Object) (Cache.java:12)`.
  public String name() {
    return item + " (" + file + ":" + written.line() + ")";
  }

  /// The file that has the code: the comment's, or a snippet's own.
  String codeFile() {
    return written.file().isEmpty()
        ? file
        : written.file().substring(written.file().lastIndexOf('/') + 1);
  }

  /// The line in [#codeFile()] for a line of the code.
  int lineInFile(int lineInCode) {
    return written.firstLine() + lineInCode - 1;
  }

  /// A frame of a stack trace, for the line that opens the example.
  StackTraceElement opening() {
    return new StackTraceElement(owner, "example", file, written.line());
  }
}
