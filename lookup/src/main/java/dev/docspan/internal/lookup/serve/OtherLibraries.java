package dev.docspan.internal.lookup.serve;

import dev.docspan.internal.lookup.library.Catalogue;
import dev.docspan.internal.lookup.library.Excerpt;
import dev.docspan.internal.lookup.library.Library;
import dev.docspan.internal.lookup.library.ProjectLibrary;
import dev.docspan.internal.lookup.library.Tier;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.Artifact;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.StoredOrigin;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/// The libraries of a served site beside the project's own code.
///
/// Pages link to all of them, but one is read only when a page of it is asked for. The JDK is too
/// large for that, so it is read a package at a time.
final class OtherLibraries {
  private final Catalogue catalogue;
  private final Map<String, List<Library>> homes = new LinkedHashMap<>();
  private final Set<Object> read = ConcurrentHashMap.newKeySet();
  private final Map<Library, Map<InputFile, StoredModel>> models = new ConcurrentHashMap<>();

  OtherLibraries(Catalogue catalogue) throws IOException {
    this.catalogue = catalogue;
    for (Library library : catalogue.libraries()) {
      for (String name :
          library instanceof ProjectLibrary ? Set.<String>of() : library.packages()) {
        homes.computeIfAbsent(name, key -> new ArrayList<>(1)).add(library);
      }
    }
  }

  /// The libraries that the site is about: those that were asked for, or else `java.base`.
  List<Library> subjects() {
    List<Library> subjects = catalogue.in(Tier.SUBJECT);
    return subjects.isEmpty() && catalogue.in(Tier.DIRECT).isEmpty()
        ? catalogue.in(Tier.JDK).subList(0, 1)
        : subjects.stream().filter(library -> !(library instanceof ProjectLibrary)).toList();
  }

  /// The text of an `element-list` with all their packages. Without its sources the JDK is left
  /// out, as its published docs are better than pages without comments.
  String elementList() throws IOException {
    boolean hasJdk = catalogue.in(Tier.JDK).get(0).hasSource(text -> true);
    StringJoiner list = new StringJoiner("\n");
    homes.forEach(
        (name, libraries) -> {
          String module = libraries.get(0).module();
          if (name.codePoints().allMatch(c -> c == '.' || Character.isJavaIdentifierPart(c))
              && (module.isEmpty() || hasJdk)) {
            list.add("module:" + module).add(name);
          }
        });
    return list.toString();
  }

  /// Reads all of a library. Returns false if that has been done.
  boolean read(Library library) throws IOException {
    if (read.contains(library)) {
      return false;
    }
    add(library, library.allModels());
    return read.add(library);
  }

  /// Reads what a file of the site is made from. Returns whether there was anything to read.
  boolean readFor(String path) throws IOException {
    String name = packageOf(path);
    boolean changed = false;
    for (Library library : homes.getOrDefault(name, List.of())) {
      if (library.module().isEmpty()) {
        changed |= read(library);
      } else if (!read.contains(library) && !read.contains(name)) {
        List<StoredModel> own = library.modelsOf(name);
        Excerpt excerpt = new Excerpt(catalogue);
        excerpt.put(library, own);
        excerpt.add(
            library,
            own.stream()
                .flatMap(model -> model.items().stream())
                .filter(item -> item instanceof TypeItem && Access.PROTECTED.admits(item))
                .map(item -> (TypeSymbol) item.symbol())
                .toList());
        excerpt.models().forEach(model -> add(excerpt.homeOf(model), List.of(model)));
        changed |= read.add(name);
      }
    }
    return changed;
  }

  /// The path that a page of the JDK has here, if `path` lacks the module's folder; else null.
  @Nullable String inModule(String path) {
    String name = packageOf(path);
    String module = homes.containsKey(name) ? homes.get(name).get(0).module() : "";
    return !module.isEmpty() && path.startsWith(name.replace('.', '/') + "/")
        ? module + "/" + path
        : null;
  }

  private static String packageOf(String path) {
    return path.replaceFirst("^(src-html|site-data)/", "")
        .replaceFirst("^(java|jdk)\\.[^/]*/", "")
        .replaceFirst("/?((class-use|doc-files)/.*|[^/]*)$", "")
        .replace('/', '.');
  }

  private void add(Library library, List<StoredModel> more) {
    String dependency = subjects().contains(library) ? "" : library.label();
    Map<InputFile, StoredModel> known =
        models.computeIfAbsent(library, key -> new ConcurrentHashMap<>());
    for (StoredModel model : more) {
      known.put(
          model.file(),
          model.with(
              new StoredOrigin(
                  null,
                  List.of(),
                  List.of(),
                  null,
                  false,
                  StoredOrigin.UNSTATED,
                  0,
                  Map.of(),
                  "",
                  dependency,
                  Artifact.NONE)));
    }
  }

  /// What has been read, the nearest library first.
  List<StoredModel> models() {
    return catalogue.libraries().stream()
        .flatMap(library -> models.getOrDefault(library, Map.of()).values().stream())
        .toList();
  }
}
