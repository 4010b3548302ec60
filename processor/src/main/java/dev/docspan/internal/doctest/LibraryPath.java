package dev.docspan.internal.doctest;

import dev.docspan.internal.config.ClassPaths;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/// Where the library is. Its named modules, all that they require, and the providers of their
/// services stay modules: an example then sees only what they export, and their services work.
public record LibraryPath(List<Path> classPath, List<Path> modulePath, Set<String> modules) {
  /// Sorts the entries of a class path, given the modules that the site documents.
  public static LibraryPath of(String classPath, Set<String> documented) throws IOException {
    List<Path> entries = ClassPaths.entries(classPath);
    Map<String, Map.Entry<Path, ModuleDescriptor>> found = new HashMap<>();
    for (Path entry : documented.isEmpty() ? List.<Path>of() : entries) {
      ModuleDescriptor module = moduleAt(entry);
      if (module != null) {
        found.putIfAbsent(module.name(), Map.entry(entry, module));
      }
    }
    Map<String, Path> modules = new TreeMap<>();
    Deque<String> wanted = new ArrayDeque<>(documented);
    while (!wanted.isEmpty()) {
      String name = wanted.remove();
      Map.Entry<Path, ModuleDescriptor> module = found.remove(name);
      if (module != null) {
        modules.put(name, module.getKey());
        module.getValue().requires().forEach(required -> wanted.add(required.name()));
        // An automatic module's services are found on the class path.
        found.values().stream()
            .map(Map.Entry::getValue)
            .filter(other -> !other.isAutomatic() && provides(other, module.getValue().uses()))
            .forEach(provider -> wanted.add(provider.name()));
      }
    }
    entries.removeAll(modules.values());
    return new LibraryPath(entries, List.copyOf(modules.values()), modules.keySet());
  }

  private static boolean provides(ModuleDescriptor module, Set<String> services) {
    return module.provides().stream().anyMatch(provided -> services.contains(provided.service()));
  }

  private static @Nullable ModuleDescriptor moduleAt(Path entry) {
    try {
      return Files.isRegularFile(entry) || Files.exists(entry.resolve("module-info.class"))
          ? ModuleFinder.of(entry).findAll().stream()
              .map(ModuleReference::descriptor)
              .findFirst()
              .orElse(null)
          : null;
    } catch (java.lang.module.FindException notAModule) {
      return null;
    }
  }
}
