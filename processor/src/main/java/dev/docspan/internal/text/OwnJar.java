package dev.docspan.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.security.CodeSource;

/// DocSpan's own jar.
public final class OwnJar {
  private static final String BUILD =
      OwnJar.class.getPackage().getImplementationVersion() + " " + file().length();

  private OwnJar() {}

  /// Tells this build of DocSpan from others.
  public static String build() {
    return BUILD;
  }

  /// The jar, or whatever else DocSpan's classes come from.
  public static File file() {
    CodeSource code = OwnJar.class.getProtectionDomain().getCodeSource();
    return new File(
        code == null
            ? ""
            : URLDecoder.decode(
                code.getLocation()
                    .getPath()
                    .replace("+", "%2B")
                    .replaceAll("%(?!\\p{XDigit}{2})", "%25"),
                UTF_8));
  }

  /// Reads a file of the jar.
  public static byte[] resource(String path) {
    try {
      URLConnection connection =
          requireNonNull(OwnJar.class.getResource(path), path).openConnection();
      // The JVM's cache of open jars is shared with other compiles, which close what is in it.
      connection.setUseCaches(false);
      try (InputStream in = connection.getInputStream()) {
        return in.readAllBytes();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
