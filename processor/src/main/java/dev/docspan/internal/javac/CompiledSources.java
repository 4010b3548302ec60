package dev.docspan.internal.javac;

import dev.docspan.internal.example.JavaParser;
import dev.docspan.internal.input.ClassOutput;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.InputSource;
import dev.docspan.internal.javac.parser.IsolatedParser;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/// The files that a run of javac has left for the pipeline.
///
/// @param classPath what only an annotation processor can reach; null for the plugin
/// @param failed whether javac has reported an error, after which no lint runs and no index is
// written
record CompiledSources(
    ModelExtractor extractor, @Nullable ClassOutput classPath, boolean isWholeSite, boolean failed)
    implements InputSource {
  @Override
  public List<Input> read(Consumer<Input> early) {
    return extractor.run(classPath, early);
  }

  @Override
  public @Nullable JavaParser parser() {
    return failed ? null : IsolatedParser::firstError;
  }

  @Override
  public @Nullable ClassOutput classOutput() {
    return failed ? null : classPath;
  }
}
