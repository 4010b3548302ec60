package dev.docspan.internal.link;

import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// Where the meaning of a name comes from: the models of a site, a compiler, or what one has said.
public interface Declarations {
  /// A top-level or member type. Without `members`, it may lack them and its member types.
  default @Nullable Declared type(TypeSymbol symbol, boolean members) {
    return null;
  }

  default @Nullable Target packageNamed(String name) {
    return null;
  }

  /// The packages that `import module` brings in; null if there is no such module.
  default @Nullable List<String> exportsOf(String module) {
    return null;
  }

  /// The packages of the project and of `java.base` that have a top-level type of this name.
  default Collection<String> packagesWith(String simpleName) {
    return List.of();
  }

  /// Says that a type's members of this name were looked at, and whether their values were.
  default void noteMembers(TypeSymbol owner, String name, boolean values) {}

  /// The same with the running JDK's API; null unless the code is for an earlier release.
  default @Nullable Declarations withNewerJdk() {
    return null;
  }

  /// For suggestions: the simple names of the project's or the JDK's types in a package.
  default Collection<String> typeNamesIn(String packageName) {
    return List.of();
  }

  /// For suggestions: the project's packages, and then the JDK's, the most commonly used first.
  default Collection<String> packageNames() {
    return List.of();
  }
}
