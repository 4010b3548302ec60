package dev.docspan.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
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
}
