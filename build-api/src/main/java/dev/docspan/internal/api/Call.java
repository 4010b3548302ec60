package dev.docspan.internal.api;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;

/// A command of the core, with the jars that it runs on.
final class Call implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String ENTRY = "dev.docspan.internal.cli.PluginCommands";

  private final ArrayList<File> jars;
  private final String[] command;

  /// @param jars `docspan.jar`, and then the extensions with what they need
  Call(List<File> jars, String[] command) {
    this.jars = new ArrayList<>(jars);
    this.command = command.clone();
  }

  File coreJar() {
    return jars.get(0);
  }

  /// The start of a message that says that it has not run.
  String failure() {
    return "DocSpan could not run `" + command[0] + "`";
  }

  /// Runs it in this JVM. Returns the bytes of its [Report].
  byte[] run() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (File jar : jars) {
      urls.add(jar.toURI().toURL());
    }
    Thread thread = Thread.currentThread();
    ClassLoader context = thread.getContextClassLoader();
    try (URLClassLoader fresh =
        new URLClassLoader(
            urls.toArray(new URL[0]), ClassLoader.getSystemClassLoader().getParent())) {
      Object resident =
          fresh
              .loadClass("dev.docspan.internal.resident.ResidentClasses")
              .getMethod("loader")
              .invoke(null);
      // There is none if extensions need the classes of their own loader.
      ClassLoader loader = resident == null ? fresh : (ClassLoader) resident;
      thread.setContextClassLoader(loader);
      return (byte[])
          loader.loadClass(ENTRY).getMethod("run", String[].class).invoke(null, (Object) command);
    } catch (ReflectiveOperationException e) {
      throw new IOException(failure(), e);
    } finally {
      thread.setContextClassLoader(context);
    }
  }
}
