package dev.docspan.internal.lookup.cache;

import dev.docspan.internal.text.OwnJar;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;

/// What all parts of one command share.
public record Program(Cache cache, Progress progress) {
  /// The jar that has this class, or else its folder.
  public static Path jar() {
    try {
      return Path.of(Program.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /// `caches` is DocSpan's folder among the user's caches.
  public static Program of(Path caches, Progress progress) {
    File own = jar().toFile();
    return new Program(
        new Cache(
            caches.resolve("lookup"),
            OwnJar.build() + " " + own.length() + " " + own.lastModified()),
        progress);
  }
}
