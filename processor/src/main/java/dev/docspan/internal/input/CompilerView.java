package dev.docspan.internal.input;

import dev.docspan.internal.example.JavaParser;
import dev.docspan.internal.link.Scope;
import dev.docspan.internal.model.Release;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// What the pipeline needs of a Java compiler, to read the files that are not compiled.
public interface CompilerView extends JavaParser {
  /// The names that code in a module can reach; null if this Java has no compiler.
  ///
  /// @param release the Java release that the site is for
  @Nullable Scope scope(String module, int release);

  /// Reads a `module-info.java` that javac was not given.
  ///
  /// @throws IOException if it cannot be read, or is no module declaration
  Input readDescriptor(Origin origin, DocumentContext context) throws IOException;

  /// Reads the API in the binary jars of an earlier release.
  ///
  /// @throws IOException with a reason that completes "the jar cannot be used: …"
  Release readRelease(String version, List<Path> jars, int javaRelease) throws IOException;
}
