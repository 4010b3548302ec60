package dev.docspan.internal.javac;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.sun.source.util.JavacTask;
import dev.docspan.internal.comment.parser.CommentParser;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.input.ClassOutput;
import dev.docspan.internal.input.Comments;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.input.SnippetFolder;
import dev.docspan.internal.input.SourceRoles;
import dev.docspan.internal.javac.items.ItemReader;
import dev.docspan.internal.javac.items.MentionedTypes;
import dev.docspan.internal.javac.items.Targets;
import dev.docspan.internal.javac.scope.EntityTable;
import dev.docspan.internal.javac.spans.FileScan;
import dev.docspan.internal.javac.spans.SourceUnit;
import dev.docspan.internal.link.FileScope;
import dev.docspan.internal.link.Scope;
import dev.docspan.internal.model.CompiledModel;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Library;
import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.UsedNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/// Makes the models of a compile's files, once the compile is over.
final class ModelExtractor implements AutoCloseable {
  private final Options options;
  private final Diagnostics diagnostics;
  private final List<SourceUnit> units;
  private final Targets targets;
  private final ItemReader items;
  private final EntityTable entities;
  private final CommentParser parser;
  private final MentionedTypes mentions;
  private final boolean documentsTests;
  private final Set<SourceUnit> tests = new HashSet<>();
  private final Set<String> searchedLibraries = new HashSet<>();
  private @Nullable Path firstNamedFile;
  private boolean skippedAll;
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
    this.targets = new Targets(task.getElements());
    this.items = new ItemReader(task, targets);
    this.mentions = new MentionedTypes(items, compiled::contains);
    this.entities = new EntityTable(task.getElements(), targets);
    this.parser = new CommentParser(options.allMarkdown(), options.extensions());
    task.addTaskListener(entities.uncompiled);
  }

  /// With `classPath`, the indexes of the dependencies that the files refer to are inputs too.
  /// `early` gets each source file's input as soon as it is made.
  List<Input> run(@Nullable ClassOutput classPath, Consumer<Input> early) {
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
    List<Input> inputs = new ArrayList<>();
    origins.forEach(
        (unit, origin) ->
            guarded(
                unit,
                () -> {
                  Input input = read(unit, origin.orElse(null));
                  diagnostics.register(input, unit.tree);
                  inputs.add(input);
                  early.accept(input);
                }));
    if (classPath != null && !inputs.isEmpty()) {
      targets.packages().forEach((name, type) -> addLibrary(name, type, classPath, inputs));
    }
    return inputs;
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

  /// The first of the files that javac was given, as opposed to those that it found.
  @Nullable Path firstNamedFile() {
    return firstNamedFile;
  }

  Set<String> searchedLibraries() {
    return searchedLibraries;
  }

  Scope scope(String module) {
    return entities.scope(module);
  }

  @Override
  public void close() {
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

  private Input read(SourceUnit unit, @Nullable Origin origin) {
    FileScan scan = unit.scan();

    Map<Element, Item> declared = new LinkedHashMap<>();
    if (scan.container != null && scan.places.containsKey(scan.container)) {
      declared.put(
          scan.container,
          scan.container instanceof ModuleElement module
              ? items.module(module, scan.places)
              : items.packageItem((PackageElement) scan.container, scan.places));
    }
    Set<TypeElement> outside = new LinkedHashSet<>();
    for (TypeElement type : scan.topLevel.values()) {
      readType(type, scan, declared, outside);
    }
    String text = unit.text();
    FileScope names =
        new FileScope(entities.scope(moduleName(unit)), unit.packageName(), scan.imports());
    SnippetFolder snippets = new SnippetFolder(origin, options.snippets());
    Comments comments =
        new CommentReader(
                parser,
                entities,
                compiled::contains,
                options.show(),
                new CommentReader.Source(scan, names, text, snippets, declared))
            .read();
    Listing listing =
        options.source() && !scan.skipsCode()
            ? scan.claims.listing(
                text,
                targets,
                comments.mentions(),
                name -> names.type(name.path(), entities.of(name.place())))
            : null;
    FileModel model =
        new CompiledModel(
            new InputFile(
                InputFile.Kind.JAVA, moduleName(unit), unit.packageName(), unit.fileName()),
            declared.values().stream()
                .filter(item -> !(item instanceof MemberItem))
                .collect(toImmutableList()),
            scan.imports(),
            comments.bySymbol(),
            outside.stream().map(items::outline).collect(toImmutableList()),
            // A descriptor that `module=` names mentions nothing, and both must give one site.
            mentions.of(
                unit.fileName().equals("module-info.java") ? Set.of() : scan.claims.types()),
            tests.contains(unit),
            entities.release(),
            UsedNames.of(listing),
            listing,
            null,
            CompiledModel.hiddenIn(comments.bySymbol()));
    return new Input(model, origin, comments.subjects(), unit::text, snippets.lookedFor());
  }

  private void readType(
      TypeElement type, FileScan scan, Map<Element, Item> declared, Set<TypeElement> outside) {
    declared.put(type, items.type(type, scan.places, declared));
    addOutside(type, outside);
    for (TypeElement nested : ElementFilter.typesIn(type.getEnclosedElements())) {
      readType(nested, scan, declared, outside);
    }
  }

  private void addOutside(TypeElement type, Set<TypeElement> outside) {
    for (DeclaredType mirror : items.supertypes(type)) {
      TypeElement supertype = (TypeElement) mirror.asElement();
      if (!compiled.contains(supertype) && outside.add(supertype)) {
        addOutside(supertype, outside);
      }
    }
  }

  private String moduleName(SourceUnit unit) {
    Element container = unit.scan().container;
    return container == null ? "" : targets.moduleOf(container);
  }
}
