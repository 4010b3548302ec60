package dev.docspan.internal.text;

import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.maven.artifact.versioning.ComparableVersion;

/// Reads and orders the versions of a library.
public final class Versions {
  /// Maven's order, in which `2.0-rc1` comes before `2.0`, and `2.10` after `2.9`. What stands
  /// before the first digit, such as `v` or `release-`, does not count.
  public static final Comparator<String> ORDER =
      Comparator.comparing(
          version -> new ComparableVersion(version.replaceFirst("^\\D+(?=\\d)", "")));

  private static final Pattern NUMBERS =
      Pattern.compile("\\d{4}(?:-\\d\\d){1,2}+(?![\\d.])|\\d{1,9}+(?:\\.\\d{1,9}+)*+");

  private Versions() {}

  /// Each date, and each run of numbers and dots in a text: `3.0` and `2.4` in "3.0, as `run` since
  /// 2.4".
  public static List<String> numbersIn(String text) {
    return NUMBERS.matcher(text).results().map(MatchResult::group).toList();
  }

  /// A version as an `@since` gives it: `33.5.0` for `33.5.0-jre`, and `2.0` for `2.0-SNAPSHOT`.
  public static String plain(String version) {
    return numbersIn(version).stream().findFirst().orElse(version);
  }
}
