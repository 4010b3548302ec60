package dev.docspan.internal.javac.scope;

import com.google.common.collect.ImmutableSortedMap;
import dev.docspan.internal.input.Jdk;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.Scope;
import java.util.Map;

/// Finds out which `--release` a compile has. A plugin cannot see that option, so this looks at
/// which classes and members the compile's `java.base` has.
final class PlatformRelease {
  // One addition of each release up to 19: a class, or a class and one of its members.
  private static final ImmutableSortedMap<Integer, String> ADDED =
      ImmutableSortedMap.<Integer, String>reverseOrder()
          .put(8, "java.util.Optional")
          .put(9, "java.lang.Module")
          .put(10, "java.util.List#copyOf")
          .put(11, "java.lang.String#isBlank")
          .put(12, "java.lang.constant.Constable")
          .put(13, "java.lang.String#stripIndent")
          .put(14, "java.io.Serial")
          .put(15, "java.lang.Math#absExact")
          .put(16, "java.util.stream.Stream#toList")
          .put(17, "java.util.HexFormat")
          .put(18, "java.lang.Math#ceilDiv")
          .put(19, "java.util.HashMap#newHashMap")
          .buildOrThrow();

  private PlatformRelease() {}

  static int of(Scope scope) {
    // Since Java 20, this enum has a constant for each release.
    Entity versions = scope.topLevelType("java.lang.reflect", "ClassFileFormatVersion");
    for (int release = Jdk.RUNNING; versions != null && release >= 20; release--) {
      if (versions.members().containsKey("RELEASE_" + release)) {
        return release;
      }
    }
    for (Map.Entry<Integer, String> added : ADDED.tailMap(Jdk.RUNNING).entrySet()) {
      if (has(scope, added.getValue())) {
        return added.getKey();
      }
    }
    return 7;
  }

  private static boolean has(Scope scope, String api) {
    int hash = (api + "#").indexOf('#');
    int dot = api.lastIndexOf('.');
    Entity type = scope.topLevelType(api.substring(0, dot), api.substring(dot + 1, hash));
    return type != null
        && (hash == api.length() || type.members().containsKey(api.substring(hash + 1)));
  }
}
