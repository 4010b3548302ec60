package dev.docspan.internal.link;

import com.google.common.base.Suppliers;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.ModuleSymbol;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/// The top-level names that one file can reach. It has one [Entity] for each.
public final class Scope {
  final Declarations declarations;
  private final Map<TypeSymbol, Optional<Entity>> types = new HashMap<>();
  private final Map<Symbol, Entity> containers = new HashMap<>();
  private final Supplier<Optional<Scope>> newer;

  public Scope(Declarations declarations) {
    this.declarations = declarations;
    this.newer =
        Suppliers.memoize(() -> Optional.ofNullable(declarations.withNewerJdk()).map(Scope::new));
  }

  public @Nullable Entity topLevelType(String packageName, String simpleName) {
    return type(new TypeSymbol(packageName, simpleName));
  }

  /// A top-level or member type.
  public @Nullable Entity type(TypeSymbol symbol) {
    Optional<Entity> known = types.get(symbol);
    if (known == null) {
      Declared declared = declarations.type(symbol, false);
      TypeSymbol outer = symbol.enclosing();
      known =
          Optional.ofNullable(
              declared == null
                  ? null
                  : new Entity(this, declared, outer == null ? null : type(outer)));
      types.put(symbol, known);
    }
    return known.orElse(null);
  }

  public @Nullable Entity packageNamed(String name) {
    Target target = declarations.packageNamed(name);
    return target == null ? null : container(target, ItemKind.PACKAGE);
  }

  public @Nullable Entity module(String name) {
    return declarations.exportsOf(name) == null
        ? null
        : container(Target.ofModule(name), ItemKind.MODULE);
  }

  private Entity container(Target target, ItemKind kind) {
    return containers.computeIfAbsent(target.symbol(), key -> new Entity(this, target, kind));
  }

  /// The declaration of a symbol; null for a document.
  public @Nullable Entity find(Symbol symbol) {
    if (symbol instanceof MemberSymbol member) {
      Entity owner = type(member.owner());
      return owner == null ? null : owner.member(member);
    }
    return symbol instanceof TypeSymbol name
        ? type(name)
        : symbol instanceof PackageSymbol name
            ? packageNamed(name.name())
            : symbol instanceof ModuleSymbol name ? module(name.name()) : null;
  }

  /// This scope with the running JDK's API, if the code is compiled for an earlier release.
  @Nullable Scope withNewerJdk() {
    return newer.get().orElse(null);
  }

  /// The public top-level types of this name in the project and in `java.base`.
  public List<Entity> publicTypesCalled(String simpleName) {
    return declarations.packagesWith(simpleName).stream()
        .map(home -> topLevelType(home, simpleName))
        .filter(type -> type != null && type.access() == Access.PUBLIC)
        .toList();
  }

  /// For suggestions: the simple names of a package's types, as far as they are known.
  public Collection<String> typeNamesIn(String packageName) {
    return declarations.typeNamesIn(packageName);
  }

  /// For suggestions: the project's and the JDK's packages.
  public SortedSet<String> packageNames() {
    return new TreeSet<>(declarations.packageNames());
  }

  /// For suggestions: the qualified names of the project's and the JDK's types of this name.
  public List<String> typesCalled(String simpleName) {
    List<String> found = new ArrayList<>();
    for (String home : declarations.packageNames()) {
      Entity type = typeNamesIn(home).contains(simpleName) ? topLevelType(home, simpleName) : null;
      if (type != null
          && (type.access() == Access.PUBLIC || !home.matches("(javax?|jdk|com\\.sun)\\..*"))) {
        found.add(new TypeSymbol(home, simpleName).qualifiedName());
      }
    }
    return found;
  }
}
