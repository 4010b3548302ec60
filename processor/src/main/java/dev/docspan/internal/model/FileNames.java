package dev.docspan.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/// Keeps a page's name within what file systems allow. A class that is compiled into memory or a
/// jar can have a longer one.
public final class FileNames {
  private static final int MAX_BYTES = 255 - ".html".length();

  private FileNames() {}

  /// The name itself if it fits, else its start and its hash.
  public static String fit(String name) {
    return name.length() * 3 <= MAX_BYTES || name.getBytes(UTF_8).length <= MAX_BYTES
        ? name
        : name.substring(0, name.offsetByCodePoints(0, 50))
            + "-"
            + HexFormat.of().toHexDigits(name.hashCode());
  }
}
