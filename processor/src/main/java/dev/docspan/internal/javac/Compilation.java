package dev.docspan.internal.javac;

import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.docspan.internal.config.DefaultOut;
import dev.docspan.internal.config.OptionChecks;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.extension.Extensions;
import dev.docspan.internal.input.ClassOutput;
import dev.docspan.internal.input.Heap;
import dev.docspan.internal.javac.spans.SourceUnit;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.PluginArguments;
import dev.docspan.internal.options.Setting;
import dev.docspan.internal.page.template.Templates;
import dev.docspan.internal.pipeline.Pipeline;
import dev.docspan.internal.store.Store;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import javax.lang.model.util.Elements;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/// Follows one run of javac, for the plugin, the annotation processor, or both.
///
/// Trees are read as each class is analysed, since javac then lowers and discards them. All else
/// waits for the end of the compile, when looking up a name can no longer add a class file.
public final class Compilation implements TaskListener {
  // The one way for the processor to learn that the plugin follows the same compile. It is keyed by
  // that compile's own `Elements`, and keeps nothing alive.
  private static final Map<Elements, WeakReference<Compilation>> RUNNING =
      Collections.synchronizedMap(new WeakHashMap<>());

  /// How far javac has come.
  private enum Phase {
    /// It is parsing the files that it was given.
    PARSING,
    /// It has begun to enter their declarations. A file that it parses from now on was found or
    /// generated.
    ENTERING,
    /// Annotation processing has ended without an error. With `-proc:only` no other phase follows.
    PROCESSED,
    ANALYSING,
    /// The compile has ended, or DocSpan has left it because of a wrong option.
    OVER
  }

  private final JavacTask task;
  private final List<Setting> settings = new ArrayList<>();
  private final Extensions extensions = OptionChecks.newExtensions();
  private final Diagnostics diagnostics;
  private final boolean underBuildPlugin;
  private final Templates templates = new Templates();
  private final Map<CompilationUnitTree, SourceUnit> units = new LinkedHashMap<>();
  private final Set<CompilationUnitTree> skipped = new HashSet<>();
  private final List<JavaFileObject> named = new ArrayList<>();
  private final Heap heap = new Heap();
  private @Nullable OutOfMemoryError outOfMemory;
  private Options options = Options.defaults();
  private @Nullable OptionException wrongOption;
  private @Nullable ClassOutput classOutput;
  private Phase phase = Phase.PARSING;

  private Compilation(JavacTask task, String... arguments) {
    this.task = task;
    this.diagnostics = new Diagnostics(task, () -> options.lints(), () -> Werror.isOn(arguments));
    this.underBuildPlugin = PluginArguments.isFromBuildPlugin(arguments);
    if (underBuildPlugin) {
      diagnostics.leaveHeapToPlugin();
    }
    task.addTaskListener(this);
  }

  /// Makes `task` write a site. Wrong arguments become one compile error.
  public static void attach(JavacTask task, String... arguments) {
    Compilation compilation = new Compilation(task, arguments);
    try {
      compilation.settings.addAll(PluginArguments.parse(arguments));
      compilation.configure();
    } catch (OptionException e) {
      compilation.wrongOption = e;
    }
  }

  /// The compilation for an annotation processor, which starts after the first files were entered.
  /// Its options add to the plugin's.
  static Compilation forProcessor(
      JavacTask task, Map<String, @Nullable String> processorOptions, ClassOutput classOutput)
      throws OptionException {
    WeakReference<Compilation> known = RUNNING.get(task.getElements());
    Compilation compilation =
        Objects.requireNonNullElseGet(
            known == null ? null : known.get(), () -> new Compilation(task));
    compilation.advanceTo(Phase.ENTERING);
    compilation.classOutput = classOutput;
    try {
      compilation.settings.addAll(settingsIn(processorOptions));
      compilation.configure();
    } catch (OptionException e) {
      compilation.advanceTo(Phase.OVER);
      compilation.templates.close();
      throw e;
    }
    return compilation;
  }

  /// javac's `-A` options come in no order, so `config` goes first and the others follow as in the
  /// table.
  private static List<Setting> settingsIn(Map<String, @Nullable String> all)
      throws OptionException {
    List<Setting> given = new ArrayList<>();
    for (Map.Entry<String, @Nullable String> entry : all.entrySet()) {
      if (entry.getKey().startsWith(Option.PREFIX)) {
        given.add(
            new Setting(
                Option.required(
                    entry.getKey().substring(Option.PREFIX.length()), "-A" + Option.PREFIX),
                requireNonNullElse(entry.getValue(), "")));
      }
    }
    given.sort(
        Comparator.comparing((Setting setting) -> setting.option() != Option.CONFIG)
            .thenComparing(Setting::option));
    return given;
  }

  private void configure() throws OptionException {
    options = Options.of(settings, extensions);
    if (options.isOn(Option.HTML) && !underBuildPlugin) {
      templates.preload();
    }
  }

  /// Says that annotation processing has ended without an error.
  void processedWell() {
    advanceTo(Phase.PROCESSED);
  }

  private void advanceTo(Phase next) {
    if (next.compareTo(phase) > 0) {
      phase = next;
    }
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ENTER && phase == Phase.PARSING) {
      advanceTo(Phase.ENTERING);
      RUNNING.put(task.getElements(), new WeakReference<>(this));
    }
  }

  @Override
  public void finished(TaskEvent event) {
    if (phase == Phase.OVER) {
      return;
    }
    try {
      if (outOfMemory == null) {
        handle(event);
      }
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
      // Whatever leaves a listener kills javac.
      OutOfMemoryError full = Heap.errorIn(e);
      if (full != null) {
        letGo(full);
      } else {
        leaveOut(event, e);
      }
    } finally {
      if (phase == Phase.OVER || event.getKind() == TaskEvent.Kind.COMPILATION) {
        end();
      }
    }
  }

  /// Drops all that DocSpan holds, so that javac has the heap to itself.
  private void letGo(OutOfMemoryError cause) {
    units.clear();
    skipped.clear();
    heap.javacIsDone();
    outOfMemory = cause;
  }

  private void leaveOut(TaskEvent event, Throwable cause) {
    SourceUnit unit = units.get(event.getCompilationUnit());
    if (unit != null) {
      unit.abandon();
    } else {
      skipped.add(event.getCompilationUnit());
    }
    diagnostics.failure(
        event.getSourceFile() == null
            ? "write the site"
            : "read " + event.getSourceFile().getName(),
        cause);
  }

  private void end() {
    advanceTo(Phase.OVER);
    units.clear();
    try {
      templates.close();
      if (outOfMemory != null) {
        diagnostics.failure("write the site", outOfMemory);
        Pipeline.missedCompile(
            Objects.requireNonNullElseGet(options.path(Option.OUT), this::defaultOut));
      }
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      // The warning has said that the site is not written.
    }
    diagnostics.flush();
  }

  /// It follows the files that javac was given, not those that it found.
  private Path defaultOut() {
    return DefaultOut.beside(
        named.stream()
            .map(JavaFileObject::toUri)
            .filter(uri -> "file".equals(uri.getScheme()))
            .map(Path::of)
            .min(Comparator.naturalOrder())
            .orElse(null));
  }

  private void handle(TaskEvent event) {
    CompilationUnitTree tree = event.getCompilationUnit();
    SourceUnit unit = units.get(tree);
    switch (event.getKind()) {
      case PARSE, ENTER -> {
        if (wrongOption != null) {
          // A plugin can print nothing until javac has begun.
          advanceTo(Phase.OVER);
          diagnostics.wrongOption(wrongOption.text());
        } else if (unit == null && !skipped.contains(tree)) {
          // A processor meets the files that javac was given only when they are entered again.
          boolean given = phase == Phase.PARSING || event.getKind() == TaskEvent.Kind.ENTER;
          if (given) {
            named.add(tree.getSourceFile());
          }
          units.put(tree, new SourceUnit(task, tree, given));
        }
      }
      case ANALYZE -> {
        advanceTo(Phase.ANALYSING);
        if (unit != null) {
          heap.checkBesideJavac();
          unit.analysed(event.getTypeElement());
        }
      }
      case GENERATE -> {
        if (unit != null) {
          heap.checkBesideJavac();
          unit.generated(event.getTypeElement());
        }
      }
      case COMPILATION -> {
        Phase reached = phase;
        advanceTo(Phase.OVER);
        heap.javacIsDone();
        units.keySet().stream()
            .findAny()
            .ifPresent(any -> WithoutWarnings.run(task, any, () -> finish(reached)));
      }
      default -> {}
    }
  }

  private void finish(Phase reached) {
    if (reached == Phase.PROCESSED) {
      // That is `-proc:only`.
      units.values().forEach(SourceUnit::readDeclarationsOnly);
    }
    // A plugin cannot see the error count, but javac generates no class after an error.
    boolean failed =
        reached == Phase.PARSING
            || units.values().stream().anyMatch(unit -> unit.named && !unit.compiled());
    List<SourceUnit> good =
        units.values().stream()
            .filter(unit -> unit.compiled() && !(failed && unit.generatesNothing()))
            .toList();
    ModelExtractor files =
        new ModelExtractor(
            task,
            options,
            extensions,
            diagnostics,
            good,
            failed ? ModelExtractor.Outcome.FAILED : ModelExtractor.Outcome.COMPILED,
            classOutput);
    files.keepDocumented(false);
    if (!files.isEmpty()) {
      try (Compilers compilers = new Compilers(files)) {
        new Pipeline(
                files.out(),
                options,
                new Pipeline.Tools(compilers, extensions, templates),
                diagnostics)
            // A build plugin has `update` write them, when javac's memory is free again.
            .withPagesLater(underBuildPlugin)
            .add(files);
      }
      if (!underBuildPlugin) {
        diagnostics.idlePatterns().keySet().forEach(diagnostics::note);
      }
    } else if (!good.isEmpty() && !failed && !Files.exists(files.out().resolve(Store.FOLDER))) {
      diagnostics.note("there is no site, as all these sources are tests or the files of snippets");
    }
  }
}
