package dev.docspan.internal.link;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.Import;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// The names that one file's package and imports bring into scope (JLS 6.4).
public final class FileScope {
  public final Scope scope;
  private final String packageName;
  private final List<Import> imports;
  private final Map<String, Optional<Entity>> types = new HashMap<>();

  public FileScope(Scope scope, String packageName, List<Import> imports) {
    this.scope = scope;
    this.packageName = packageName;
    this.imports = imports;
  }

  /// The same file with the running JDK's API; null if it sees that already.
  @Nullable FileScope withNewerJdk() {
    Scope newer = scope.withNewerJdk();
    return newer == null ? null : new FileScope(newer, packageName, imports);
  }

  /// This scope with more imports, which take precedence.
  public FileScope after(List<Import> first) {
    return new FileScope(
        scope, packageName, ImmutableList.<Import>builder().addAll(first).addAll(imports).build());
  }

  /// The type or type variable that a simple name means inside `place`.
  public @Nullable Entity type(String name, @Nullable Entity place) {
    for (Entity around = place; around != null; around = around.enclosing()) {
      for (Entity variable : around.typeParameters()) {
        if (variable.name().equals(name)) {
          return variable;
        }
      }
      Entity member = around.kind().isType() ? memberType(around, name) : null;
      if (member != null) {
        return member;
      }
    }
    Optional<Entity> known = types.get(name);
    if (known == null) {
      known = Optional.ofNullable(importedType(name));
      types.put(name, known);
    }
    return known.orElse(null);
  }

  /// The type that a simple or qualified name means inside `place`.
  public @Nullable Entity type(List<String> path, @Nullable Entity place) {
    Entity type = type(path.get(0), place);
    return type != null ? memberTypes(type, path.subList(1, path.size())) : qualifiedType(path);
  }

  /// Whether no import has this simple name, not even that of a missing type or two of them.
  public boolean isUnknown(String name) {
    return imports.stream().noneMatch(imported -> imported.simpleName().equals(name))
        && onDemand(name).isEmpty();
  }

  private @Nullable Entity importedType(String name) {
    for (Import imported : imports) {
      if ((imported.kind() == Import.Kind.TYPE || imported.kind() == Import.Kind.STATIC)
          && imported.simpleName().equals(name)) {
        Entity type = qualifiedType(imported.name());
        if (type != null) {
          return type;
        }
      }
    }
    Entity neighbour = scope.topLevelType(packageName, name);
    if (neighbour != null) {
      return neighbour;
    }
    Set<Entity> found = onDemand(name);
    return found.size() == 1 ? Iterables.getOnlyElement(found) : null;
  }

  /// The types of this name that are imported on demand. With more than one, it means none.
  Set<Entity> onDemand(String name) {
    Set<Entity> found = accessible(starred(), name);
    return found.isEmpty() ? accessible(fromModules(), name) : found;
  }

  private Set<Entity> accessible(List<String> containers, String name) {
    Set<Entity> found = new LinkedHashSet<>();
    for (String container : containers) {
      Entity type = qualifiedType(container + "." + name);
      if (type != null
          && type.access() != Access.PRIVATE
          && (type.access() != Access.PACKAGE || type.target().packageName().equals(packageName))) {
        found.add(type);
      }
    }
    return found;
  }

  /// The packages and types that are imported with `.*`, `java.lang` among them.
  private List<String> starred() {
    List<String> containers = new ArrayList<>();
    for (Import imported : imports) {
      if (imported.kind() == Import.Kind.ON_DEMAND
          || imported.kind() == Import.Kind.STATIC_ON_DEMAND) {
        containers.add(imported.name());
      }
    }
    containers.add("java.lang");
    return containers;
  }

  private List<String> fromModules() {
    return imports.stream()
        .filter(imported -> imported.kind() == Import.Kind.MODULE)
        .flatMap(
            imported ->
                requireNonNullElse(scope.declarations.exportsOf(imported.name()), List.<String>of())
                    .stream())
        .toList();
  }

  /// The types from which a member of this name may be imported statically.
  public List<Entity> staticSources(String member) {
    List<Entity> sources = new ArrayList<>();
    for (Import imported : imports) {
      boolean single =
          imported.kind() == Import.Kind.STATIC && imported.simpleName().equals(member);
      Entity type =
          single
              ? qualifiedType(imported.qualifier())
              : imported.kind() == Import.Kind.STATIC_ON_DEMAND
                  ? qualifiedType(imported.name())
                  : null;
      if (type != null) {
        sources.add(single ? 0 : sources.size(), type);
      }
    }
    return sources;
  }

  /// The simple names that the package and the imports supply, for suggestions.
  List<String> names() {
    List<String> names = new ArrayList<>();
    for (Import imported : imports) {
      if (imported.kind() == Import.Kind.TYPE || imported.kind() == Import.Kind.STATIC) {
        names.add(imported.simpleName());
      }
    }
    names.addAll(scope.typeNamesIn(packageName));
    for (String container : Iterables.concat(starred(), fromModules())) {
      names.addAll(scope.typeNamesIn(container));
    }
    return names;
  }

  private @Nullable Entity qualifiedType(String name) {
    return qualifiedType(Splitter.on('.').splitToList(name));
  }

  public @Nullable Entity qualifiedType(List<String> path) {
    for (int i = 1; i < path.size(); i++) {
      Entity type = scope.topLevelType(String.join(".", path.subList(0, i)), path.get(i));
      if (type != null) {
        return memberTypes(type, path.subList(i + 1, path.size()));
      }
    }
    return null;
  }

  private static @Nullable Entity memberTypes(Entity outer, List<String> names) {
    Entity type = outer;
    for (int i = 0; type != null && i < names.size(); i++) {
      type = memberType(type, names.get(i));
    }
    return type;
  }

  /// A type's own or inherited member type.
  public static @Nullable Entity memberType(Entity type, String name) {
    for (Entity owner : type.searchOrder()) {
      for (Entity member : owner.members(name)) {
        if (member.kind().isType() && (owner.equals(type) || member.access() != Access.PRIVATE)) {
          return member;
        }
      }
    }
    return null;
  }
}
