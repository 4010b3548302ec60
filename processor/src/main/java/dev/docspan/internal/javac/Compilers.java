package dev.docspan.internal.javac;

import dev.docspan.internal.example.CompileError;
import dev.docspan.internal.input.CompilerView;
import dev.docspan.internal.input.DocumentContext;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.javac.items.ItemReader;
import dev.docspan.internal.javac.items.Targets;
import dev.docspan.internal.javac.parser.EmptyCompile;
import dev.docspan.internal.javac.parser.IsolatedParser;
import dev.docspan.internal.javac.scope.CompilerNames;
import dev.docspan.internal.javac.scope.DescriptorReader;
import dev.docspan.internal.javac.scope.UncompiledSources;
import dev.docspan.internal.link.Declarations;
import dev.docspan.internal.link.Scope;
import dev.docspan.internal.model.Release;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// The compilers of one run: that of the user's compile if there is one, and others that start only
/// when a name is looked up.
public final class Compilers implements CompilerView, AutoCloseable {
  private final List<Path> classPath;
  private final @Nullable ModelExtractor compile;
  private final List<EmptyCompile> started = new ArrayList<>();
  private final Map<Integer, Declarations> byRelease = new HashMap<>();

  /// For a command that compiles nothing.
  public Compilers(List<Path> classPath) {
    this.classPath = classPath;
    this.compile = null;
  }

  Compilers(ModelExtractor compile) {
    this.classPath = List.of();
    this.compile = compile;
  }

  /// Whether this Java is a JDK.
  public static boolean isAvailable() {
    return ModuleLayer.boot().findModule("jdk.compiler").isPresent();
  }

  @Override
  public boolean canLookUp() {
    return compile != null || isAvailable();
  }

  @Override
  public boolean hasClassPathFor(int release) {
    return compile == null || release == compile.javaRelease;
  }

  @Override
  public Declarations names(String module, int release) {
    return !canLookUp()
        ? new Declarations() {}
        : compile != null && hasClassPathFor(release)
            ? compile.names(module)
            : byRelease.computeIfAbsent(release, this::start);
  }

  private Declarations start(int release) {
    EmptyCompile other = new EmptyCompile(release, classPath);
    started.add(other);
    Targets targets = new Targets(other.task());
    return new CompilerNames(
        other.elements(),
        targets,
        new ItemReader(other.task(), targets),
        new UncompiledSources(),
        "");
  }

  @Override
  public Release readRelease(String version, List<Path> jars, int javaRelease) throws IOException {
    return ReleaseReader.read(version, jars, javaRelease);
  }

  @Override
  public Input readDescriptor(Origin origin, Scope scope, DocumentContext context)
      throws IOException {
    if (!isAvailable()) {
      throw new IOException("`module` needs a JDK, and this Java has no compiler");
    }
    return DescriptorReader.read(origin, scope, context);
  }

  @Override
  public @Nullable CompileError firstError(String source) {
    return isAvailable() ? IsolatedParser.firstError(source) : null;
  }

  @Override
  public void close() {
    started.forEach(EmptyCompile::close);
    started.clear();
    byRelease.clear();
  }
}
