package dev.docspan.internal.lookup.library;

import dev.docspan.internal.javac.ClassFileModels;
import dev.docspan.internal.lookup.cache.Cache;
import dev.docspan.internal.lookup.cache.Program;
import dev.docspan.internal.lookup.jar.ClassHeader;
import dev.docspan.internal.lookup.jar.Classes;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.store.StoredModel;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// The models of one jar. Each is made once on a machine, when it is first needed.
final class JarModels {
  private final JarLibrary library;
  private final Program program;
  private final Path entry;
  private final Map<String, SoftReference<List<StoredModel>>> read = new HashMap<>();
  private final ConcurrentMap<Long, TypeItem> outlines = new ConcurrentHashMap<>();

  JarModels(JarLibrary library, Program program, Path entry) {
    this.library = library;
    this.program = program;
    this.entry = entry;
  }

  List<StoredModel> of(List<TypeSymbol> types) throws IOException {
    return of(types, List.of());
  }

  /// The models of top-level types, and those of the docs of packages.
  synchronized List<StoredModel> of(List<TypeSymbol> types, Collection<String> packages)
      throws IOException {
    Map<InputFile, StoredModel> found = new LinkedHashMap<>();
    Set<TypeSymbol> missingTypes = new LinkedHashSet<>();
    List<String> missingPackages = new ArrayList<>();
    for (TypeSymbol type : types) {
      if (!addCached(keyOf(type), found)) {
        addWithSupertypes(Classes.binaryName(type), missingTypes);
      }
    }
    packages.stream().filter(name -> !addCached(keyOf(name), found)).forEach(missingPackages::add);
    if (!missingTypes.isEmpty() || !missingPackages.isEmpty()) {
      make(List.copyOf(missingTypes), missingPackages, found);
    }
    return List.copyOf(found.values());
  }

  /// An answer will need the supertypes too, and one run of javac is cheaper than several.
  private void addWithSupertypes(String binary, Set<TypeSymbol> missing) throws IOException {
    ClassHeader header = library.classes.has(binary) ? library.classes.header(binary) : null;
    TypeSymbol symbol = header == null ? null : header.symbol();
    if (header != null
        && symbol != null
        && cached(keyOf(symbol.topLevel())) == null
        && missing.add(symbol.topLevel())) {
      for (String supertype : header.supertypes()) {
        addWithSupertypes(supertype, missing);
      }
    }
  }

  private void make(
      List<TypeSymbol> types, List<String> packages, Map<InputFile, StoredModel> found)
      throws IOException {
    Map<TypeSymbol, StoredModel> byType = new HashMap<>();
    Map<String, List<StoredModel>> byPackage = new HashMap<>();
    List<StoredModel> fromSources = new SourceModels(library, program).make(types, packages);
    for (StoredModel model : fromSources) {
      if (model.file().is(InputFile.Kind.JAVA)
          && !model.file().name().equals("package-info.java")) {
        model.items().forEach(item -> putIfType(item, model, byType));
      } else {
        byPackage.computeIfAbsent(model.file().packageName(), name -> new ArrayList<>()).add(model);
      }
    }
    for (StoredModel model :
        ofClassFiles(types.stream().filter(type -> !byType.containsKey(type)).toList())) {
      model.items().forEach(item -> putIfType(item, model, byType));
    }
    for (TypeSymbol type : types) {
      keep(keyOf(type), Stream.ofNullable(byType.get(type)).toList(), found);
    }
    for (String name : packages) {
      keep(keyOf(name), byPackage.getOrDefault(name, List.of()), found);
    }
  }

  private static void putIfType(Item item, StoredModel model, Map<TypeSymbol, StoredModel> byType) {
    if (item instanceof TypeItem type) {
      byType.putIfAbsent(type.symbol(), model);
    }
  }

  /// Models that have only declarations. They are not cached.
  List<StoredModel> ofClassFiles(List<TypeSymbol> types) throws IOException {
    if (types.isEmpty()) {
      return List.of();
    }
    try (Cache.Scratch scratch = program.cache().scratch()) {
      return ClassFileModels.read(
          SourceModels.classPath(library, types, scratch, program.cache()),
          types,
          program.progress().counting("Reading the classes of " + library.label(), types.size()));
    } finally {
      program.progress().show("");
    }
  }

  private static String keyOf(TypeSymbol type) {
    return "type " + type.qualifiedName();
  }

  private static String keyOf(String packageName) {
    return "package " + packageName;
  }

  private boolean addCached(String key, Map<InputFile, StoredModel> found) {
    List<StoredModel> models = cached(key);
    if (models != null) {
      models.forEach(model -> found.putIfAbsent(model.file(), model));
    }
    return models != null;
  }

  private @Nullable List<StoredModel> cached(String key) {
    SoftReference<List<StoredModel>> known = read.get(key);
    List<StoredModel> models = known == null ? null : known.get();
    List<byte[]> parts = models != null ? null : program.cache().read(fileOf(key));
    if (parts != null) {
      models = new ArrayList<>();
      for (byte[] part : parts) {
        StoredModel model = StoredModel.read(part, outlines);
        if (model == null) {
          return null;
        }
        models.add(model);
      }
      read.put(key, new SoftReference<>(models));
    }
    return models;
  }

  private void keep(String key, List<StoredModel> models, Map<InputFile, StoredModel> found)
      throws IOException {
    program.cache().write(fileOf(key), models.stream().map(StoredModel::bytes).toList());
    read.put(key, new SoftReference<>(models));
    models.forEach(model -> found.putIfAbsent(model.file(), model));
  }

  private Path fileOf(String key) {
    return entry.resolve("models").resolve(Cache.fileName(key, ""));
  }
}
