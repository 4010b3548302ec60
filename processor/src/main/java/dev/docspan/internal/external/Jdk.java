package dev.docspan.internal.external;

import dev.docspan.internal.model.TypeSymbol;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// The API of the JDK that runs the compile: which packages it has, and which types they hold.
public final class Jdk {
  /// The version of the JDK that runs DocSpan.
  public static final int RUNNING = Runtime.version().feature();

  private final SortedMap<String, String> modules = new TreeMap<>();
  private final Map<String, Set<String>> typeNames = new HashMap<>();

  public Jdk() {
    for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
      String name = module.descriptor().name();
      for (ModuleDescriptor.Exports exports : module.descriptor().exports()) {
        if (!exports.isQualified() && isDocumented(name)) {
          modules.put(exports.source(), name);
        }
      }
    }
  }

  /// Whether a module of the JDK is part of its API.
  public static boolean isDocumented(String module) {
    return (module.startsWith("java.") || module.startsWith("jdk."))
        && !module.startsWith("jdk.unsupported")
        && !module.startsWith("jdk.internal");
  }

  /// Whether it is one of the JDK's unchecked exceptions.
  public static boolean isUnchecked(TypeSymbol type) {
    Class<?> found = classOf(type);
    return found != null
        && (RuntimeException.class.isAssignableFrom(found) || Error.class.isAssignableFrom(found));
  }

  /// Null if the running JDK has no such class. It is not initialized.
  static @Nullable Class<?> classOf(TypeSymbol type) {
    try {
      return Class.forName(
          type.packageName() + "." + type.name().replace('.', '$'),
          false,
          ClassLoader.getPlatformClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      return null;
    }
  }

  /// The module of each documented package.
  SortedMap<String, String> modules() {
    return modules;
  }

  /// The module of a documented package, or null if the JDK has no such package.
  public @Nullable String moduleOf(String packageName) {
    return modules.get(packageName);
  }

  /// The most commonly used first.
  public List<String> packages() {
    return modules.keySet().stream()
        .sorted(Comparator.comparing(name -> !"java.base".equals(modules.get(name))))
        .toList();
  }

  public boolean hasModule(String name) {
    return name.equals("java.se") || modules.containsValue(name);
  }

  /// The packages of `java.base` that have a top-level class of this name.
  public List<String> basePackagesWith(String simpleName) {
    return modules.keySet().stream()
        .filter(
            name -> "java.base".equals(modules.get(name)) && typeNames(name).contains(simpleName))
        .toList();
  }

  /// The simple names of a package's top-level classes, public or not.
  public Set<String> typeNames(String packageName) {
    return modules.containsKey(packageName)
        ? typeNames.computeIfAbsent(packageName, this::list)
        : Set.of();
  }

  private Set<String> list(String packageName) {
    Path folder =
        FileSystems.getFileSystem(URI.create("jrt:/"))
            .getPath("/modules", modules.get(packageName), packageName.replace('.', '/'));
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.endsWith(".class") && !name.contains("$"))
          .map(name -> name.replace(".class", ""))
          .collect(Collectors.toCollection(TreeSet::new));
    } catch (IOException e) {
      // These names only serve suggestions.
      return Set.of();
    }
  }
}
