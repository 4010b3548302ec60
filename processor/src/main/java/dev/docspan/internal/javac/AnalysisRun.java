package dev.docspan.internal.javac;

import com.google.common.base.Joiner;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.docspan.internal.api.Report;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.extension.Extensions;
import dev.docspan.internal.external.Jdk;
import dev.docspan.internal.javac.spans.SourceUnit;
import dev.docspan.internal.lint.Lint;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.page.template.Templates;
import dev.docspan.internal.pipeline.Pipeline;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/// Documents sources without compiling them: javac analyses them, and writes no class. Code that
/// does not resolve is no obstacle, so dependencies may be missing.
public final class AnalysisRun implements TaskListener {
  private static final Pattern MISSING =
      Pattern.compile(
          "compiler\\.err\\.(doesnt\\.exist|cant\\.resolve|cant\\.access|package\\.not\\.visible|module\\.not\\.found).*");

  /// How a run went: how many files it documented, where if it wrote them all, and whether anything
  /// was an error.
  ///
  /// @param roots the source roots of the files
  /// @param error the first that javac found, with its place
  public record Result(
      int files, @Nullable Path out, boolean failed, List<Path> roots, @Nullable String error) {}

  private final Options options;
  private final Extensions extensions;
  private final Consumer<Report.Message> console;
  private final List<Path> base;
  private final Consumer<String> progress;
  private final Map<CompilationUnitTree, SourceUnit> units = new LinkedHashMap<>();
  private final List<Diagnostic<? extends JavaFileObject>> errors = new ArrayList<>();
  private final Map<SourceUnit, Throwable> failures = new LinkedHashMap<>();
  private final Templates templates = new Templates();
  private boolean pagesLater;
  private boolean failed;
  private boolean incomplete;
  private boolean misencoded;
  private int analysed;

  /// Without `base` the run makes a whole site. With it, the sources are an overlay of those source
  /// roots, and are added to their site.
  public AnalysisRun(
      Options options,
      Extensions extensions,
      Consumer<Report.Message> console,
      Consumer<String> progress,
      List<Path> base) {
    this.base = base;
    this.options = options;
    this.extensions = extensions;
    this.console = console;
    this.progress = progress;
  }

  /// As [Pipeline#withPagesLater].
  @CanIgnoreReturnValue
  public AnalysisRun withPagesLater(boolean later) {
    pagesLater = later;
    return this;
  }

  private AnalysisRun afresh() {
    return new AnalysisRun(options, extensions, console, progress, base).withPagesLater(pagesLater);
  }

  /// `release` is the Java release whose JDK the code sees; 0 for that of this JDK.
  public Result run(List<Path> sources, List<Path> classPath, Charset encoding, int release)
      throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    boolean modular = sources.stream().anyMatch(file -> file.endsWith("module-info.java"));
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(this::receive, null, encoding)) {
      files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of());
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of());
      ModuleRoots.set(files, sources, encoding);
      if (!base.isEmpty()) {
        files.setLocationFromPaths(StandardLocation.SOURCE_PATH, base);
      }
      List<String> arguments =
          new ArrayList<>(
              List.of(
                  "-proc:none",
                  "--should-stop=ifError=FLOW",
                  "-Xmaxerrs",
                  "1000000",
                  "-Xmaxwarns",
                  "1000000"));
      arguments.addAll(
          classPath.isEmpty()
              ? List.of()
              : List.of(
                  modular ? "--module-path" : "--class-path",
                  Joiner.on(File.pathSeparator).join(classPath)));
      int platform = release == 0 ? Jdk.RUNNING : Math.max(release, modular ? 9 : 8);
      if (platform < Jdk.RUNNING) {
        arguments.addAll(List.of("--release", Integer.toString(platform)));
      }
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  Writer.nullWriter(),
                  files,
                  this::receive,
                  arguments,
                  null,
                  files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree tree : task.parse()) {
        units.put(tree, new SourceUnit(task, tree, true));
      }
      if (!errors.isEmpty()) {
        errors.stream().limit(10).forEach(this::print);
        return new Result(0, null, true, List.of(), firstError());
      }
      task.addTaskListener(this);
      if (options.isOn(Option.HTML) && !pagesLater) {
        templates.preload();
      }
      try {
        RecoveringAnalysis.run(task, this, () -> !errors.isEmpty());
      } catch (IllegalStateException crash) {
        if (errors.isEmpty() || classPath.isEmpty()) {
          throw crash;
        }
        // The javac of JDK 17 cannot even enter a generic class whose supertype lacks a supertype.
        warn(
            "javac crashes on what --class-path lacks, so none of it is used: "
                + errors.get(errors.size() - 1).getMessage(null).replaceAll("\\s*\\R\\s*", "; "));
        return afresh().run(sources, List.of(), encoding, release);
      }
      if (modular && analysed == 0) {
        // javac analyses nothing while a required module is missing.
        warn(
            "a module that module-info.java requires is not on --class-path, so this is documented as plain packages");
        return afresh()
            .run(
                sources.stream().filter(file -> !file.endsWith("module-info.java")).toList(),
                classPath,
                encoding,
                release);
      }
      if (platform < Jdk.RUNNING && errors.stream().anyMatch(AnalysisRun::isInJdkInternals)) {
        return afresh().run(sources, classPath, encoding, 0);
      }
      return write(task);
    }
  }

  /// `--release` hides classes such as `sun.misc.Unsafe`, which an old compiler has let the code
  /// use.
  private static boolean isInJdkInternals(Diagnostic<? extends JavaFileObject> error) {
    return error.getMessage(Locale.ROOT).matches("(?s).*package (com\\.)?sun\\..*");
  }

  private Result write(JavacTask task) {
    progress.accept("Writing the site");

    Diagnostics diagnostics = new Diagnostics(task, options::lints, () -> false);
    units.values().forEach(SourceUnit::tolerateErrors);

    failures.forEach(
        (unit, cause) -> diagnostics.failure("read " + unit.tree.getSourceFile().getName(), cause));
    ModelExtractor files =
        new ModelExtractor(
            task,
            options,
            extensions,
            diagnostics,
            List.copyOf(units.values()),
            errors.isEmpty()
                ? ModelExtractor.Outcome.COMPILED
                : ModelExtractor.Outcome.NAMES_MISSING,
            null);
    // Whoever names nothing but tests wants them documented.
    files.keepDocumented(base.isEmpty());
    try (templates;
        Compilers compilers = new Compilers(files)) {
      Pipeline pipeline =
          new Pipeline(
                  files.out(),
                  options,
                  new Pipeline.Tools(compilers, extensions, templates),
                  diagnostics)
              .withPagesLater(pagesLater);
      if (base.isEmpty()) {
        pipeline.replace(files);
      } else {
        pipeline.add(files);
      }
    }
    progress.accept("");
    if (!errors.isEmpty()) {
      warnOfErrors();
    }
    diagnostics.flush();
    diagnostics
        .idlePatterns()
        .forEach((text, pattern) -> console.accept(Report.Message.idlePattern(pattern, text)));
    return new Result(
        files.fileCount(),
        incomplete ? null : files.out(),
        failed || incomplete,
        files.roots(),
        errors.isEmpty() ? null : firstError());
  }

  private String firstError() {
    Diagnostic<? extends JavaFileObject> first =
        errors.stream()
            .filter(error -> MISSING.matcher(error.getCode()).matches())
            .findFirst()
            .orElse(errors.get(0));
    String where =
        first.getSource() == null
            ? ""
            : first.getSource().getName() + ":" + first.getLineNumber() + ": ";
    return where + first.getMessage(null).lines().findFirst().orElse("");
  }

  private void warnOfErrors() {
    warn(
        "some names do not resolve, so they are plain text and comments are not checked\n  the first is "
            + firstError()
            + "\n  help: give the dependencies with --class-path; `build` runs no annotation processor");
  }

  private void warn(String text) {
    console.accept(
        new Report.Message(Report.Level.WARNING, Report.Age.UNKNOWN, "warning: [docspan] " + text));
  }

  private void print(Diagnostic<? extends JavaFileObject> diagnostic) {
    Report.Level level =
        switch (diagnostic.getKind()) {
          case ERROR -> Report.Level.ERROR;
          case WARNING, MANDATORY_WARNING -> Report.Level.WARNING;
          case NOTE, OTHER -> Report.Level.NOTE;
        };
    console.accept(new Report.Message(level, Report.Age.NEW, diagnostic.toString()));
  }

  private void receive(Diagnostic<? extends JavaFileObject> diagnostic) {
    String text = diagnostic.getCode().endsWith("proc.messager") ? diagnostic.getMessage(null) : "";
    if (text.startsWith("[docspan")) {
      failed |= diagnostic.getKind() == Diagnostic.Kind.ERROR;
      incomplete |=
          Stream.of(Lint.values())
              .anyMatch(lint -> lint.isFailure() && text.startsWith("[docspan:" + lint.id() + "]"));
      print(diagnostic);
    } else if (diagnostic.getCode().equals("compiler.err.illegal.char.for.encoding")) {
      if (!misencoded) {
        warn(
            diagnostic.getSource().getName()
                + ":"
                + diagnostic.getLineNumber()
                + ": "
                + diagnostic.getMessage(null)
                + "\n  help: name the sources' encoding, such as --encoding ISO-8859-1");
      }
      misencoded = true;
    } else if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
      errors.add(diagnostic);
    }
  }

  @Override
  public void finished(TaskEvent event) {
    SourceUnit unit = units.get(event.getCompilationUnit());
    if (event.getKind() == TaskEvent.Kind.ANALYZE && unit != null) {
      try {
        unit.analysed(event.getTypeElement());
      } catch (RuntimeException | AssertionError | StackOverflowError e) {
        unit.abandon();
        failures.put(unit, e);
      }
      progress.accept("Reading classes: " + ++analysed);
    }
  }
}
