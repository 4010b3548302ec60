package dev.docspan.internal.javac.scope;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSortedMap;
import dev.docspan.internal.external.Jdk;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/// Finds out which `--release` a compile has. A plugin cannot see that option, so this looks at
/// which classes and members the compile's `java.base` has.
public final class PlatformRelease {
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

  public static int of(Elements elements) {
    // Since Java 20, this enum has a constant for each release.
    for (int release = Jdk.RUNNING; release >= 20; release--) {
      if (has(elements, "java.lang.reflect.ClassFileFormatVersion#RELEASE_" + release)) {
        return release;
      }
    }
    for (Map.Entry<Integer, String> added : ADDED.tailMap(Jdk.RUNNING).entrySet()) {
      if (has(elements, added.getValue())) {
        return added.getKey();
      }
    }
    return 7;
  }

  private static boolean has(Elements elements, String api) {
    List<String> parts = Splitter.on('#').splitToList(api);
    ModuleElement base = elements.getModuleElement("java.base");
    TypeElement type =
        base == null
            ? elements.getTypeElement(parts.get(0))
            : elements.getTypeElement(base, parts.get(0));
    return type != null
        && (parts.size() == 1
            || type.getEnclosedElements().stream()
                .anyMatch(member -> member.getSimpleName().contentEquals(parts.get(1))));
  }
}
