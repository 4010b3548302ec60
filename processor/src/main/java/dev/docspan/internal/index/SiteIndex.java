package dev.docspan.internal.index;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Iterables;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.external.AnchorStyle;
import dev.docspan.internal.external.Jdk;
import dev.docspan.internal.external.OutsideSite;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.DocumentSymbol;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Library;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.ModuleItem;
import dev.docspan.internal.model.PackageItem;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.Release;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.options.Option;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/// All the models of a site, by name. Safe for several threads once it is built.
public final class SiteIndex {
  private final Options options;
  private final Map<String, Library> libraries;
  private final SortedMap<InputFile, FileModel> files = new TreeMap<>();
  private final SortedMap<String, ModuleEntry> modules = new TreeMap<>();
  private final List<PackageEntry> packages = new ArrayList<>();
  // Several modules may each have a package or a type of one name.
  private final Map<String, List<PackageEntry>> packagesByName = new HashMap<>();
  private final Map<TypeSymbol, List<TypeEntry>> types = new HashMap<>();
  private final Map<TypeSymbol, List<TypeEntry>> subtypes = new HashMap<>();

  private final Map<String, Map<Symbol, FileModel>> libraryFiles = new ConcurrentHashMap<>();
  // The overlays that declare each type, package or module, the earliest release first.
  private final Map<Symbol, List<FileModel>> overlays = new HashMap<>();
  private final List<Release> releases;
  private final SortedMap<String, List<PackageEntry>> dependencies = new TreeMap<>();
  // With `layout=flat`, the packages that need no module's folder, as only one module has them.
  private final Set<String> flat = new HashSet<>();
  private final Guides guides;
  private final int release;
  private final ConcurrentMap<Class<?>, Object> derived = new ConcurrentHashMap<>();

  public SiteIndex(
      Collection<? extends FileModel> models, Map<String, Library> libraries, Options options) {
    this(models, libraries, List.of(), options);
  }

  /// `releases` are the library's earlier ones, the earliest first.
  public SiteIndex(
      Collection<? extends FileModel> models,
      Map<String, Library> libraries,
      List<Release> releases,
      Options options) {
    this.releases = releases;
    this.libraries = libraries;
    this.options = options;
    for (FileModel model : models) {
      files.put(model.file(), model);
    }
    if (options.text(Option.LAYOUT).equals("flat")) {
      findFlatPackages();
    }
    for (FileModel model : files.values()) {
      add(model);
    }
    types.values().forEach(named -> named.sort(Comparator.comparing(type -> type.file().isTest())));
    for (PackageEntry entry : packages) {
      decideWhatIsShown(entry);
      if (entry.shown() && !entry.dependency().isEmpty()) {
        dependencies.computeIfAbsent(entry.dependency(), key -> new ArrayList<>()).add(entry);
      }
    }
    guides = new Guides(files.values());
    release = options.linkedJdk() > 0 ? options.linkedJdk() : releaseOf(files.values());
  }

  /// The latest Java release that a site's API was compiled for.
  public static int releaseOf(Collection<? extends FileModel> models) {
    int latest =
        models.stream()
            .filter(model -> model.isApi() && model.dependency().isEmpty())
            .mapToInt(FileModel::release)
            .max()
            .orElse(0);
    return latest == 0 ? Jdk.RUNNING : latest;
  }

  private void findFlatPackages() {
    Map<String, String> owners = new HashMap<>();
    for (InputFile file : files.keySet()) {
      if (file.is(InputFile.Kind.JAVA) && !file.packageName().isEmpty()) {
        String first = owners.putIfAbsent(file.packageName(), file.module());
        if (first == null) {
          flat.add(file.packageName());
        } else if (!first.equals(file.module())) {
          flat.remove(file.packageName());
        }
      }
    }
  }

  /// The module in whose folder the pages of a file's package lie; empty if they lie in none.
  String folderModule(InputFile file) {
    return flat.contains(file.packageName()) ? "" : file.module();
  }

  /// What the paths of a file's pages have before its package: a module's folder, or nothing.
  public String moduleFolder(InputFile file) {
    return InputFile.folder(folderModule(file), "");
  }

  /// The folder that has the pages of a file's package, with a closing slash.
  public String folder(InputFile file) {
    return InputFile.folder(folderModule(file), file.packageName());
  }

  private void add(FileModel model) {
    InputFile file = model.file();
    ModuleEntry module =
        file.module().isEmpty() ? null : modules.computeIfAbsent(file.module(), ModuleEntry::new);
    if (!file.is(InputFile.Kind.JAVA) && !file.is(InputFile.Kind.PACKAGE_HTML)) {
      return;
    }
    PackageEntry home = packageOf(file);
    if (home.dependency == null || model.dependency().isEmpty()) {
      home.dependency = model.dependency();
    }
    if (model.hasListing() && options.isOn(Option.SOURCE)) {
      home.sources.add(model);
    }
    if (file.overlay() > 0) {
      model
          .items()
          .forEach(
              item ->
                  overlays.computeIfAbsent(item.symbol(), key -> new ArrayList<>(1)).add(model));
      return;
    }
    for (Item item : model.items()) {
      if (item instanceof TypeItem type) {
        TypeEntry entry =
            new TypeEntry(this, type, model, home, new Target(type.symbol(), file.module(), null));
        home.types.add(entry);
        types.computeIfAbsent(type.symbol(), key -> new ArrayList<>(1)).add(entry);
        for (TypeRef.Named supertype : type.supertypes()) {
          subtypes.computeIfAbsent(supertype.symbol(), key -> new ArrayList<>()).add(entry);
        }
      } else if (item instanceof ModuleItem && module != null) {
        module.info = model;
      } else if (item instanceof PackageItem
          && (home.info == null
              || (!home.info.comments().containsKey(item.symbol())
                  && !isHidden(home.info.items().get(0), home.info)))) {
        // package-info.java sorts first; package.html replaces it only if it has no comment.
        home.info = model;
      }
    }
  }

  private PackageEntry packageOf(InputFile file) {
    PackageEntry last = Iterables.getLast(packages, null);
    if (last == null
        || !last.name().equals(file.packageName())
        || !last.module().equals(file.module())) {
      last = new PackageEntry(file.module(), file.packageName(), folderModule(file));
      packages.add(last);
      packagesByName.computeIfAbsent(last.name(), key -> new ArrayList<>(1)).add(last);
    }
    return last;
  }

  /// Whether a package's types can have item docs: it is exported, and neither excluded nor
  /// `@hidden`.
  public boolean canShow(PackageEntry entry) {
    return (isExported(entry) || options.show().compareTo(Access.PACKAGE) >= 0)
        && !leavesOut(entry);
  }

  /// Whether every other module can use a package.
  public boolean isExported(PackageEntry entry) {
    ModuleEntry module = modules.get(entry.module());
    return module == null || module.exports(entry.name());
  }

  /// Whether a package is excluded or `@hidden`.
  public boolean leavesOut(PackageEntry entry) {
    return options.excludes(entry.name())
        || (entry.info != null && isHidden(entry.info.items().get(0), entry.info));
  }

  private void decideWhatIsShown(PackageEntry entry) {
    boolean open = canShow(entry);
    // By name, an outer type comes before those nested in it.
    entry.types.sort((a, b) -> a.symbol().name().compareTo(b.symbol().name()));
    for (TypeEntry type : entry.types) {
      TypeEntry outer = type.enclosing();
      type.shown =
          open
              && !type.file().isTest()
              && type.equals(type(type.symbol(), entry.module()))
              && (outer == null || outer.shown)
              && admits(type.item(), type.file());
      entry.shown |= type.shown;
    }
    entry.shown |= open && entry.info != null;
  }

  /// Whether the `show` and `hide` options and `@hidden` allow an item, ignoring the items that
  /// enclose it.
  public boolean admits(Item item, FileModel file) {
    return options.show().admits(item) && !isHidden(item, file);
  }

  boolean isHidden(Item item, FileModel file) {
    return options.hides(item)
        || (!file.hidden().isEmpty() && file.hidden().contains(item.symbol()));
  }

  /// The library's earlier releases, the earliest first.
  public List<Release> releases() {
    return releases;
  }

  /// The one instance of something that is worked out from this index when it is first needed.
  public <T> T derived(Class<T> type, Function<SiteIndex, T> maker) {
    Object known = derived.get(type);
    return type.cast(
        known != null ? known : derived.computeIfAbsent(type, key -> maker.apply(this)));
  }

  /// The Java release whose docs the site links to.
  public int release() {
    return release;
  }

  /// The overview, unless a guide takes its place, and the pages in `doc-files`.
  public List<DocumentedItem> documents() {
    List<DocumentedItem> found = new ArrayList<>();
    for (FileModel model : files.values()) {
      InputFile file = model.file();
      if (file.is(InputFile.Kind.DOC_PAGE) && showsDocFiles(file.packageName(), file.module())) {
        found.add(
            DocumentedItem.of(
                model, moduleFolder(file) + model.items().get(0).symbol().displayName()));
      } else if (file.is(InputFile.Kind.OVERVIEW)
          && guides.all().stream()
              .limit(1)
              .noneMatch(guide -> Guides.item(guide).symbol().equals(DocumentSymbol.FRONT_GUIDE))) {
        found.add(DocumentedItem.of(model, DocumentSymbol.OVERVIEW.path()));
      }
    }
    return found;
  }

  public Guides guides() {
    return guides;
  }

  public Options options() {
    return options;
  }

  public Collection<FileModel> files() {
    return files.values();
  }

  public Collection<ModuleEntry> modules() {
    return modules.values();
  }

  /// All packages, sorted by module and then by name.
  public List<PackageEntry> packages() {
    return packages;
  }

  public List<PackageEntry> shownPackages() {
    return packages.stream().filter(PackageEntry::shown).toList();
  }

  /// The shown packages of the project itself.
  public List<PackageEntry> ownPackages() {
    return packages.stream()
        .filter(entry -> entry.shown() && entry.dependency().isEmpty())
        .toList();
  }

  /// The shown packages of each dependency, by its coordinates.
  public SortedMap<String, List<PackageEntry>> dependencies() {
    return dependencies;
  }

  public @Nullable ModuleEntry module(String name) {
    return modules.get(name);
  }

  public @Nullable PackageEntry packageNamed(String name, String module) {
    PackageEntry found = null;
    for (PackageEntry entry : packagesByName.getOrDefault(name, List.of())) {
      found = found == null || entry.module().equals(module) ? entry : found;
    }
    return found;
  }

  /// The site's type of this name, preferably the one in `module`.
  public @Nullable TypeEntry type(TypeSymbol symbol, String module) {
    List<TypeEntry> named = types.get(symbol);
    if (named == null) {
      return null;
    }
    for (int i = 0; named.size() > 1 && i < named.size(); i++) {
      if (named.get(i).target().module().equals(module)) {
        return named.get(i);
      }
    }
    return named.get(0);
  }

  /// Each top-level type that has no docs because another file of its module declares it too.
  public List<TypeEntry> duplicateTypes() {
    return types.values().stream()
        .filter(named -> named.size() > 1)
        .flatMap(List::stream)
        .filter(
            type ->
                !type.file().isTest()
                    && type.symbol().enclosing() == null
                    && !type.equals(type(type.symbol(), type.target().module())))
        .sorted(TypeEntry.BY_NAME)
        .toList();
  }

  /// The overlay whose version of a type is the one that the code of `user` runs with; null if that
  /// is the base version.
  public @Nullable FileModel overlayDeclaring(Symbol type, InputFile user) {
    return overlays.getOrDefault(type, List.of()).stream()
        .filter(
            file ->
                file.file().overlay() <= user.overlay()
                    && file.file().module().equals(user.module()))
        .max(Comparator.comparingInt(file -> file.file().overlay()))
        .orElse(null);
  }

  /// The site's types that name this one after `extends` or `implements`.
  public List<TypeEntry> directSubtypes(TypeSymbol symbol) {
    return subtypes.getOrDefault(symbol, List.of());
  }

  /// The outside site that documents a package: one that the `link` option names, else the one that
  /// the package's jar names.
  public @Nullable OutsideSite siteOf(String packageName) {
    for (OutsideSite site : options.linkedSites()) {
      if (site.packages().containsKey(packageName)) {
        return site;
      }
    }
    Library library = library(packageName);
    return library == null || library.url().isEmpty() || !OutsideSite.isSafe(library.url())
        ? null
        : new OutsideSite(
            library.url(),
            ImmutableSortedMap.of(packageName, library.module()),
            AnchorStyle.CURRENT);
  }

  /// The model that a dependency's index has of one of its types.
  @Nullable FileModel libraryFile(TypeSymbol type) {
    Library library = library(type.packageName());
    return library == null
        ? null
        : libraryFiles.computeIfAbsent(type.packageName(), name -> filesByType(library)).get(type);
  }

  private static Map<Symbol, FileModel> filesByType(Library library) {
    Map<Symbol, FileModel> byType = new HashMap<>();
    for (FileModel file : library.files()) {
      file.items().forEach(item -> byType.putIfAbsent(item.symbol(), file));
    }
    return byType;
  }

  /// A field as this site or a dependency's index has it now.
  public @Nullable FieldItem field(MemberSymbol name, String module) {
    TypeEntry own = type(name.owner(), module);
    return (own != null ? own.declared(name) : libraryMember(name)) instanceof FieldItem field
        ? field
        : null;
  }

  @Nullable MemberItem libraryMember(MemberSymbol name) {
    FileModel file = libraryFile(name.owner());
    for (Item item : file == null ? List.<Item>of() : file.items()) {
      for (MemberItem member :
          item instanceof TypeItem type ? type.members() : List.<MemberItem>of()) {
        if (member.symbol().equals(name)) {
          return member;
        }
      }
    }
    return null;
  }

  // A partial compile also finds the project's own indexes on its class path.
  private @Nullable Library library(String packageName) {
    return packagesByName.containsKey(packageName) ? null : libraries.get(packageName);
  }

  /// The pages that document a member: its own type's, or else those of that type's subtypes, which
  /// may show an override in its place.
  public List<TypeEntry> pagesOf(TypeEntry owner, MemberSymbol member) {
    List<TypeEntry> pages = new ArrayList<>(0);
    for (TypeEntry type : owner.shown() ? List.of(owner) : owner.descendants()) {
      if (type.shown() && !type.members().anchors(member).isEmpty()) {
        pages.add(type);
      }
    }
    return pages;
  }

  /// Whether some page shows the comment of this item.
  public boolean shows(Symbol symbol, String module) {
    if (symbol instanceof TypeSymbol name) {
      TypeEntry type = type(name, module);
      return type != null && type.shown();
    }
    if (symbol instanceof MemberSymbol member) {
      TypeEntry owner = type(member.owner(), module);
      return owner != null
          && pagesOf(owner, member).stream().anyMatch(page -> page.members().shown(member) != null);
    }
    if (symbol instanceof PackageSymbol name) {
      PackageEntry entry = packageNamed(name.name(), module);
      return entry != null && entry.shown();
    }
    return !(symbol instanceof DocumentSymbol document)
        || document.equals(DocumentSymbol.OVERVIEW)
        || document.isGuide()
        || showsDocFiles(document.packageName(), module);
  }

  /// Whether the site has a package's `doc-files`. Those of no package are the module's, or the
  /// site's own.
  public boolean showsDocFiles(String packageName, String module) {
    return packageName.isEmpty() || shows(new PackageSymbol(packageName), module);
  }

  /// Whether a link to this leads to no docs, here or elsewhere.
  public boolean hides(Target target) {
    TypeSymbol name = target.type();
    if (name == null) {
      return false;
    }
    TypeEntry type = type(name, target.module());
    if (type == null) {
      return target.docPath() == null && options.show().compareTo(Access.PROTECTED) <= 0;
    }
    return type.documented(target.symbol()) instanceof MemberSymbol member
        ? pagesOf(type, member).isEmpty()
        : !type.shown();
  }
}
