package dev.docspan.internal.site;

import dev.docspan.internal.index.ModuleEntry;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.FileNames;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.urls.Urls;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/// The paths that javadoc would give a file of the site, beside the one that it has.
final class OtherPaths {
  private final SiteIndex index;
  private final NavigableMap<String, SiteFile> files;
  private final SortedMap<String, String> found = new TreeMap<>();

  private OtherPaths(SiteIndex index, NavigableMap<String, SiteFile> files) {
    this.index = index;
    this.files = files;
  }

  /// Each other path, with the one of `files` that it stands for.
  static SortedMap<String, String> of(SiteIndex index, NavigableMap<String, SiteFile> files) {
    OtherPaths paths = new OtherPaths(index, files);

    // The overview refers to these too, and does so from the site's root.
    index
        .modules()
        .forEach(
            module -> paths.addFolder("doc-files/", module.name() + "/doc-files/", name -> true));
    Set<String> late =
        index.modules().stream()
            .filter(paths::isLate)
            .map(ModuleEntry::name)
            .collect(Collectors.toSet());
    for (PackageEntry entry : index.ownPackages()) {
      paths.addSourcesOfTypes(entry, entry.folder());
      if (!entry.folderModule().equals(entry.module())) {
        paths.addPackage(entry, InputFile.folder(entry.module(), entry.name()));
      } else if (late.contains(entry.module())) {
        paths.addPackage(entry, InputFile.folder("", entry.name()));
      }
    }
    return paths.found;
  }

  /// Whether the descriptor lies apart from the classes, so that javadoc may not have seen it.
  private boolean isLate(ModuleEntry module) {
    return module.info() instanceof StoredModel descriptor
        && (descriptor.origin().namedByOption()
            || index.packages().stream()
                .filter(entry -> entry.module().equals(module.name()))
                .flatMap(entry -> entry.types().stream())
                .noneMatch(
                    type ->
                        type.file() instanceof StoredModel file
                            && file.origin().tree().equals(descriptor.origin().tree())));
  }

  private void addPackage(PackageEntry entry, String other) {
    addFolder(
        other,
        entry.folder(),
        name ->
            name.startsWith("doc-files/")
                || (name.endsWith(".html")
                    && (name.startsWith("class-use/") || !name.contains("/"))));
    addSourcesOfTypes(entry, other);
  }

  private void addFolder(String other, String folder, Predicate<String> wanted) {
    for (String path : files.subMap(folder, folder + Character.MAX_VALUE).keySet()) {
      String name = path.substring(folder.length());
      if (wanted.test(name)) {
        add(other + name, path);
      }
    }
  }

  /// javadoc has a source page for each type, where DocSpan has one for each file.
  private void addSourcesOfTypes(PackageEntry entry, String folder) {
    for (TypeEntry type : entry.shownTypes()) {
      add(
          Urls.SOURCES + folder + FileNames.fit(type.symbol().name()) + ".html",
          Urls.sourcePage(index, type.file().file()));
    }
  }

  private void add(String other, String path) {
    if (files.containsKey(path) && !files.containsKey(other)) {
      found.putIfAbsent(other, path);
    }
  }
}
