package dev.docspan.internal.api;

import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/// Turns the versions that `baseline` names into the jars of one module's releases.
public final class Releases {
  /// The `baseline` settings, each with its jar.
  public final List<Setting> settings = new ArrayList<>();

  /// What to warn of.
  public final List<String> warnings = new ArrayList<>();

  /// The versions that the module has a release of.
  public final Set<String> found = new LinkedHashSet<>();

  /// A module is simply new if it has none of the first versions. For a later one that it lacks,
  /// the release before stands in, so that its items do not seem to be removed and added again.
  ///
  /// @param versions the earliest first
  /// @param jars gives a version's jar, or null
  public Releases(String module, List<String> versions, Function<String, @Nullable File> jars) {
    File last = null;
    String lastVersion = "";
    for (String version : versions) {
      File jar = jars.apply(version);
      if (jar != null) {
        last = jar;
        lastVersion = version;
        found.add(version);
      } else if (last != null) {
        warnings.add(
            "the baseline "
                + version
                + " of "
                + module
                + " could not be resolved, so its release "
                + lastVersion
                + " stands in");
      }
      if (last != null) {
        settings.add(new Setting(Option.BASELINE, version + ":" + last));
      }
    }
  }

  /// The warning for a version that no module of the build has a release of.
  public static String nowhere(String version) {
    return "the baseline "
        + version
        + " is left out, as no release of that version could be resolved";
  }
}
