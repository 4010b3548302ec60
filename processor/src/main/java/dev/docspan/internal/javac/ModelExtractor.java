package dev.docspan.internal.javac;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import dev.docspan.internal.config.DefaultOut;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.input.ClassOutput;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.NamesInReach;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.input.SourceRoles;
import dev.docspan.internal.javac.items.ItemReader;
import dev.docspan.internal.javac.items.MentionedTypes;
import dev.docspan.internal.javac.items.Targets;
import dev.docspan.internal.javac.scope.EntityTable;
import dev.docspan.internal.javac.spans.SourceUnit;
import dev.docspan.internal.link.Scope;
import dev.docspan.internal.model.Library;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.page.template.Assets;
import dev.docspan.internal.store.Digest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import org.jspecify.annotations.Nullable;

/// Makes the models of a compile's files, once the compile is over.
final class ModelExtractor implements AutoCloseable {
  // The comments of this many files may wait in memory for their names to be resolved.
  private static final int FILES_AHEAD = 16;

  private final Options options;
  private final Diagnostics diagnostics;
  private final List<SourceUnit> units;
  private final Targets targets;
  private final ItemReader items;
  private final EntityTable entities;
  private final CommentTrees trees;
  private final DeclarationHashes hashes = new DeclarationHashes();
  private final MentionedTypes mentions;
  private final boolean documentsTests;
  private final Set<SourceUnit> tests = new HashSet<>();
  private final Set<String> searchedLibraries = new HashSet<>();
  private final Map<SourceUnit, UnitReader> readers = new LinkedHashMap<>();
  private @Nullable Path firstNamedFile;
  private boolean skippedAll;
  private @Nullable Long declarations;
  private final Set<Element> compiled = Collections.newSetFromMap(new IdentityHashMap<>());

  /// With `documentsTests`, tests are like any other sources if there is nothing else.
  ModelExtractor(
      JavacTask task,
      Options options,
      Diagnostics diagnostics,
      List<SourceUnit> units,
      boolean documentsTests) {
    this.documentsTests = documentsTests;
    this.options = options;
    this.diagnostics = diagnostics;
    this.units = units.stream().filter(unit -> !unit.abandoned()).toList();
    Map<Optional<Element>, CompilationUnitTree> ofEachModule = new HashMap<>();
    for (SourceUnit unit : this.units) {
      Element container = unit.scan().container;
      ofEachModule.putIfAbsent(
          Optional.ofNullable(
              container instanceof PackageElement ? container.getEnclosingElement() : container),
          unit.tree);
    }
    this.targets = new Targets(task, ofEachModule.values());
    this.units.forEach(unit -> targets.loader.skip(unit.scan().places.keySet()));
    this.items = new ItemReader(task, targets);
    this.mentions = new MentionedTypes(items, compiled::contains);
    this.entities = new EntityTable(task.getElements(), targets);
    this.trees = new CommentTrees(options);
    task.addTaskListener(entities.uncompiled);
  }

  /// With `classPath`, the indexes of the dependencies that the files refer to are inputs too.
  /// `early` gets each source file's input as soon as it is made.
  /// With `mayKeep`, an unchanged file keeps its stored model.
  List<Input> run(@Nullable ClassOutput classPath, boolean mayKeep, Consumer<Input> early) {
    Map<SourceUnit, Optional<Origin>> origins = new LinkedHashMap<>();
    units.forEach(
        unit -> guarded(unit, () -> origins.put(unit, Optional.ofNullable(unit.origin()))));
    firstNamedFile =
        origins.entrySet().stream()
            .filter(unit -> unit.getKey().named)
            .flatMap(unit -> unit.getValue().stream())
            .filter(Origin::isOnDisk)
            .map(Origin::file)
            .min(Comparator.naturalOrder())
            .orElse(null);
    keepDocumented(origins);
    // Before any link is resolved, so that it is known which types the code has loaded.
    origins.forEach(
        (unit, origin) ->
            guarded(
                unit,
                () -> {
                  unit.scan().claims.load(targets);
                  targets.addMissing(unit.scan().missing);
                  compiled.addAll(unit.scan().places.keySet());
                  entities.add(
                      unit.packageName(),
                      unit.scan().topLevel.values(),
                      origin.orElse(null),
                      moduleName(unit));
                }));
    UnitReader.Tools tools =
        new UnitReader.Tools(
            options,
            targets,
            items,
            entities,
            trees,
            hashes,
            mentions,
            compiled::contains,
            new IdentityHashMap<>());
    origins.forEach(
        (unit, origin) ->
            guarded(
                unit,
                () ->
                    readers.put(
                        unit,
                        new UnitReader(
                            tools,
                            unit,
                            origin.orElse(null),
                            moduleName(unit),
                            tests.contains(unit)))));
    // The processor finds the libraries' indexes by the names that it has resolved.
    EarlierCompile earlier = mayKeep && classPath == null ? earlierCompile() : null;
    List<Input> inputs = readAll(earlier, early);
    if (classPath != null && !inputs.isEmpty()) {
      targets.packages().forEach((name, type) -> addLibrary(name, type, classPath, inputs));
    }
    return inputs;
  }

  private List<Input> readAll(@Nullable EarlierCompile earlier, Consumer<Input> early) {
    List<Input> inputs = new ArrayList<>();
    Queue<Map.Entry<SourceUnit, Supplier<Input>>> started = new ArrayDeque<>();
    Iterator<Map.Entry<SourceUnit, UnitReader>> unread = readers.entrySet().iterator();
    while (unread.hasNext() || !started.isEmpty()) {
      if (unread.hasNext() && started.size() < FILES_AHEAD) {
        Map.Entry<SourceUnit, UnitReader> next = unread.next();
        guarded(
            next.getKey(),
            () -> started.add(Map.entry(next.getKey(), next.getValue().start(earlier))));
      } else {
        Map.Entry<SourceUnit, Supplier<Input>> oldest = started.remove();
        guarded(
            oldest.getKey(),
            () -> {
              Input input = oldest.getValue().get();
              diagnostics.register(input, oldest.getKey().tree);
              inputs.add(input);
              early.accept(input);
            });
      }
    }
    return inputs;
  }

  /// Null if no model can be kept. Without source pages the store has only parts of them, and an
  /// extension may depend on anything.
  private @Nullable EarlierCompile earlierCompile() {
    if (readers.size() < 2 || !options.source() || !options.extensions().names().isEmpty()) {
      return null;
    }
    Digest digest =
        new Digest()
            .add(Assets.build() + " " + Runtime.version() + " " + System.getProperty("java.vendor"))
            .add(entities.release())
            .add(entities.modules().toString())
            .add(options.allMarkdown() ? 1 : 0);
    readers.values().forEach(UnitReader::hashDeclarations);
    digest.add(hashes.types());
    declarations = digest.value();
    return new EarlierCompile(
        options.out() != null ? options.out() : defaultOut(),
        digest.value(),
        hashes,
        entities.questions);
  }

  /// Null if a later compile cannot keep these models.
  @Nullable NamesInReach namesInReach() {
    try {
      List<String> questions = declarations == null ? null : entities.questions.all();
      Long answers = questions == null ? null : entities.questions.answers(questions);
      return declarations == null || questions == null || answers == null
          ? null
          : new NamesInReach(declarations, questions, answers);
    } catch (RuntimeException unreadableClass) {
      return null;
    }
  }

  /// Takes out the files of snippets, and the tests unless they get source pages.
  private void keepDocumented(Map<SourceUnit, Optional<Origin>> origins) {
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
                    && (!options.tests()
                        || !options.source()
                        || unit.fileName().endsWith("-info.java")));
    skippedAll = origins.isEmpty() && !units.isEmpty();
  }

  /// Whether there were source files, but all were tests or the files of snippets.
  boolean skippedAll() {
    return skippedAll;
  }

  /// It follows the files that javac was given, as opposed to those that it found.
  Path defaultOut() {
    return DefaultOut.beside(firstNamedFile);
  }

  Set<String> searchedLibraries() {
    return searchedLibraries;
  }

  Scope scope(String module) {
    return entities.scope(module);
  }

  /// Drops all that was kept of javac's elements.
  void release() {
    units.forEach(SourceUnit::release);
    readers.values().forEach(UnitReader::release);
    compiled.clear();
    entities.clear();
    targets.clear();
  }

  @Override
  public void close() {
    trees.close();
    entities.close();
  }

  private void addLibrary(
      String packageName, Target type, ClassOutput classPath, List<Input> inputs) {
    if (entities.compiled().containsKey(packageName)
        || entities.jdk().moduleOf(packageName) != null) {
      return;
    }
    searchedLibraries.add(packageName);
    try {
      byte[] index = classPath.read(type, Library.resource(packageName));
      if (index != null) {
        inputs.add(Input.ofBytes(Library.file(packageName), index, null));
      }
    } catch (IOException | IllegalArgumentException e) {
      diagnostics.failure("read " + Library.resource(packageName), e);
    }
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
