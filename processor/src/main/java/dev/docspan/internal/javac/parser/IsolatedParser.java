package dev.docspan.internal.javac.parser;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import dev.docspan.internal.example.CompileError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/// Parses text with a separate compiler, so that the user's compile is not affected.
public final class IsolatedParser {
  private IsolatedParser() {}

  /// A source file that is only in memory.
  public static JavaFileObject file(URI uri, String name, String text) {
    return new SimpleJavaFileObject(uri, JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }

      @Override
      public String getName() {
        return name;
      }
    };
  }

  public static CompilationUnitTree parse(String text) {
    return parse(text, ignored -> {});
  }

  /// The first syntax error in a source file; null if it has none.
  public static @Nullable CompileError firstError(String text) {
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    parse(text, found);
    return found.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
        .map(error -> error(error, true))
        .findFirst()
        .orElse(null);
  }

  private static CompilationUnitTree parse(
      String text, DiagnosticListener<JavaFileObject> listener) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
      JavaFileObject source = file(URI.create("string:///Scratch.java"), "Scratch.java", text);
      // An empty processor path keeps the user's plugins from starting in this compiler too.
      files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of());
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  Writer.nullWriter(),
                  files,
                  listener,
                  List.of("-proc:none"),
                  null,
                  List.of(source));
      return task.parse().iterator().next();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static CompileError error(Diagnostic<?> diagnostic, boolean inExample) {
    return new CompileError(
        diagnostic.getCode(),
        diagnostic.getMessage(Locale.ROOT),
        inExample ? (int) Math.max(0, diagnostic.getPosition()) : -1,
        (int) diagnostic.getLineNumber());
  }
}
