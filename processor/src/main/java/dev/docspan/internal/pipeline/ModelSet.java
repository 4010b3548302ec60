package dev.docspan.internal.pipeline;

import dev.docspan.internal.config.Options;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.InputSource;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.input.SourceRoles;
import dev.docspan.internal.layout.SiteLayout;
import dev.docspan.internal.model.Artifact;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.store.ModelSettings;
import dev.docspan.internal.store.Routes;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.StoredOrigin;
import dev.docspan.internal.text.Checksums;
import dev.docspan.internal.text.PathNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/// The files that a site has after this run: the stored ones that still exist, and those just read.
final class ModelSet {
  /// One file.
  ///
  /// @param input null if it was not read in this run
  record Entry(StoredModel model, @Nullable Input input) {
    InputFile file() {
      return model.file();
    }

    StoredOrigin origin() {
      return model.origin();
    }

    Entry with(StoredModel other) {
      return new Entry(other, input);
    }

    /// Whether it is a Java file that javac has compiled, and no test.
    boolean isLibraryCode() {
      return file().is(InputFile.Kind.JAVA) && !model.isTest() && !origin().namedByOption();
    }
  }

  /// A model as this run found it in the store.
  ///
  /// @param model with the routes that lead to its file now
  /// @param moved whether those differ from the stored ones
  record Stored(StoredModel model, Path file, String storedKey, boolean moved) {}

  final Routes routes;
  final SourceLocations locations;
  final List<Path> damaged;
  private final boolean isCompile;

  /// What the store has, also the models that this run drops.
  final List<Stored> stored = new ArrayList<>();

  /// The source roots of the library that this run has compiled, or of all that `update` can reach.
  final Set<List<String>> trees = new LinkedHashSet<>();

  private final Map<String, Stored> storedByKey = new HashMap<>();
  private final SortedMap<String, Entry> entries = new TreeMap<>();
  private final Map<Path, Optional<List<String>>> projects = new HashMap<>();
  private final RepositoryPaths repositories = new RepositoryPaths();
  private final List<Input> inputs;
  private @Nullable SiteLayout layout;
  private final Options options;

  /// Reads the source, and gives `made` each new model. The set is still empty.
  ModelSet(
      Routes routes,
      Store.Models before,
      InputSource source,
      Consumer<StoredModel> made,
      Options options) {
    this.routes = routes;
    this.isCompile = source.isCompile();
    this.damaged = before.damaged();
    this.options = options;
    Map<Path, StoredModel> found = before.byFile();
    Map<Long, StoredModel> bySource = new HashMap<>();

    found.values().forEach(model -> bySource.put(model.hashes().source(), model));
    this.inputs = source.read(bySource::get, made);
    this.locations = new SourceLocations(routes, inputs, found.values());
    found.forEach(
        (file, model) -> {
          StoredModel current = locations.current(model);
          stored.add(new Stored(current, file, model.key(), !current.equals(model)));
        });
    stored.forEach(old -> storedByKey.put(old.model.key(), old));
  }

  /// The model that the store has of a file; null if it has none.
  @Nullable Stored storedAs(StoredModel model) {
    return storedByKey.get(model.key());
  }

  /// Adds the stored files that still exist.
  void keepStored() {
    SourceRoles roles = new SourceRoles(options);
    stored.stream()
        .map(Stored::model)
        .filter(model -> isKept(model, roles))
        .forEach(model -> put(new Entry(model, null)));
  }

  private boolean isKept(StoredModel model, SourceRoles roles) {
    if (locations.isGone(model.origin()) || model.isTest()) {
      return model.isTest() && wantsTests() && !locations.isGone(model.origin());
    }
    Origin origin =
        model.file().is(InputFile.Kind.JAVA) && !model.origin().namedByOption()
            ? originOf(model.origin())
            : null;
    SourceRoles.Role role =
        (options.sources() == null && model.release() == 0)
                || !options.paths(Option.SNIPPETS).isEmpty()
            ? roles.of(origin)
            : SourceRoles.Role.UNKNOWN;
    // A model without a release is from a DocSpan that took fewer folders for those of tests.
    return role != SourceRoles.Role.SNIPPET
        && (role != SourceRoles.Role.TEST || model.release() != 0 || inputs.isEmpty());
  }

  void takeAllTrees() {
    trees.addAll(allTrees());
  }

  /// The source roots of the library that this run can reach.
  Set<List<String>> allTrees() {
    return entries.values().stream()
        .filter(Entry::isLibraryCode)
        .map(entry -> entry.origin().root())
        .filter(Objects::nonNull)
        .distinct()
        .filter(locations::exists)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /// Adds the files that were just read, in place of their stored models.
  void addInputs() {
    Set<InputFile> read = new HashSet<>();
    Set<InputFile> readFromNowhere = new HashSet<>();
    for (Input input : inputs) {
      read.add(input.model().file());
      if (input.origin() == null) {
        readFromNowhere.add(input.model().file());
      } else if (!input.model().isTest()) {
        trees.add(routes.to(input.origin().root()));
      }
    }
    // Without a place on this disk, a Java file is known only by its name.
    removeIf(
        entry ->
            entry.file().is(InputFile.Kind.JAVA)
                && (routes.resolve(entry.origin().root()) == null
                            && !Routes.isOnOtherDrive(entry.origin().root())
                        ? read
                        : readFromNowhere)
                    .contains(entry.file()));
    for (Input input : inputs) {
      if (input.model().isTest() && !wantsTests()) {
        continue;
      }
      if (isMerge()) {
        put(new Entry(input.model(), null));
      } else {
        add(
            input,
            input.origin() == null ? List.copyOf(trees) : List.of(routes.to(input.origin().root())),
            false);
      }
    }
  }

  /// Whether javac has made this run's files.
  boolean isCompile() {
    return isCompile;
  }

  /// Whether they come from other stores.
  boolean isMerge() {
    return !isCompile && !inputs.isEmpty();
  }

  /// Whether this run has compiled every Java file that the store has in its source roots.
  boolean hasWholeTrees() {
    return entries.values().stream()
        .noneMatch(
            entry ->
                entry.input == null
                    && entry.isLibraryCode()
                    && trees.contains(entry.origin().root()));
  }

  private boolean wantsTests() {
    return options.isOn(Option.TESTS) && options.isOn(Option.SOURCE);
  }

  /// Adds a file that was just read, in place of its stored model.
  void add(Input input, List<List<String>> itsTrees, boolean namedByOption) {
    StoredModel model = input.model();
    put(
        new Entry(
            model.with(
                model.file(),
                storedOrigin(input, itsTrees, namedByOption),
                new ModelSettings(options.allMarkdown(), null, false)),
            input));
  }

  private StoredOrigin storedOrigin(
      Input input, List<List<String>> itsTrees, boolean namedByOption) {
    Origin origin = input.origin();
    if (origin == null) {
      return input.model().file().is(InputFile.Kind.JAVA)
          ? StoredOrigin.NONE
          : StoredOrigin.NONE.inTrees(itsTrees);
    }
    int overlay = options.sources() == null ? 0 : options.sources().overlay();
    Map<List<String>, Long> snippets = new LinkedHashMap<>();
    input.snippets().forEach((file, checksum) -> snippets.put(routes.to(file), checksum));
    List<String> project =
        projects
            .computeIfAbsent(
                origin.root(), root -> Optional.ofNullable(origin.project()).map(routes::to))
            .orElse(null);
    return new StoredOrigin(
        routes.to(origin.root()),
        PathNames.of(origin.root().relativize(origin.file())),
        itsTrees,
        project,
        namedByOption,
        overlay > 0 && !namedByOption ? overlay : StoredOrigin.UNSTATED,
        input.checksum(),
        snippets,
        repositories.pathOf(origin),
        "",
        Artifact.NONE);
  }

  void put(Entry entry) {
    entries.put(entry.model.key(), entry);
    layout = null;
  }

  void removeIf(Predicate<Entry> unwanted) {
    if (entries.values().removeIf(unwanted)) {
      layout = null;
    }
  }

  /// `change` leaves each file in its place.
  void replaceAll(UnaryOperator<Entry> change) {
    entries.replaceAll((key, entry) -> change.apply(entry));
  }

  Collection<Entry> entries() {
    return entries.values();
  }

  /// The models that the site shows, each in its place.
  List<StoredModel> shown() {
    return entries.values().stream()
        .map(Entry::model)
        .filter(layout()::shows)
        .map(layout()::placed)
        .toList();
  }

  /// Where a stored file is; null if this run cannot reach it.
  @Nullable Origin originOf(StoredOrigin stored) {
    Path root = routes.resolve(stored.root());
    Path file = routes.resolve(stored);
    return root == null || file == null ? null : new Origin(root, file);
  }

  /// Whether a model's file is not what it was made from.
  boolean wasEdited(StoredModel model) {
    Path file = routes.resolve(model.origin());
    return file != null
        && model.origin().checksum() != 0
        && Files.exists(file)
        && model.origin().checksum() != Checksums.of(file);
  }

  /// Takes the classes out of each module whose descriptor is gone, as a clean compile would.
  void leaveDeletedModules() {
    Set<String> deleted =
        stored.stream()
            .map(Stored::model)
            .filter(StoredModel::isDescriptor)
            .map(old -> old.file().module())
            .collect(Collectors.toCollection(HashSet::new));
    entries.values().stream()
        .filter(entry -> entry.model.isDescriptor())
        .forEach(entry -> deleted.remove(entry.file().module()));
    for (Entry entry : List.copyOf(entries.values())) {
      if (deleted.contains(entry.file().module()) && entry.input == null) {
        entries.remove(entry.model.key());
        put(entry.with(entry.model.with(entry.file().in("", 0))));
      }
    }
  }

  SiteLayout layout() {
    if (layout == null) {
      layout = new SiteLayout(entries.values().stream().map(Entry::model).toList(), routes);
    }
    return layout;
  }
}
