package dev.docspan.internal.lookup.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.docspan.internal.javac.PartialAnalysis;
import dev.docspan.internal.layout.SiteLayout;
import dev.docspan.internal.lookup.build.Description;
import dev.docspan.internal.lookup.cache.Cache;
import dev.docspan.internal.lookup.cache.Program;
import dev.docspan.internal.lookup.cache.Stamps;
import dev.docspan.internal.lookup.jar.Classes;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import dev.docspan.internal.store.Routes;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoreLock;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.codec.Digest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/// One source set of the project. Its models are in a store of the cache. One is made again when
/// its file has changed, and all are dropped when a declaration that they may see has.
public final class ProjectLibrary extends ListedLibrary {
  public final Description.SourceSet set;
  public final SourceFiles files;
  private final Program program;
  private final Path entry;
  private final List<ProjectLibrary> siblings = new ArrayList<>();
  private final List<JarLibrary> jars = new ArrayList<>();

  private Map<Path, StoredModel> models = Map.of();
  private List<StoredModel> documents = List.of();
  private String modelled = "";

  ProjectLibrary(Program program, Description.SourceSet set) {
    this.program = program;
    this.set = set;
    this.entry = program.cache().entry("projects", set.name, set.folder + " " + set.encoding());
    this.files = new SourceFiles(set, program.cache(), entry.resolve("files"));
  }

  void needs(Collection<ProjectLibrary> otherSets, Collection<JarLibrary> dependencies) {
    siblings.addAll(otherSets);
    jars.addAll(dependencies);
  }

  /// Itself, and the source sets that its code can name.
  public List<ProjectLibrary> visible() {
    return Stream.concat(Stream.of(this), siblings.stream()).toList();
  }

  @Override
  Set<TypeSymbol> types() {
    return files.byType().keySet();
  }

  @Override
  public String label() {
    return set.name;
  }

  @Override
  public boolean isApi(TypeSymbol type) {
    return true;
  }

  @Override
  public List<Library> classPath() {
    return Stream.<Library>concat(siblings.stream(), jars.stream()).toList();
  }

  @Override
  public synchronized List<StoredModel> modelsOf(Collection<TypeSymbol> wanted) throws IOException {
    return modelsOfFiles(
        wanted.stream()
            .flatMap(type -> Stream.ofNullable(files.byType().get(type)))
            .distinct()
            .toList());
  }

  @Override
  public synchronized List<StoredModel> modelsOf(String packageName) throws IOException {
    List<StoredModel> found =
        modelsOfFiles(
            files.all().stream()
                .filter(file -> file.outline().packageName().equals(packageName))
                .toList());
    documents.stream()
        .filter(model -> model.file().packageName().equals(packageName))
        .forEach(found::add);
    return found;
  }

  @Override
  public synchronized List<StoredModel> allModels() throws IOException {
    List<StoredModel> all = modelsOfFiles(files.all());
    all.addAll(documents);
    return all;
  }

  @Override
  public List<StoredModel> modelsNaming(String name) throws IOException {
    List<SourceFiles.File> found = new ArrayList<>();
    for (SourceFiles.File file : files.all()) {
      if (Words.has(files.text(file), name)) {
        found.add(file);
      }
    }
    return modelsOfFiles(found);
  }

  @Override
  public boolean hasSource(Predicate<String> test) {
    return !files.all().isEmpty();
  }

  private synchronized List<StoredModel> modelsOfFiles(Collection<SourceFiles.File> wanted)
      throws IOException {
    List<StoredModel> found = new ArrayList<>();
    if (wanted.isEmpty()) {
      return found;
    }
    String surroundings = surroundings();
    if (!surroundings.equals(modelled) || !outdated(wanted).isEmpty()) {
      try {
        Files.createDirectories(entry);
      } catch (IOException e) {
        throw program.cache().unwritable(e);
      }
      StoreLock.hold(entry, () -> update(wanted, surroundings));
    }
    wanted.forEach(file -> Optional.ofNullable(models.get(file.path())).ifPresent(found::add));
    return found;
  }

  /// Changes with all beside a file's own text that its model depends on.
  private String surroundings() {
    Digest all = new Digest().add(settings(Option.Effect::onModels).toString()).add(set.release());
    jars.forEach(jar -> all.add(jar.classes.stamp()));
    for (ProjectLibrary seen : visible()) {
      all.add(seen.files.beside());
      for (SourceFiles.File file : seen.files.all()) {
        all.add(file.path().toString()).add(file.outline().declarations());
      }
    }
    // Lombok's members come from the class files.
    return Long.toHexString(
        all.add(hasLombok() ? Stamps.of(set.classes, name -> false) : "").value());
  }

  private List<Path> outdated(Collection<SourceFiles.File> wanted) {
    return wanted.stream()
        .filter(
            file -> {
              StoredModel model = models.get(file.path());
              return model == null || model.origin().checksum() != file.checksum();
            })
        .map(SourceFiles.File::path)
        .toList();
  }

  private void update(Collection<SourceFiles.File> wanted, String surroundings) throws IOException {
    Path store = entry.resolve("store");
    Path mark = entry.resolve("surroundings");
    List<byte[]> stored = program.cache().read(mark);
    if (stored == null || !new String(stored.get(0), UTF_8).equals(surroundings) || !load(store)) {
      Cache.delete(store);
      program.cache().write(mark, List.of(surroundings.getBytes(UTF_8)));
      take(List.of(), store);
    }
    modelled = surroundings;
    List<Path> outdated = outdated(wanted);
    if (!outdated.isEmpty()) {
      List<Setting> settings = settings(Option.Effect::onModels);
      settings.add(new Setting(Option.ALLOW, "all"));
      Failures failures = new Failures();
      take(
          analyse(
              outdated,
              new StoreOptions(store, settings, program.progress()),
              (file, fault) -> true,
              failures),
          store);
      failures.check(program.cache());
    }
  }

  /// Returns false if the store is missing or damaged.
  private boolean load(Path store) {
    try {
      take(SiteLayout.modelsOf(Store.readOnly(store)), store);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private void take(List<StoredModel> all, Path store) throws IOException {
    models = byPath(all, store);
    documents =
        all.stream()
            .filter(model -> !model.file().is(InputFile.Kind.JAVA) || model.isDescriptor())
            .toList();
  }

  /// The models of a store, by the paths that [#files] has for them.
  public Map<Path, StoredModel> byPath(List<StoredModel> all, Path store) throws IOException {
    Map<Path, StoredModel> found = new HashMap<>();
    if (!all.isEmpty()) {
      Routes routes = Routes.from(store);
      Map<Path, Path> realRoots = new HashMap<>();
      for (Path root : files.roots()) {
        realRoots.put(Files.exists(root) ? root.toRealPath() : root, root);
      }
      for (StoredModel model : all) {
        Path root = routes.resolve(model.origin().root());
        if (root != null) {
          found.put(
              realRoots.getOrDefault(root, root).resolve(String.join("/", model.origin().path())),
              model);
        }
      }
    }
    return found;
  }

  /// The options of the project's own plugin that have such an effect, and hold for a site that is
  /// only read.
  public List<Setting> settings(Predicate<Option.Effect> effect) {
    List<Setting> all = new ArrayList<>();
    Optional.ofNullable(files.descriptor())
        .ifPresent(file -> all.add(new Setting(Option.MODULE, file.toString())));
    Set<Option> ofBuilds =
        EnumSet.of(Option.SOURCE, Option.TESTS, Option.SOURCES, Option.BASELINE, Option.LINK);
    all.addAll(set.options);
    all.removeIf(
        each ->
            ofBuilds.contains(each.option())
                || each.option().effect() == Option.Effect.RUN
                || !effect.test(each.option().effect()));
    return all;
  }

  /// Whether its code relies on members that no source file declares.
  public boolean hasLombok() {
    return set.artifacts.stream().anyMatch(jar -> jar.name().startsWith("org.projectlombok:"));
  }

  /// Adds the models of some of its files to a store, and returns all that the store has.
  public List<StoredModel> analyse(
      List<Path> sources,
      StoreOptions store,
      BiPredicate<Path, PartialAnalysis.Fault> takes,
      Failures failures)
      throws IOException {
    List<Path> sourcePath =
        visible().stream().flatMap(each -> each.files.roots().stream()).toList();
    PartialAnalysis.Context context =
        new PartialAnalysis.Context(
            compileClassPath(), sourcePath, null, set.encoding(), set.release(), this::isCompiled);
    try {
      return new PartialAnalysis(
              context,
              store.options,
              store.extensions,
              program.progress().counting("Reading " + label(), sources.size()))
          .run(sources, takes, failures);
    } finally {
      program.progress().show("");
    }
  }

  public List<Path> compileClassPath() throws IOException {
    List<Path> classPath = new ArrayList<>(hasLombok() ? set.classes : List.of());
    for (JarLibrary jar : jars) {
      jar.classes.forCompiler().ifPresent(classPath::add);
    }
    return classPath;
  }

  /// Whether the build has compiled a file with Lombok since it was last saved.
  private boolean isCompiled(Path source) {
    SourceFiles.File file = files.at(source);
    if (file == null || !hasLombok()) {
      return false;
    }
    String compiled =
        Classes.folderOf(file.outline().packageName())
            + String.valueOf(source.getFileName()).replaceFirst("\\.java$", ".class");
    long saved = source.toFile().lastModified();
    return set.classes.stream()
        .anyMatch(top -> top.resolve(compiled).toFile().lastModified() >= saved);
  }

  @Override
  public synchronized String pathOf(StoredModel model) {
    return models.entrySet().stream()
        .filter(known -> known.getValue().file().equals(model.file()))
        .map(known -> shortPath(known.getKey()))
        .findFirst()
        .orElse(model.file().path());
  }

  /// A path from the working folder, if it lies below that.
  public static String shortPath(Path file) {
    Path here = Path.of("").toAbsolutePath();
    return (file.startsWith(here) ? here.relativize(file) : file).toString();
  }

  @Override
  public String remarkOn(StoredModel model) {
    return !model.file().is(InputFile.Kind.JAVA) || model.written().checkable()
        ? ""
        : hasLombok()
            ? "What Lombok generates is shown only if the build has compiled this file since it was saved."
            : "This file has an error, or needs code that the build has yet to generate, so this may be incomplete.";
  }

  @Override
  public Object state() {
    Digest all = new Digest().add(surroundings());
    files.all().forEach(file -> all.add(file.checksum()));
    return all.value();
  }
}
