package dev.docspan.internal.javac;

import dev.docspan.internal.example.CompileError;
import dev.docspan.internal.input.ClassOutput;
import dev.docspan.internal.input.CompilerView;
import dev.docspan.internal.input.DocumentContext;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.InputSource;
import dev.docspan.internal.input.NamesInReach;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.javac.parser.IsolatedParser;
import dev.docspan.internal.javac.scope.DescriptorReader;
import dev.docspan.internal.link.Scope;
import dev.docspan.internal.model.Release;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/// The files that a run of javac has left for the pipeline.
///
/// @param classPath what only an annotation processor can reach; null for the plugin
record CompiledSources(
    ModelExtractor extractor,
    @Nullable ClassOutput classPath,
    Extent extent,
    boolean failed,
    boolean lacksDependencies)
    implements InputSource, CompilerView {
  @Override
  public List<Input> read(Consumer<Input> early) {
    return extractor.run(
        classPath, extent == Extent.SOME_FILES && !failed && !lacksDependencies, early);
  }

  @Override
  public @Nullable NamesInReach namesInReach() {
    return extractor.namesInReach();
  }

  @Override
  public void release() {
    extractor.release();
  }

  @Override
  public CompilerView compiler() {
    return this;
  }

  @Override
  public Path defaultOut() {
    return extractor.defaultOut();
  }

  @Override
  public @Nullable Set<String> searchedLibraries() {
    return classPath == null ? null : extractor.searchedLibraries();
  }

  @Override
  public @Nullable ClassOutput classOutput() {
    return failed ? null : classPath;
  }

  @Override
  public Scope scope(String module, int release) {
    return extractor.scope(module);
  }

  @Override
  public Release readRelease(String version, List<Path> jars, int javaRelease) throws IOException {
    return ReleaseReader.read(version, jars, javaRelease);
  }

  @Override
  public Input readDescriptor(Origin origin, DocumentContext context) throws IOException {
    return DescriptorReader.read(origin, context);
  }

  @Override
  public @Nullable CompileError firstError(String source) {
    return IsolatedParser.firstError(source);
  }
}
