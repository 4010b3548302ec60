package dev.docspan.internal.pipeline;

import dev.docspan.internal.config.Options;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.InputSource;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.input.SourceRoles;
import dev.docspan.internal.layout.LocatedModel;
import dev.docspan.internal.layout.SiteLayout;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.store.Routes;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.StoredOrigin;
import dev.docspan.internal.text.PathNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/// The files that a site has after this run: the stored ones that still exist, and those just read.
final class ModelSet {
  /// One file.
  ///
  /// @param input null if it was not read in this run
  record Entry(LocatedModel located, @Nullable Input input) {
    InputFile file() {
      return located.file();
    }

    StoredOrigin origin() {
      return located.origin();
    }
  }

  /// A model as this run found it in the store.
  ///
  /// @param model with the routes that lead to its file now
  /// @param moved whether those differ from the stored ones
  record Stored(StoredModel model, Path file, String storedKey, boolean moved) {}

  final Routes routes;
  final SourceLocations locations;
  final List<Path> damaged = new ArrayList<>();
  /// What the store has, also the models that this run drops.
  final List<Stored> stored = new ArrayList<>();
  /// The source roots of the library that this run has compiled, or of all that `update` can reach.
  final Set<List<String>> trees = new LinkedHashSet<>();

  private final SortedMap<String, Entry> entries = new TreeMap<>();
  private final Map<Path, Optional<List<String>>> projects = new HashMap<>();
  private final RepositoryPaths repositories = new RepositoryPaths();
  private final Options options;

  ModelSet(Store store, List<Input> inputs, InputSource source, Options options)
      throws IOException {
    this.routes = store.routes();
    this.options = options;
    Map<Path, StoredModel> found = store.models(damaged);
    this.locations = new SourceLocations(routes, inputs, found.values());
    SourceRoles roles = new SourceRoles(options);
    found.forEach(
        (file, model) -> {
          StoredModel current = locations.current(model);
          stored.add(new Stored(current, file, model.key(), !current.equals(model)));
          if (source.extent() != InputSource.Extent.WHOLE_SITE
              && isKept(current, roles, !inputs.isEmpty())) {
            put(new Entry(LocatedModel.of(current), null));
          }
        });
    findTrees(inputs, source.extent());
    dropLibraries(inputs, source.searchedLibraries(), source.extent());
    Set<InputFile> read =
        inputs.stream().map(input -> input.model().file()).collect(Collectors.toSet());
    Set<InputFile> readFromNowhere =
        inputs.stream()
            .filter(input -> input.origin() == null)
            .map(input -> input.model().file())
            .collect(Collectors.toSet());
    // Without a place on this disk, a Java file is known only by its name.
    removeIf(
        entry ->
            entry.file().is(InputFile.Kind.JAVA)
                && (routes.resolve(entry.origin().root()) == null && !isOnOtherDrive(entry)
                        ? read
                        : readFromNowhere)
                    .contains(entry.file()));
    for (Input input : inputs) {
      if (!input.model().isTest() || wantsTests()) {
        add(
            input,
            input.origin() == null ? List.copyOf(trees) : List.of(routes.to(input.origin().root())),
            false);
      }
    }
  }

  private static boolean isOnOtherDrive(Entry entry) {
    return Routes.isOnOtherDrive(entry.origin().root());
  }

  private boolean isKept(StoredModel model, SourceRoles roles, boolean compiling) {
    if (locations.isGone(model.origin()) || model.isTest()) {
      return model.isTest() && wantsTests() && !locations.isGone(model.origin());
    }
    Origin origin =
        model.file().is(InputFile.Kind.JAVA) && !model.origin().namedByOption()
            ? originOf(model.origin())
            : null;
    SourceRoles.Role role =
        (options.sources() == null && model.release() == 0) || !options.snippets().isEmpty()
            ? roles.of(origin)
            : SourceRoles.Role.UNKNOWN;
    // A model without a release is from a DocSpan that took fewer folders for those of tests.
    return role != SourceRoles.Role.SNIPPET
        && (role != SourceRoles.Role.TEST || model.release() != 0 || !compiling);
  }

  private void findTrees(List<Input> inputs, InputSource.Extent extent) {
    for (Input input : inputs) {
      if (input.origin() != null && !input.model().isTest()) {
        trees.add(routes.to(input.origin().root()));
      }
    }
    for (Entry entry :
        extent == InputSource.Extent.STORED_FILES ? entries.values() : List.<Entry>of()) {
      List<String> root = entry.origin().root();
      if (root != null && isLibraryCode(entry) && !trees.contains(root) && locations.exists(root)) {
        trees.add(root);
      }
    }
  }

  /// Whether it is a Java file that javac has compiled, and no test.
  static boolean isLibraryCode(Entry entry) {
    return entry.file().is(InputFile.Kind.JAVA)
        && !entry.located.model().isTest()
        && !entry.origin().namedByOption();
  }

  /// Drops the dependencies' indexes that this compile would have brought again if they still
  /// existed.
  private void dropLibraries(
      List<Input> inputs, @Nullable Set<String> searched, InputSource.Extent extent) {
    Set<InputFile> read =
        inputs.stream().map(input -> input.model().file()).collect(Collectors.toSet());
    boolean all =
        searched == null
            || entries.values().stream()
                .noneMatch(
                    entry ->
                        isLibraryCode(entry)
                            && trees.contains(entry.origin().root())
                            && !read.contains(entry.file()));
    removeIf(
        entry -> {
          if (!entry.file().is(InputFile.Kind.LIBRARY_INDEX)
              || extent != InputSource.Extent.SOME_FILES) {
            return false;
          }
          boolean asked = searched != null && searched.contains(entry.file().packageName());
          // Formats 1 and 2 do not say which compile an index came from.
          return entry.origin().trees().isEmpty()
              ? asked
              : (asked || all) && !Collections.disjoint(entry.origin().trees(), trees);
        });
  }

  private boolean wantsTests() {
    return options.tests() && options.source();
  }

  /// Adds a file that was just read, in place of its stored model.
  void add(Input input, List<List<String>> itsTrees, boolean namedByOption) {
    put(
        new Entry(
            new LocatedModel(
                input.model(),
                input.model() instanceof StoredModel merged
                    ? merged.origin()
                    : storedOrigin(input, itsTrees, namedByOption)),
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
    input.snippetFiles().forEach(file -> snippets.put(routes.to(file), Checksums.of(file)));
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
        Checksums.of(origin.file()),
        snippets,
        repositories.pathOf(origin),
        "");
  }

  void put(Entry entry) {
    entries.put(entry.located.key(), entry);
  }

  void removeIf(Predicate<Entry> unwanted) {
    entries.values().removeIf(unwanted);
  }

  /// The path in its repository of each Java file that the site shows, where that is known.
  SortedMap<InputFile, String> repositoryPaths(SiteLayout layout) {
    SortedMap<InputFile, String> paths = new TreeMap<>();
    for (Entry entry : entries.values()) {
      if (layout.shows(entry.located()) && !entry.origin().inRepository().isEmpty()) {
        paths.put(layout.fileOf(entry.located()), entry.origin().inRepository());
      }
    }
    return paths;
  }

  Collection<Entry> entries() {
    return entries.values();
  }

  /// Where a stored file is; null if this run cannot reach it.
  @Nullable Origin originOf(StoredOrigin stored) {
    Path root = routes.resolve(stored.root());
    Path file = routes.resolve(stored);
    return root == null || file == null ? null : new Origin(root, file);
  }

  /// Takes the classes out of each module whose descriptor is gone, as a clean compile would.
  void leaveDeletedModules() {
    Set<String> deleted =
        stored.stream()
            .map(old -> LocatedModel.of(old.model))
            .filter(LocatedModel::isDescriptor)
            .map(old -> old.file().module())
            .collect(Collectors.toCollection(HashSet::new));
    entries.values().stream()
        .filter(entry -> entry.located.isDescriptor())
        .forEach(entry -> deleted.remove(entry.file().module()));
    entries.replaceAll(
        (key, entry) ->
            deleted.contains(entry.file().module())
                    && entry.input == null
                    && entry.located.model() instanceof StoredModel model
                ? new Entry(
                    LocatedModel.of(
                        model.with(
                            model.file().in("", 0), model.origin(), model.header().settings())),
                    null)
                : entry);
  }

  SiteLayout layout() {
    return new SiteLayout(entries.values().stream().map(Entry::located).toList(), routes);
  }
}
