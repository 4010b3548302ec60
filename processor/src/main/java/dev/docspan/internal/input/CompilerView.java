package dev.docspan.internal.input;

import dev.docspan.internal.example.JavaParser;
import dev.docspan.internal.link.Declarations;
import dev.docspan.internal.link.Scope;
import dev.docspan.internal.model.Release;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/// What the pipeline needs of a Java compiler, beside the models of the compiled files.
public interface CompilerView extends JavaParser {
  /// Whether this Java has a compiler at all.
  boolean canLookUp();

  /// Whether the names for this Java release include those of the run's class path.
  boolean hasClassPathFor(int release);

  /// The names that code in a module can reach, when it is compiled for a Java release.
  Declarations names(String module, int release);

  /// Reads a `module-info.java` that javac was not given.
  ///
  /// @throws IOException if it cannot be read, or is no module declaration
  Input readDescriptor(Origin origin, Scope scope, DocumentContext context) throws IOException;

  /// Reads the API in the binary jars of an earlier release.
  ///
  /// @throws IOException with a reason that completes "the jar cannot be used: …"
  Release readRelease(String version, List<Path> jars, int javaRelease) throws IOException;
}
