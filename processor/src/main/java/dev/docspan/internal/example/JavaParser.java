package dev.docspan.internal.example;

import org.jspecify.annotations.Nullable;

/// javac's parser, for those who may not see javac.
public interface JavaParser {
  /// The first syntax error in a source file; null if it has none.
  @Nullable CompileError firstError(String source);
}
