package dev.docspan.internal.resident;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.time.Duration;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/// A class loader for DocSpan's jar that outlives a compile.
///
/// javac makes a new loader for its processor path in each compile, so in a build tool's JVM
/// DocSpan would start cold every time. The loaders of two compiles share no class of DocSpan's, so
/// this one is handed from one to the next as the context loader of an idle thread, which is found
/// by its name.
public final class ResidentClasses {
  /// The first argument of the javac plugin, by which a build plugin asks for this.
  public static final String ARGUMENT = "resident";

  private static final Duration IDLE_LIMIT = Duration.ofHours(1);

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
    } catch (IOException | URISyntaxException | IllegalArgumentException e) {
      return null;
    }
  }

  private static boolean hasProcessor(ClassLoader loader) throws IOException {
    return Collections.list(
            loader.getResources("META-INF/services/javax.annotation.processing.Processor"))
        .stream()
        .anyMatch(service -> service.toString().matches(".*docspan[^/]*apt[^/]*!.*"));
  }

  private static ClassLoader loaderOf(Path jar) throws IOException {
    String name =
        ("docspan-classes " + jar + " " + Files.size(jar) + " " + Files.getLastModifiedTime(jar))
            .intern();
    // An interned string is the one monitor that the classes of all loaders can reach.
    synchronized (name) {
      for (Thread thread : Thread.getAllStackTraces().keySet()) {
        if (thread.getName().equals(name)) {
          thread.interrupt();
          return thread.getContextClassLoader();
        }
      }
      URLClassLoader loader =
          new URLClassLoader(
              "docspan", new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
      try {
        // The thread runs that loader's copy of the class, and so does not keep this compile's
        // loader alive.
        Runnable idle =
            (Runnable) loader.loadClass(Idle.class.getName()).getConstructor().newInstance();
        Thread holder = new Thread(null, idle, name, 0, false);
        holder.setContextClassLoader(loader);
        holder.setDaemon(true);
        holder.start();
      } catch (ReflectiveOperationException e) {
        throw new IOException(e);
      }
      return loader;
    }
  }

  /// Waits until no compile has asked for the loader for a while. Each that asks interrupts it.
  public static final class Idle implements Runnable {
    @Override
    public void run() {
      while (true) {
        try {
          Thread.sleep(IDLE_LIMIT.toMillis());
          return;
        } catch (InterruptedException used) {
          // The wait starts again.
        }
      }
    }
  }
}
