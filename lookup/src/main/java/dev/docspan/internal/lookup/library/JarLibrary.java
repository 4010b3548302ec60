package dev.docspan.internal.lookup.library;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.docspan.internal.lookup.cache.Program;
import dev.docspan.internal.lookup.cache.Stamps;
import dev.docspan.internal.lookup.jar.Archive;
import dev.docspan.internal.lookup.jar.Classes;
import dev.docspan.internal.lookup.jar.SourceJar;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// A jar or a module of the JDK. A type's model comes from its source file if there is one, and
/// else from its class files.
final class JarLibrary implements Library {
  final Classes classes;
  final @Nullable SourceJar sources;
  private final Program program;
  private final String label;
  private final String module;
  private final List<JarLibrary> needs = new ArrayList<>();
  private final Map<String, List<TypeSymbol>> naming = new HashMap<>();
  private @Nullable JarModels models;
  private @Nullable Set<String> packages;
  private @Nullable List<TypeSymbol> topLevel;

  /// `module` is empty unless it is one of the JDK's.
  JarLibrary(
      Program program, String label, String module, Classes classes, @Nullable SourceJar sources) {
    this.program = program;
    this.label = label;
    this.module = module;
    this.classes = classes;
    this.sources = sources;
  }

  /// Says what its code is compiled against. That is known before any model is asked for.
  void needs(Collection<JarLibrary> others) {
    others.stream().filter(other -> !other.equals(this)).forEach(needs::add);
  }

  /// Itself, and what it needs.
  List<Classes> allClasses() {
    return Stream.concat(Stream.of(this), needs.stream()).map(each -> each.classes).toList();
  }

  private synchronized JarModels models() {
    if (models == null) {
      models = new JarModels(this, program, cacheEntry());
    }
    return models;
  }

  @Override
  public Path cacheEntry() {
    return program
        .cache()
        .entry(
            "libraries",
            label,
            allClasses().stream().map(Classes::stamp).toList()
                + (sources == null ? "" : Stamps.of(sources.path())));
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public String module() {
    return module;
  }

  @Override
  public List<TypeSymbol> named(String simpleName) throws IOException {
    List<TypeSymbol> found = new ArrayList<>();
    for (String binary : classes.names()) {
      int start = binary.length() - simpleName.length();
      if (binary.regionMatches(true, start, simpleName, 0, simpleName.length())
          && (start == 0 || "/$".indexOf(binary.charAt(start - 1)) >= 0)) {
        TypeSymbol symbol = symbolOf(binary);
        if (symbol != null && symbol.simpleName().equalsIgnoreCase(simpleName)) {
          found.add(symbol);
        }
      }
    }
    return found;
  }

  /// Only its file tells whether a class with a `$` in its name is a member of another.
  private @Nullable TypeSymbol symbolOf(String binary) throws IOException {
    return binary.indexOf('$') < 0 ? Classes.asTopLevel(binary) : classes.header(binary).symbol();
  }

  @Override
  public Set<String> simpleNames() throws IOException {
    return classes.names().stream()
        .map(name -> name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('$')) + 1))
        .collect(toSet());
  }

  @Override
  public synchronized Set<String> packages() throws IOException {
    if (packages == null) {
      Set<String> folders = new HashSet<>();
      for (String name : classes.names()) {
        folders.add(name.substring(0, Math.max(0, name.lastIndexOf('/'))));
      }
      packages = new TreeSet<>();
      for (String folder : folders) {
        packages.add(folder.replace('/', '.'));
      }
    }
    return packages;
  }

  @Override
  public boolean has(TypeSymbol type) throws IOException {
    return classes.has(Classes.binaryName(type));
  }

  @Override
  public boolean isApi(TypeSymbol type) throws IOException {
    TypeSymbol outer = type.enclosing();
    return has(type)
        && classes.header(Classes.binaryName(type)).isOpen()
        && (outer == null || isApi(outer));
  }

  @Override
  public List<Library> classPath() {
    return List.copyOf(needs);
  }

  private synchronized List<TypeSymbol> topLevel() throws IOException {
    if (topLevel == null) {
      List<String> names = classes.names();
      // All at once, so that the jar is opened once.
      classes.headers(names.stream().filter(name -> name.contains("$")).toList());
      List<TypeSymbol> found = new ArrayList<>();
      for (String name : names) {
        if (Classes.asTopLevel(name).equals(symbolOf(name))) {
          found.add(Classes.asTopLevel(name));
        }
      }
      topLevel = found;
    }
    return topLevel;
  }

  @Override
  public List<StoredModel> modelsOf(Collection<TypeSymbol> types) throws IOException {
    return models().of(types.stream().map(TypeSymbol::topLevel).distinct().toList());
  }

  @Override
  public List<StoredModel> modelsOf(String packageName) throws IOException {
    List<TypeSymbol> types = new ArrayList<>();
    for (String name : classes.names()) {
      TypeSymbol type = Classes.asTopLevel(name);
      if (type.packageName().equals(packageName) && type.equals(symbolOf(name))) {
        types.add(type);
      }
    }
    return models().of(types, List.of(packageName));
  }

  @Override
  public List<StoredModel> allModels() throws IOException {
    return models().of(topLevel(), packages());
  }

  @Override
  public List<StoredModel> declarations() throws IOException {
    return models().ofClassFiles(topLevel());
  }

  @Override
  public List<StoredModel> modelsNaming(String name) throws IOException {
    List<TypeSymbol> types = naming.get(name);
    if (types == null) {
      types = typesWhoseSource(text -> Words.has(text, name), Integer.MAX_VALUE);
      naming.put(name, types);
    }
    return modelsOf(types);
  }

  @Override
  public boolean hasSource(Predicate<String> test) throws IOException {
    return !typesWhoseSource(test, 1).isEmpty();
  }

  private List<TypeSymbol> typesWhoseSource(Predicate<String> test, int most) throws IOException {
    List<TypeSymbol> found = new ArrayList<>();
    if (sources != null) {
      try (Archive open = sources.open()) {
        for (Iterator<TypeSymbol> types = topLevel().iterator();
            types.hasNext() && found.size() < most; ) {
          TypeSymbol type = types.next();
          String path = sourceOf(type, open);
          if (path != null
              && test.test(TextFiles.decode(requireNonNull(open.read(path)), path).text())) {
            found.add(type);
          }
        }
      } catch (Archive.Damaged e) {
        program.progress().say("warning: " + e.getMessage());
      }
    }
    return found;
  }

  /// The path in the sources jar of the Java file that declares a top-level type, if it has one.
  @Nullable String sourceOf(TypeSymbol type, Archive open) throws IOException {
    String folder = Classes.folderOf(type.packageName());
    String usual = requireNonNull(sources).find(open, folder + type.name() + ".java");
    if (usual != null) {
      return usual;
    }
    String stated = classes.header(Classes.binaryName(type)).sourceFile();
    return stated.endsWith(".java") ? sources.find(open, folder + stated) : null;
  }

  @Override
  public String pathOf(StoredModel model) {
    return model.file().path();
  }

  @Override
  public String remarkOn(StoredModel model) throws IOException {
    if (model.hasListing() || !(model.items().get(0) instanceof TypeItem type)) {
      return "";
    }
    return "The signatures come from class files, and there are no comments, as "
        + reasonForNoSource(type.symbol().topLevel())
        + ".";
  }

  private String reasonForNoSource(TypeSymbol type) throws IOException {
    String file = classes.header(Classes.binaryName(type)).sourceFile();
    String language =
        Map.of("kt", "Kotlin", "scala", "Scala", "groovy", "Groovy", "clj", "Clojure")
            .get(file.substring(file.lastIndexOf('.') + 1));
    if (language != null) {
      return "this type is written in " + language;
    }
    if (sources == null) {
      return module.isEmpty()
          ? "this library has no sources jar"
          : "this JDK has no sources in lib/src.zip";
    }
    try (Archive open = sources.open()) {
      String path = sourceOf(type, open);
      if (path == null) {
        return "the sources jar has no source of this type";
      }
      open.read(path);
      return "its source " + path + " does not declare it in a form that this JDK reads";
    } catch (Archive.Damaged e) {
      return String.valueOf(e.getMessage());
    }
  }

  @Override
  public Object state() {
    return this;
  }
}
