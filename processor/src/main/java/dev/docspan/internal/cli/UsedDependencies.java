package dev.docspan.internal.cli;

import dev.docspan.internal.api.Report;
import dev.docspan.internal.model.Library;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.store.LibraryIndex;
import dev.docspan.internal.store.StoredModel;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/// Tells a build plugin which jars of a class path a site refers to.
final class UsedDependencies {
  private UsedDependencies() {}

  static void find(List<StoredModel> models, List<Path> classPath, Report report) {
    Set<String> folders = new HashSet<>();
    for (StoredModel model : classPath.isEmpty() ? List.<StoredModel>of() : models) {
      model.usedPackages().forEach(name -> folders.add(PackageSymbol.folder(name)));
    }
    models.forEach(model -> folders.remove(PackageSymbol.folder(model.file().packageName())));
    classPath.stream()
        .filter(Files::isRegularFile)
        .forEach(jar -> describe(jar.toFile(), folders, report));
  }

  private static void describe(File jar, Set<String> folders, Report report) {
    try (ZipFile zip = new ZipFile(jar)) {
      if (zip.stream()
          .map(ZipEntry::getName)
          .anyMatch(
              name ->
                  name.endsWith(".class")
                      && folders.contains(name.substring(0, name.lastIndexOf('/') + 1)))) {
        ZipEntry index =
            zip.stream()
                .filter(entry -> entry.getName().startsWith(Library.FOLDER) && !entry.isDirectory())
                .findFirst()
                .orElse(null);
        Library library =
            index == null ? null : LibraryIndex.read(zip.getInputStream(index).readAllBytes());
        if (library != null) {
          report.indexedJars.add(jar);
        }
        if (library == null || library.url().isEmpty()) {
          report.jarsWithoutDocs.add(jar);
        }
      }
    } catch (IOException e) {
      // It is no jar, or its index is from a newer DocSpan. Its names stay plain text.
    }
  }
}
