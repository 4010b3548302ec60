package dev.docspan.internal.javac;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.base.Throwables;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.extension.Extensions;
import dev.docspan.internal.external.Jdk;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.javac.items.ClassFileItems;
import dev.docspan.internal.javac.parser.EmptyCompile;
import dev.docspan.internal.javac.spans.SourceUnit;
import dev.docspan.internal.page.template.Templates;
import dev.docspan.internal.pipeline.Pipeline;
import dev.docspan.internal.store.StoredModel;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.tools.Diagnostic;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/// Adds the models of some files to a store, whatever their errors. The other types of their
/// library come from class files or from a source path. No processor runs, and no class is written.
public final class PartialAnalysis implements TaskListener {
  /// What the files are compiled against.
  ///
  /// @param module the JDK module that the files belong to, and their root; null for other files
  /// @param release the Java release that the code is for; 0 for that of this JDK
  /// @param isCompiled tells whether a file has current class files on the class path
  public record Context(
      List<Path> classPath,
      List<Path> sourcePath,
      Map.@Nullable Entry<String, Path> module,
      Charset encoding,
      int release,
      Predicate<Path> isCompiled) {}

  /// The first error that javac has found in a file.
  public record Fault(long line, String message, boolean isSyntax) {}

  /// Ends the analysis once it has been through the wanted files.
  private static final class Finished extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Context context;
  private final Options options;
  private final Extensions extensions;
  private final Runnable afterEachClass;
  private final Map<CompilationUnitTree, SourceUnit> units = new LinkedHashMap<>();
  private final Map<URI, Fault> faults = new HashMap<>();
  private final List<TaskEvent> begun = new ArrayList<>();
  private boolean parsing = true;
  private long classesLeft;

  public PartialAnalysis(
      Context context, Options options, Extensions extensions, Runnable afterEachClass) {
    this.context = context;
    this.options = options;
    this.extensions = extensions;
    this.afterEachClass = afterEachClass;
  }

  /// Returns all models that the store shows afterwards.
  ///
  /// @param takes is told of each file that has an error, and says whether to store its model
  public List<StoredModel> run(
      List<Path> sources, BiPredicate<Path, Fault> takes, Messages messages) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(ignored -> {}, null, context.encoding)) {
      files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of());
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, context.classPath);
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, context.sourcePath);
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  Writer.nullWriter(),
                  context.sourcePath.isEmpty() ? files : withoutDescriptors(files),
                  this::receive,
                  arguments(),
                  null,
                  files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree tree : task.parse()) {
        SourceUnit unit = new SourceUnit(task, tree, true);
        units.put(tree, unit);
        classesLeft += tree.getTypeDecls().stream().filter(ClassTree.class::isInstance).count();
        classesLeft += unit.fileName().equals("package-info.java") ? 1 : 0;
      }
      parsing = false;
      analyse(task);
      units
          .values()
          .removeIf(unit -> faultOf(unit) != null && !takes.test(pathOf(unit), faultOf(unit)));
      return store(task, messages);
    }
  }

  private List<String> arguments() {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-implicit:none",
                "-Xprefer:source",
                "-nowarn",
                "--should-stop=ifError=FLOW",
                "-Xmaxerrs",
                "1000000"));
    if (context.module != null) {
      arguments.add("--patch-module=" + context.module.getKey() + "=" + context.module.getValue());
    } else if (context.release > 0 && context.release < Jdk.RUNNING) {
      arguments.add("--release=" + Math.max(8, context.release));
    }
    return arguments;
  }

  /// A descriptor on the source path would make javac look for the dependencies on a module path.
  private static JavaFileManager withoutDescriptors(StandardJavaFileManager files) {
    return new ForwardingJavaFileManager<>(files) {
      @Override
      public @Nullable JavaFileObject getJavaFileForInput(
          Location location, String name, JavaFileObject.Kind kind) throws IOException {
        return location == StandardLocation.SOURCE_PATH && name.equals("module-info")
            ? null
            : super.getJavaFileForInput(location, name, kind);
      }
    };
  }

  /// javac would go on to all the files that it finds on the source path, so it is stopped.
  private void analyse(JavacTask task) throws IOException {
    task.addTaskListener(this);
    while (true) {
      int before = begun.size();
      try {
        task.analyze();
        break;
      } catch (RuntimeException e) {
        // Where names do not resolve javac may crash on a class. It then goes on with the next.
        if (Throwables.getRootCause(e) instanceof Finished) {
          break;
        } else if (begun.size() == before) {
          throw e;
        }
        begun.remove(begun.size() - 1);
      }
    }
    task.removeTaskListener(this);
    for (TaskEvent event : begun) {
      SourceUnit unit = units.get(event.getCompilationUnit());
      try {
        if (unit != null) {
          unit.analysed(event.getTypeElement());
        }
      } catch (RuntimeException | AssertionError | StackOverflowError e) {
        requireNonNull(unit).abandon();
      }
    }
    units.values().forEach(SourceUnit::tolerateErrors);
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE) {
      if (classesLeft == 0) {
        throw new Finished();
      }
      begun.add(event);
      if (units.containsKey(event.getCompilationUnit())) {
        classesLeft--;
        afterEachClass.run();
      }
    }
  }

  private List<StoredModel> store(JavacTask task, Messages messages) {
    try (EmptyCompile classes = EmptyCompile.withParameterNames(context.classPath)) {
      Supplier<ClassFileItems> compiled =
          Suppliers.memoize(() -> new ClassFileItems(classes.task()));
      ModelExtractor files =
          new ModelExtractor(
              task,
              options,
              extensions,
              new Diagnostics(task, options::lints, () -> false),
              List.copyOf(units.values()),
              ModelExtractor.Outcome.NAMES_MISSING,
              null);
      files.readLeniently(
          unit -> faultOf(unit) == null,
          unit -> context.isCompiled.test(pathOf(unit)) ? compiled.get() : null);
      try (Compilers compilers = new Compilers(files)) {
        Pipeline pipeline =
            new Pipeline(
                files.out(),
                options,
                new Pipeline.Tools(compilers, extensions, new Templates()),
                messages);
        pipeline.add(files);
        return pipeline.shown();
      }
    }
  }

  private @Nullable Fault faultOf(SourceUnit unit) {
    return faults.get(unit.tree.getSourceFile().toUri());
  }

  private static Path pathOf(SourceUnit unit) {
    return Path.of(unit.tree.getSourceFile().toUri());
  }

  private void receive(Diagnostic<? extends JavaFileObject> diagnostic) {
    if (diagnostic.getKind() == Diagnostic.Kind.ERROR && diagnostic.getSource() != null) {
      faults.computeIfAbsent(
          diagnostic.getSource().toUri(),
          file ->
              new Fault(
                  diagnostic.getLineNumber(),
                  diagnostic.getMessage(null).replaceAll("\\s*\\R\\s*", "; ").replaceAll(" +", " "),
                  parsing));
    }
  }
}
