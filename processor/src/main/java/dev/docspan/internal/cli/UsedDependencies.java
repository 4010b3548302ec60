package dev.docspan.internal.cli;

import dev.docspan.internal.api.Report;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.model.Library;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.store.LibraryIndex;
import dev.docspan.internal.store.StoredModel;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/// Tells a build plugin which jars and folders of a class path a site refers to.
final class UsedDependencies {
  private UsedDependencies() {}

  static void find(List<StoredModel> models, List<Path> classPath, Options options, Report report) {
    Set<String> used = new HashSet<>();
    for (StoredModel model : classPath.isEmpty() ? List.<StoredModel>of() : models) {
      used.addAll(model.usedPackages());
    }
    models.forEach(model -> used.remove(model.file().packageName()));
    Set<String> linked = linkedPackages(options);
    for (Path entry : classPath) {
      try {
        Set<String> packages =
            Files.isDirectory(entry) ? inFolder(entry, used) : inJar(entry, used);
        Library library = packages.isEmpty() || Files.isDirectory(entry) ? null : indexIn(entry);
        if (library != null) {
          report.indexedJars.add(entry.toFile());
        }
        if (!packages.isEmpty() && (library == null || library.url().isEmpty())) {
          report.jarsWithoutDocs.add(entry.toFile());
          if (!Collections.disjoint(packages, linked)) {
            report.linkedByOption.add(entry.toFile());
          }
        }
      } catch (IOException e) {
        // It is no jar, or its index is from a newer DocSpan. Its names stay plain text.
      }
    }
  }

  /// The packages for which a `link` gives an address.
  private static Set<String> linkedPackages(Options options) {
    Set<String> packages = new HashSet<>();
    options.linkedSites().forEach(site -> packages.addAll(site.packages().keySet()));
    for (Path jar : options.linkedJars()) {
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        for (ZipEntry index : indexes(zip)) {
          Library library = LibraryIndex.read(zip.getInputStream(index).readAllBytes());
          if (!library.url().isEmpty()) {
            packages.add(library.packageName());
          }
        }
      } catch (IOException e) {
        // Writing the pages reports it.
      }
    }
    return packages;
  }

  private static Set<String> inFolder(Path folder, Set<String> packages) {
    return packages.stream()
        .filter(
            name -> {
              String[] classes =
                  new File(folder.toFile(), PackageSymbol.folder(name))
                      .list((parent, file) -> file.endsWith(".class"));
              return classes != null && classes.length > 0;
            })
        .collect(Collectors.toSet());
  }

  private static Set<String> inJar(Path jar, Set<String> packages) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(".class"))
          .map(name -> name.substring(0, Math.max(0, name.lastIndexOf('/'))).replace('/', '.'))
          .filter(packages::contains)
          .collect(Collectors.toSet());
    }
  }

  private static @Nullable Library indexIn(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      List<? extends ZipEntry> indexes = indexes(zip);
      return indexes.isEmpty()
          ? null
          : LibraryIndex.read(zip.getInputStream(indexes.get(0)).readAllBytes());
    }
  }

  private static List<? extends ZipEntry> indexes(ZipFile zip) {
    return zip.stream()
        .filter(entry -> entry.getName().startsWith(Library.FOLDER) && !entry.isDirectory())
        .toList();
  }
}
