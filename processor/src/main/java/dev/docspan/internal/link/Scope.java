package dev.docspan.internal.link;

import java.util.List;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/// The top-level names that code in one module can reach. Asking never compiles anything.
public interface Scope {
  @Nullable Entity topLevelType(String packageName, String simpleName);

  /// The package of this name, if it has anything in it.
  @Nullable Entity packageNamed(String name);

  @Nullable Entity module(String name);

  /// This scope with the running JDK's API, if the code is compiled for an earlier release.
  default @Nullable Scope withNewerJdk() {
    return null;
  }

  /// The packages that `import module` brings in.
  List<String> packagesOf(String module);

  /// For suggestions: the simple names of a package's types, as far as they are known.
  SortedSet<String> typeNamesIn(String packageName);

  /// For suggestions: the project's and the JDK's packages.
  SortedSet<String> packageNames();

  /// For suggestions: the qualified names of the project's and the JDK's types of this name.
  List<String> typesCalled(String simpleName);
}
