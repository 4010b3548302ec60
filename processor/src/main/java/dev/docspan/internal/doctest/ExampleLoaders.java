package dev.docspan.internal.doctest;

import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/// Loads the library anew for each example, so that its static state is fresh.
final class ExampleLoaders {
  private static final String SERVICES = "META-INF/services/";

  private final List<URL> classPath = new ArrayList<>();
  private final ModuleFinder modulePath;
  private final List<String> modules;
  private @Nullable Configuration resolved;

  ExampleLoaders(List<String> classPath, List<String> modulePath, List<String> modules)
      throws IOException {
    for (String entry : classPath) {
      this.classPath.add(Path.of(entry).toUri().toURL());
    }
    this.modulePath = ModuleFinder.of(modulePath.stream().map(Path::of).toArray(Path[]::new));
    this.modules = modules;
  }

  Fresh fresh(Map<String, byte[]> example) {
    Bridge bridge = new Bridge();
    URLClassLoader plain = new URLClassLoader(classPath.toArray(URL[]::new), bridge);
    if (modules.isEmpty()) {
      return new Fresh(plain, plain, bridge, example);
    }
    if (resolved == null) {
      resolved = ModuleLayer.boot().configuration().resolve(modulePath, ModuleFinder.of(), modules);
    }
    ModuleLayer layer = ModuleLayer.boot().defineModulesWithOneLoader(resolved, plain);
    for (Module module : layer.modules()) {
      module.getPackages().forEach(name -> bridge.packages.put(name, module));
    }
    return new Fresh(layer.findLoader(modules.get(0)), plain, bridge, example);
  }

  /// Gives the library all of the JDK and nothing of DocSpan, and lets the class path see the
  /// modules, as it does when `java` is given both.
  ///
  /// Some of the JDK's modules belong to the system class loader, and `ServiceLoader` finds their
  /// providers only if that loader is among the parents. It also has DocSpan's jar, so no search
  /// for a class or a resource is simply passed on to it.
  private static final class Bridge extends ClassLoader {
    private final Map<String, Module> packages = new HashMap<>();
    // The services that `ServiceLoader` has looked for. It asks on the example's threads.
    private final Set<String> services = ConcurrentHashMap.newKeySet();

    Bridge() {
      super(getSystemClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      try {
        // The platform loader finds the classes of all the JDK's modules, whoever defines them.
        return getPlatformClassLoader().loadClass(name);
      } catch (ClassNotFoundException notInJdk) {
        return findClass(name);
      }
    }

    @Override
    public @Nullable URL getResource(String name) {
      try {
        Enumeration<URL> found = getResources(name);
        return found.hasMoreElements() ? found.nextElement() : null;
      } catch (IOException e) {
        return null;
      }
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      if (name.startsWith(SERVICES)) {
        services.add(name.substring(SERVICES.length()));
      }
      List<URL> found = Collections.list(getPlatformClassLoader().getResources(name));
      if (found.isEmpty()) {
        found = Collections.list(getSystemResources(name));
        found.removeIf(url -> !url.getProtocol().equals("jrt"));
      }
      return Collections.enumeration(found);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      Module module = packages.get(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
      Class<?> found = module == null ? null : Class.forName(module, name);
      if (found == null) {
        throw new ClassNotFoundException(name);
      }
      return found;
    }
  }

  /// The loader of one example's classes.
  static final class Fresh extends ClassLoader implements AutoCloseable {
    private final URLClassLoader plain;
    private final Bridge bridge;
    private final Map<String, byte[]> classes;

    private Fresh(
        ClassLoader library, URLClassLoader plain, Bridge bridge, Map<String, byte[]> classes) {
      super(library);
      this.plain = plain;
      this.bridge = bridge;
      this.classes = classes;
    }

    /// Whether the JDK may have kept a provider of the library's, as it does a JDBC driver. It
    /// would not look again, so a later example could not use its own.
    boolean mayBeKeptByJdk() {
      return bridge.services.stream().anyMatch(service -> provides(service) && isInJdk(service));
    }

    private boolean provides(String service) {
      return plain.findResource(SERVICES + service) != null
          || bridge.packages.values().stream()
              .flatMap(module -> module.getDescriptor().provides().stream())
              .anyMatch(provided -> provided.service().equals(service));
    }

    private static boolean isInJdk(String type) {
      return ModuleLayer.boot().modules().stream()
          .anyMatch(module -> Class.forName(module, type) != null);
    }

    /// The example's own classes come first: in the unnamed package the library may have their
    /// names.
    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      byte[] bytes = classes.get(name);
      if (bytes == null) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
    }

    @Override
    public void close() throws IOException {
      plain.close();
    }
  }
}
