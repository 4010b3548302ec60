package dev.docspan.maven;

import static java.util.stream.Collectors.toList;

import dev.docspan.internal.api.Releases;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.maven.artifact.versioning.ComparableVersion;

/// Fetches the releases of a module that the `baseline` option names by their versions alone.
final class Baselines {
  private Baselines() {}

  private static boolean isVersion(Setting setting) {
    return setting.option() == Option.BASELINE && setting.path() == null;
  }

  private static List<String> versions(List<Setting> options) {
    return options.stream()
        .filter(Baselines::isVersion)
        .flatMap(setting -> Pattern.compile("\\s*,\\s*").splitAsStream(setting.value()))
        .filter(version -> !version.isEmpty())
        .distinct()
        .sorted(Comparator.comparing(ComparableVersion::new))
        .collect(toList());
  }

  private static Releases releases(Settings module, List<Setting> options) {
    return new Releases(
        module.name(),
        module.pom.isParent() ? Collections.emptyList() : versions(options),
        version -> new Repositories(module).fetchRelease("", version));
  }

  /// The module's options, with a jar for each baseline.
  static List<Setting> withJars(Settings module) {
    List<Setting> options = module.all();
    Releases releases = releases(module, options);
    releases.warnings.forEach(module.build::warnOnce);
    options.removeIf(Baselines::isVersion);
    options.addAll(releases.settings);
    return options;
  }

  /// A module that lacks a release is new, but a version that all modules lack is a mistake.
  static void warnOfUnknown(List<Settings> modules) {
    Set<String> unknown = new LinkedHashSet<>();
    modules.forEach(module -> unknown.addAll(versions(module.all())));
    modules.forEach(module -> unknown.removeAll(releases(module, module.all()).found));
    unknown.forEach(version -> Output.warn(Releases.nowhere(version)));
  }
}
