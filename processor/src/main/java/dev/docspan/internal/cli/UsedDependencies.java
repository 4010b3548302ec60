package dev.docspan.internal.cli;

import dev.docspan.internal.model.Library;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.store.LibraryIndex;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredModel;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/// The `used-dependencies` command, for the Maven and Gradle plugins alone. It prints a line for
/// each jar of a class path that a site refers to:
///
/// - `index JAR` if the jar has a DocSpan index, for `link=JAR`;
/// - `docs JAR` if it does not say where its docs are, so that the plugin should look for them.
final class UsedDependencies {
  private UsedDependencies() {}

  static int run(Path site, List<Path> classPath, PrintWriter out) throws IOException {
    Set<String> folders = new HashSet<>();
    Collection<StoredModel> models = Store.readOnly(site).models();
    models.forEach(
        model -> model.usedPackages().forEach(name -> folders.add(PackageSymbol.folder(name))));
    models.forEach(model -> folders.remove(PackageSymbol.folder(model.file().packageName())));
    for (Path jar : classPath) {
      if (Files.isRegularFile(jar)) {
        describe(jar, folders, out);
      }
    }
    return Commands.FINE;
  }

  private static void describe(Path jar, Set<String> folders, PrintWriter out) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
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
          out.println("index " + jar);
        }
        if (library == null || library.url().isEmpty()) {
          out.println("docs " + jar);
        }
      }
    } catch (IOException e) {
      // It is no jar, or its index is from a newer DocSpan. Its names stay plain text.
    }
  }
}
