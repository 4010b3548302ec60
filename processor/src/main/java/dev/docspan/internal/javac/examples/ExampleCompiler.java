package dev.docspan.internal.javac.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.docspan.internal.example.CompileError;
import dev.docspan.internal.javac.parser.IsolatedParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/// Compiles many examples at once, in memory.
public final class ExampleCompiler implements AutoCloseable {
  /// The result for one source: its errors, or its classes by binary name. It has neither if
  /// another source's errors stopped javac first.
  public static final class Result {
    public final List<CompileError> errors = new ArrayList<>();
    public final Map<String, byte[]> classes = new HashMap<>();
  }

  private final JavaCompiler compiler;
  private final StandardJavaFileManager files;
  private final List<String> options =
      new ArrayList<>(
          List.of(
              "-proc:none",
              "-g",
              "-nowarn",
              "-implicit:none",
              "--should-stop=ifError=FLOW",
              "-Xmaxerrs",
              "1000000"));

  /// A compiler for code outside any module, which reads `modules` on the module path. It also
  /// applies those options of the examples' JVM that affect what compiles.
  public ExampleCompiler(
      List<Path> classPath, List<Path> modulePath, Set<String> modules, List<String> jvmOptions)
      throws IOException {
    compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new IOException("examples need a JDK, and this Java has no compiler");
    }
    files = compiler.getStandardFileManager(ignored -> {}, Locale.ROOT, UTF_8);
    files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of());
    files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
    List<String> added = new ArrayList<>(modules);
    for (String option : jvmOptions) {
      if (option.equals("--enable-preview")) {
        options.addAll(List.of(option, "--source", String.valueOf(Runtime.version().feature())));
      } else if (option.startsWith("--add-modules=")) {
        added.add(option.substring(option.indexOf('=') + 1));
      }
    }
    if (!added.isEmpty()) {
      options.addAll(List.of("--add-modules", String.join(",", added)));
    }
    if (!modules.isEmpty()) {
      files.setLocationFromPaths(StandardLocation.MODULE_PATH, modulePath);
    }
  }

  /// Compiles sources by their file names. Returns a result for each, in the same order.
  public List<Result> compile(Map<String, String> sources) throws IOException {
    Map<JavaFileObject, Result> results = new LinkedHashMap<>();
    sources.forEach((name, text) -> results.put(new Source(name, text), new Result()));
    DiagnosticListener<JavaFileObject> listener =
        diagnostic -> {
          if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
            Result blamed = results.get(diagnostic.getSource());
            for (Result result : blamed != null ? List.of(blamed) : results.values()) {
              result.errors.add(IsolatedParser.error(diagnostic, blamed != null));
            }
          }
        };
    JavacTask task =
        (JavacTask)
            compiler.getTask(
                Writer.nullWriter(),
                new Output(results),
                listener,
                options,
                null,
                results.keySet());
    List<CompilationUnitTree> units = ImmutableList.copyOf(task.parse());
    if (isClean(results)) {
      task.analyze();
      for (int i = 0; i < units.size(); i++) {
        if (units.get(i).getPackage() == null) {
          new PublicApiCheck(Trees.instance(task), units.get(i)).scan(units.get(i), null);
        }
      }
    }
    if (isClean(results)) {
      task.generate();
    }
    return List.copyOf(results.values());
  }

  private static boolean isClean(Map<JavaFileObject, Result> results) {
    return results.values().stream().allMatch(result -> result.errors.isEmpty());
  }

  @Override
  public void close() throws IOException {
    files.close();
  }

  /// A source that may have public classes of any name.
  private static final class Source extends SimpleJavaFileObject {
    private final String text;

    Source(String name, String text) {
      super(URI.create("string:///" + name), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return !simpleName.endsWith("-info");
    }
  }

  private final class Output extends ForwardingJavaFileManager<StandardJavaFileManager> {
    private final Map<JavaFileObject, Result> results;

    Output(Map<JavaFileObject, Result> results) {
      super(files);
      this.results = results;
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, JavaFileObject.Kind kind, FileObject source) {
      return new SimpleJavaFileObject(URI.create("string:///Output.class"), kind) {
        @Override
        public OutputStream openOutputStream() {
          return new ByteArrayOutputStream() {
            @Override
            public void close() {
              requireNonNull(results.get(source)).classes.put(className, toByteArray());
            }
          };
        }
      };
    }
  }
}
