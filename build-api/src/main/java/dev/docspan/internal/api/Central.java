package dev.docspan.internal.api;

import java.util.regex.Pattern;

/// What the plugins know of Maven Central, and of javadoc.io, which serves its javadoc jars.
public final class Central {
  private static final Pattern DOWNLOADS =
      Pattern.compile("https://repo1?\\.maven\\.(apache\\.)?org/maven2/?");
  // Central's own gates, and those of the foundations whose releases are copied to it.
  private static final Pattern UPLOADS =
      Pattern.compile(
          "https?://((\\w+\\.)?oss\\.sonatype\\.org|([\\w-]+\\.)?central\\.sonatype\\.com|repository\\.apache\\.org)(/.*)?");

  private Central() {}

  /// Whether artifacts that are downloaded from this repository are Central's.
  public static boolean isDownloadUrl(String url) {
    return DOWNLOADS.matcher(url).matches();
  }

  /// Whether what is deployed to this repository goes to Central.
  public static boolean isUploadUrl(String url) {
    return UPLOADS.matcher(url).matches();
  }

  /// The address of an artifact's docs. A snapshot has none, so it gets that of the latest release.
  public static String docsOf(String group, String name, String version) {
    return String.join(
        "/",
        "https://javadoc.io/doc",
        group,
        name,
        version.endsWith("-SNAPSHOT") ? "latest" : version,
        "");
  }
}
