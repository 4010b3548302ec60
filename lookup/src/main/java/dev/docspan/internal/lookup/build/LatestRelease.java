package dev.docspan.internal.lookup.build;

import dev.docspan.internal.text.Versions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/// Chooses the version that people mean by "the latest release".
final class LatestRelease {
  private static final Pattern PREVIEW =
      Pattern.compile(
          "(?i).*(?<![a-z])(alpha|beta|rc|cr|ea|dev|pre|preview|milestone|[abm](?=\\d))(?![a-z]).*");

  private final List<String> finished = new ArrayList<>();
  private final List<String> previews = new ArrayList<>();

  /// Takes one repository's versions.
  ///
  /// @param newest the one that was published last, if the repository says
  void add(List<String> versions, @Nullable String newest) {
    for (String version : versions) {
      // An old library may have a date as a version, which would be the highest for ever.
      boolean isOldDate =
          version.matches("\\d{8}.*") && newest != null && !newest.matches("\\d{8}.*");
      if (!version.endsWith("SNAPSHOT") && !isOldDate) {
        (PREVIEW.matcher(version).matches() ? previews : finished).add(version);
      }
    }
  }

  /// The highest that is no preview, or else the highest.
  Optional<String> get() {
    return (finished.isEmpty() ? previews : finished).stream().max(Versions.ORDER);
  }
}
