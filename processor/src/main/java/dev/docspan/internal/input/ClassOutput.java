package dev.docspan.internal.input;

import dev.docspan.internal.model.Target;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/// The compile's class path and class output, which only an annotation processor can reach.
public interface ClassOutput {
  /// A resource of the dependency that has `type`, or null if it has none.
  byte @Nullable [] read(Target type, String resource) throws IOException;

  /// Writes a resource beside the classes of `module`.
  void write(String module, String resource, byte[] content) throws IOException;
}
