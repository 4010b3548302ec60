package dev.docspan.maven;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.jar.JarFile;

/// `docspan.jar`, which is a dependency of this plugin.
final class CoreJar {
  private CoreJar() {}

  /// None of its classes is loaded for this.
  static Path file() throws IOException {
    String url =
        String.valueOf(
            CoreJar.class.getClassLoader().getResource("dev/docspan/DocSpanPlugin.class"));
    if (!url.startsWith("jar:")) {
      throw new IOException("the DocSpan plugin cannot find its docspan.jar");
    }
    return Paths.get(URI.create(url.substring("jar:".length(), url.lastIndexOf("!/"))));
  }

  static String version() throws IOException {
    try (JarFile jar = new JarFile(file().toFile())) {
      return jar.getManifest().getMainAttributes().getValue("Implementation-Version");
    }
  }
}
