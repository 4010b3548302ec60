package dev.docspan.internal.resident;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Collections;
import javax.management.JMException;
import org.jspecify.annotations.Nullable;

/// A class loader for DocSpan's jar that outlives a compile.
///
/// javac makes a new loader for its processor path in each compile, so in a build tool's JVM
/// DocSpan would start cold every time. Between compiles this one has no thread and no open file.
public final class ResidentClasses {

  private ResidentClasses() {}

  /// The lasting loader of the jar that this class is from. Null if the compile needs the classes
  /// of its own loader, because extensions or DocSpan's annotation processor use them too.
  public static @Nullable ClassLoader loader() {
    ClassLoader own = ResidentClasses.class.getClassLoader();
    CodeSource code = ResidentClasses.class.getProtectionDomain().getCodeSource();
    try {
      if (code == null
          || own == null
          || own.getResource("META-INF/services/dev.docspan.spi.Extension") != null
          || hasProcessor(own)) {
        return null;
      }
      Path jar = Path.of(code.getLocation().toURI());
      return Files.isRegularFile(jar) ? loaderOf(jar) : null;
    } catch (Exception e) {
      // The compile's own classes serve as well, only slower.
      return null;
    }
  }

  /// Whether this class is from that lasting loader.
  public static boolean isResident() {
    // That loader's own class is from yet another loader.
    ClassLoader own = ResidentClasses.class.getClassLoader();
    return own != null && own.getClass().getName().equals(JarClassLoader.class.getName());
  }

  private static boolean hasProcessor(ClassLoader loader) throws IOException {
    return Collections.list(
            loader.getResources("META-INF/services/javax.annotation.processing.Processor"))
        .stream()
        .anyMatch(service -> service.toString().matches(".*docspan[^/]*apt[^/]*!.*"));
  }

  private static ClassLoader loaderOf(Path jar)
      throws IOException, JMException, ReflectiveOperationException {
    String name = (jar + " " + Files.size(jar) + " " + Files.getLastModifiedTime(jar)).intern();
    // An interned string is the one monitor that the classes of all loaders can reach.
    synchronized (name) {
      ClassLoader loader = KeptLoaders.get(name);
      if (loader == null) {
        loader = newLoader(jar);
        KeptLoaders.put(name, loader);
      }
      return loader;
    }
  }

  /// A loader keeps the loader of its own class alive, so that is not the compile's. Before JDK 24
  /// the first compile's stays all the same, as a `URLClassLoader` remembers the code that made it.
  private static ClassLoader newLoader(Path jar) throws IOException, ReflectiveOperationException {
    try (URLClassLoader starter =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
      // This loads the nested classes too, while the starter is open. The first is the outer one.
      Class<?> type = starter.loadClass(JarClassLoader.class.getName()).getNestMembers()[0];
      return (ClassLoader) type.getConstructor(Path.class).newInstance(jar);
    }
  }
}
