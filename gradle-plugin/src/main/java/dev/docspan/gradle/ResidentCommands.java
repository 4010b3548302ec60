package dev.docspan.gradle;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gradle.api.GradleException;

/// Runs a command of the core in this JVM, with the classes that earlier compiles have loaded.
final class ResidentCommands {
  private ResidentCommands() {}

  static CommandResult run(Set<File> classPath, List<String> arguments) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (File entry : classPath) {
      urls.add(entry.toURI().toURL());
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Thread thread = Thread.currentThread();
    ClassLoader context = thread.getContextClassLoader();
    try (URLClassLoader fresh =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Object resident =
          fresh
              .loadClass("dev.docspan.internal.resident.ResidentClasses")
              .getMethod("loader")
              .invoke(null);
      // There is none if extensions need the classes of their own loader.
      ClassLoader loader = resident == null ? fresh : (ClassLoader) resident;
      thread.setContextClassLoader(loader);
      Object exitCode =
          loader
              .loadClass("dev.docspan.internal.cli.Commands")
              .getMethod("run", PrintWriter.class, PrintWriter.class, String[].class)
              .invoke(
                  null,
                  new PrintWriter(out),
                  new PrintWriter(err),
                  arguments.toArray(String[]::new));
      return new CommandResult((Integer) exitCode, out.toString(), err.toString());
    } catch (ReflectiveOperationException e) {
      throw new GradleException("DocSpan cannot run its `" + arguments.get(0) + "` command", e);
    } finally {
      thread.setContextClassLoader(context);
    }
  }
}
