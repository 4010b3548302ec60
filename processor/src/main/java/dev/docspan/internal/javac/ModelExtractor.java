package dev.docspan.internal.javac;

import static java.util.Objects.requireNonNull;

import com.sun.source.util.JavacTask;
import dev.docspan.internal.comment.parser.CommentParser;
import dev.docspan.internal.config.DefaultOut;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.extension.Extensions;
import dev.docspan.internal.external.Jdk;
import dev.docspan.internal.input.ClassOutput;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.InputSource;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.input.SourceRoles;
import dev.docspan.internal.javac.items.ClassFileItems;
import dev.docspan.internal.javac.items.ItemReader;
import dev.docspan.internal.javac.items.MentionedTypes;
import dev.docspan.internal.javac.items.Targets;
import dev.docspan.internal.javac.scope.CompilerNames;
import dev.docspan.internal.javac.scope.PlatformRelease;
import dev.docspan.internal.javac.scope.UncompiledSources;
import dev.docspan.internal.javac.spans.SourceUnit;
import dev.docspan.internal.link.Declarations;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.store.ModelWriter;
import dev.docspan.internal.store.StoredModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/// Makes the models of a compile's files, once the compile is over.
final class ModelExtractor implements InputSource {
  /// How the compile went.
  enum Outcome {
    COMPILED,
    /// javac has reported an error, and these are the files that got through.
    FAILED,
    /// The files were only analysed, and some of their names do not resolve.
    NAMES_MISSING
  }

  final Targets targets;
  final int javaRelease;
  private final JavacTask task;
  private final Options options;
  private final Extensions extensions;
  private final Diagnostics diagnostics;
  private final Outcome outcome;
  private final @Nullable ClassOutput classOutput;
  private final List<SourceUnit> units;
  private final ItemReader items;
  private final UncompiledSources uncompiled = new UncompiledSources();
  private final Map<String, Declarations> names = new HashMap<>();
  private final SortedSet<String> modules = new TreeSet<>();
  private final Map<SourceUnit, Optional<Origin>> origins = new LinkedHashMap<>();
  private final Set<SourceUnit> tests = new HashSet<>();
  private final Set<Element> compiled = Collections.newSetFromMap(new IdentityHashMap<>());
  private final @Nullable Path firstNamedFile;
  private @Nullable List<Input> inputs;
  private Predicate<SourceUnit> isSound;
  private Function<SourceUnit, @Nullable ClassFileItems> classFiles = unit -> null;

  /// @param classOutput what only an annotation processor can reach; null for the plugin
  ModelExtractor(
      JavacTask task,
      Options options,
      Extensions extensions,
      Diagnostics diagnostics,
      List<SourceUnit> units,
      Outcome outcome,
      @Nullable ClassOutput classOutput) {
    this.task = task;
    this.extensions = extensions;
    this.options = options;
    this.diagnostics = diagnostics;
    this.units = units;
    this.outcome = outcome;
    this.classOutput = classOutput;
    this.isSound = unit -> outcome != Outcome.NAMES_MISSING;
    units.forEach(
        unit -> guarded(unit, () -> origins.put(unit, Optional.ofNullable(unit.origin()))));
    this.targets = new Targets(task);
    this.items = new ItemReader(task, targets);
    this.javaRelease = origins.isEmpty() ? 0 : PlatformRelease.of(task.getElements());
    this.firstNamedFile =
        origins.entrySet().stream()
            .filter(unit -> unit.getKey().named)
            .flatMap(unit -> unit.getValue().stream())
            .filter(Origin::isOnDisk)
            .map(Origin::file)
            .min(Comparator.naturalOrder())
            .orElse(null);

    task.addTaskListener(uncompiled);
  }

  /// Says of each file whether all its names resolve, and which class files complete its items.
  void readLeniently(
      Predicate<SourceUnit> sound, Function<SourceUnit, @Nullable ClassFileItems> compiledAs) {
    isSound = sound;
    classFiles = compiledAs;
  }

  /// Takes out the files of snippets, and the tests unless they get source pages. With
  /// `documentsTests`, tests are like any other sources if there is nothing else.
  void keepDocumented(boolean documentsTests) {
    SourceRoles roles = new SourceRoles(options);
    Map<Optional<Path>, List<SourceUnit>> undecided = new HashMap<>();
    for (SourceUnit unit : List.copyOf(origins.keySet())) {
      Optional<Origin> origin = requireNonNull(origins.get(unit));
      switch (roles.of(origin.orElse(null))) {
        case SNIPPET -> origins.remove(unit);
        case TEST -> tests.add(unit);
        case UNKNOWN ->
            undecided
                .computeIfAbsent(origin.map(Origin::root), root -> new ArrayList<>())
                .add(unit);
        case MAIN -> {}
      }
    }
    undecided.forEach(
        (root, files) -> {
          List<SourceUnit> found = new ArrayList<>();
          files.forEach(
              unit ->
                  guarded(
                      unit,
                      () -> {
                        if (unit.scan().topLevel.values().stream().anyMatch(TestClasses::isTest)) {
                          found.add(unit);
                        }
                      }));
          // Among mostly tests, the other classes are their helpers, unless this is the usual name
          // of a library's own folder.
          boolean forTests =
              found.size() * 2 >= files.size()
                  && root.filter(folder -> !folder.endsWith("src") && !folder.endsWith("java"))
                      .isPresent();
          tests.addAll(forTests ? files : found);
        });
    if (documentsTests && tests.size() == origins.size()) {
      tests.clear();
    }
    // A test's module or package must not stand in for the library's.
    origins
        .keySet()
        .removeIf(
            unit ->
                tests.contains(unit)
                    && (!options.isOn(Option.TESTS)
                        || !options.isOn(Option.SOURCE)
                        || unit.fileName().endsWith("-info.java")));
  }

  /// The site's folder. Its default follows the files that javac was given, not those that it
  /// found.
  Path out() {
    return Objects.requireNonNullElseGet(
        options.path(Option.OUT), () -> DefaultOut.beside(firstNamedFile));
  }

  /// Whether there is no file to document, and none has failed.
  boolean isEmpty() {
    return origins.isEmpty() && !lostFiles();
  }

  @Override
  public boolean isCompile() {
    return true;
  }

  @Override
  public List<Input> read(
      LongFunction<@Nullable StoredModel> unchanged, Consumer<StoredModel> made) {
    if (inputs != null) {
      return inputs;
    }
    // Before any name is looked up, so that it is known which types the code has loaded.
    origins.forEach(
        (unit, origin) ->
            guarded(
                unit,
                () -> {
                  unit.scan().claims.load(targets);
                  targets.addMissing(unit.scan().missing);
                  compiled.addAll(unit.scan().places.keySet());
                  modules.add(moduleName(unit));
                  origin
                      .filter(Origin::isOnDisk)
                      .ifPresent(found -> uncompiled.addRoot(found.root(), moduleName(unit)));
                }));
    UnitReader.Tools tools =
        new UnitReader.Tools(
            options,
            targets,
            items,
            new MentionedTypes(items, compiled::contains),
            new CommentParser(options.allMarkdown(), extensions),
            new ModelWriter(),
            compiled::contains,
            javaRelease,
            isSound,
            classFiles,
            // An extension may depend on anything, and the processor finds the libraries' indexes
            // by the names that it resolves.
            outcome != Outcome.NAMES_MISSING
                && extensions.names().isEmpty()
                && classOutput == null);
    List<Input> read = new ArrayList<>();
    origins.forEach(
        (unit, origin) ->
            guarded(
                unit,
                () -> {
                  Input input =
                      new UnitReader(tools, unit)
                          .read(
                              origin.orElse(null),
                              moduleName(unit),
                              names(moduleName(unit)),
                              tests.contains(unit),
                              unchanged);
                  diagnostics.register(input, unit.tree);
                  read.add(input);
                  unit.release();
                  made.accept(input.model());
                }));
    // Only the processor asks later what the code has named.
    if (classOutput == null) {
      targets.clear();
    }
    inputs = read;
    return read;
  }

  /// A document that is in none of the compile's modules has the names of the first.
  Declarations names(String module) {
    return names.computeIfAbsent(
        modules.isEmpty() || modules.contains(module) ? module : modules.first(),
        name -> new CompilerNames(task.getElements(), targets, items, uncompiled, name));
  }

  /// The source roots of the files.
  List<Path> roots() {
    return origins.values().stream()
        .flatMap(Optional::stream)
        .map(Origin::root)
        .distinct()
        .toList();
  }

  int fileCount() {
    return (int) origins.keySet().stream().filter(unit -> !unit.abandoned()).count();
  }

  @Override
  public boolean lostFiles() {
    return units.stream().anyMatch(SourceUnit::abandoned);
  }

  @Override
  public boolean failed() {
    return outcome == Outcome.FAILED;
  }

  @Override
  public @Nullable ClassOutput classOutput() {
    return classOutput;
  }

  @Override
  public Map<String, Target> usedPackages() {
    Map<String, Target> used = targets.packages();
    Jdk jdk = new Jdk();
    origins.keySet().forEach(unit -> used.remove(unit.packageName()));
    used.keySet().removeIf(name -> jdk.moduleOf(name) != null);
    return used;
  }

  @Override
  public void release() {
    compiled.clear();
    names.clear();
    targets.clear();
  }

  private void guarded(SourceUnit unit, Runnable work) {
    try {
      if (!unit.abandoned()) {
        work.run();
      }
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      unit.abandon();
      diagnostics.failure("read " + unit.tree.getSourceFile().getName(), e);
    }
  }

  private String moduleName(SourceUnit unit) {
    Element container = unit.scan().container;
    return container == null ? "" : targets.moduleOf(container);
  }
}
