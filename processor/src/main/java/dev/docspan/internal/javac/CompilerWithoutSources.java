package dev.docspan.internal.javac;

import dev.docspan.internal.example.CompileError;
import dev.docspan.internal.input.CompilerView;
import dev.docspan.internal.input.DocumentContext;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.javac.items.Targets;
import dev.docspan.internal.javac.parser.EmptyCompile;
import dev.docspan.internal.javac.parser.IsolatedParser;
import dev.docspan.internal.javac.scope.DescriptorReader;
import dev.docspan.internal.javac.scope.EntityTable;
import dev.docspan.internal.link.Scope;
import dev.docspan.internal.model.Release;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// The compiler of the commands that compile nothing. It starts only when a document names
/// something, and knows the JDK and a class path.
public final class CompilerWithoutSources implements CompilerView, AutoCloseable {
  private final List<Path> classPath;
  private @Nullable EmptyCompile compile;
  private @Nullable EntityTable entities;

  public CompilerWithoutSources(List<Path> classPath) {
    this.classPath = classPath;
  }

  /// Whether this Java is a JDK.
  public static boolean isAvailable() {
    return ModuleLayer.boot().findModule("jdk.compiler").isPresent();
  }

  @Override
  public @Nullable Scope scope(String module, int release) {
    if (entities == null && isAvailable()) {
      compile = new EmptyCompile(release, classPath);
      entities = new EntityTable(compile.elements(), new Targets(compile.task(), List.of()));
    }
    return entities == null ? null : entities.scope("");
  }

  @Override
  public Release readRelease(String version, List<Path> jars, int javaRelease) throws IOException {
    return ReleaseReader.read(version, jars, javaRelease);
  }

  @Override
  public Input readDescriptor(Origin origin, DocumentContext context) throws IOException {
    if (!isAvailable()) {
      throw new IOException("`module` needs a JDK, and this Java has no compiler");
    }
    return DescriptorReader.read(origin, context);
  }

  @Override
  public @Nullable CompileError firstError(String source) {
    return isAvailable() ? IsolatedParser.firstError(source) : null;
  }

  @Override
  public void close() {
    if (entities != null && compile != null) {
      entities.close();
      compile.close();
    }
  }
}
