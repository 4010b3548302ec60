package dev.docspan.internal.javac.scope;

import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.Scope;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/// The top-level names that one module of the compile can reach.
final class JavacScope implements Scope {
  private final EntityTable entities;
  private final Elements elements;
  private final String moduleName;
  // Null under `--release 8`, which has no modules.
  private final @Nullable ModuleElement module;
  private final Map<TypeSymbol, Optional<Entity>> types = new HashMap<>();
  private final Map<String, Optional<PackageElement>> packages = new HashMap<>();
  private final Map<String, List<String>> exports = new HashMap<>();

  JavacScope(EntityTable entities, String moduleName) {
    this.entities = entities;
    this.elements = entities.elements;
    this.moduleName = moduleName;
    this.module = elements.getModuleElement(moduleName);
  }

  @Override
  public @Nullable Entity topLevelType(String packageName, String simpleName) {
    TypeSymbol symbol = new TypeSymbol(packageName, simpleName);
    Optional<Entity> type = types.get(symbol);
    if (type == null) {
      if (!entities.isCompiled(packageName, simpleName)) {
        entities.questions.note(
            OutsideQuestions.Kind.TOP_LEVEL_TYPE, moduleName, packageName, simpleName);
      }
      type = Optional.ofNullable(find(symbol));
      types.put(symbol, type);
    }
    return type.orElse(null);
  }

  @Override
  public @Nullable Scope withNewerJdk() {
    EntityTable newer = entities.newer();
    return newer == null ? null : newer.scope(moduleName);
  }

  private @Nullable Entity find(TypeSymbol symbol) {
    Scope running = entities.runningJdk();
    Entity ofJdk =
        running == null ? null : running.topLevelType(symbol.packageName(), symbol.name());
    if (ofJdk != null) {
      return ofJdk;
    }
    List<TypeElement> compiled =
        entities
            .compiled()
            .getOrDefault(symbol.packageName(), Collections.emptySortedMap())
            .getOrDefault(symbol.name(), List.of());
    for (TypeElement type : compiled) {
      if (entities.targets.moduleOf(type).equals(moduleName)) {
        return entities.of(type);
      }
    }
    TypeElement type = compiled.isEmpty() ? entities.targets.loaded(symbol) : compiled.get(0);
    if (type != null) {
      return entities.of(type);
    }
    // javac may not know an uncompiled source's type, or know only its outdated class file.
    if (entities.uncompiled.has(symbol)) {
      return entities.uncompiled.type(symbol);
    }
    PackageElement container = packageElement(symbol.packageName());
    if (container == null) {
      return null;
    }
    ModuleElement home = module == null ? null : elements.getModuleOf(container);
    return entities.uncompiled.ask(
        symbol,
        moduleName,
        () -> {
          entities.targets.loader.load(symbol.qualifiedName());
          TypeElement found =
              home == null
                  ? elements.getTypeElement(symbol.qualifiedName())
                  : elements.getTypeElement(home, symbol.qualifiedName());
          return found != null && found.getNestingKind() == NestingKind.TOP_LEVEL
              ? entities.of(found)
              : null;
        });
  }

  @Override
  public @Nullable Entity packageNamed(String name) {
    entities.questions.note(OutsideQuestions.Kind.PACKAGE, moduleName, name, "");
    // To javac, `java` and `com` are packages too, once it has seen one below them.
    boolean known =
        entities.compiled().containsKey(name) || !entities.uncompiled.typeNames(name).isEmpty();
    PackageElement found = known || name.contains(".") ? packageElement(name) : null;
    return found != null
        ? entities.of(found)
        : known
            ? entities.uncompiled.packageNamed(name, moduleName)
            : entities.runningJdk() == null ? null : entities.runningJdk().packageNamed(name);
  }

  private @Nullable PackageElement packageElement(String name) {
    return packages
        .computeIfAbsent(name, key -> Optional.ofNullable(findPackage(key)))
        .orElse(null);
  }

  private @Nullable PackageElement findPackage(String name) {
    if (!name.isEmpty() && !SourceVersion.isName(name)) {
      return null;
    }
    PackageElement found =
        module == null
            ? elements.getPackageElement(name)
            : elements.getPackageElement(module, name);
    if (found == null && !moduleName.isEmpty()) {
      // Docs may point at a module that the code does not read.
      for (ModuleElement other : elements.getAllModuleElements()) {
        if (found == null && packagesOf(other.getQualifiedName().toString()).contains(name)) {
          found = elements.getPackageElement(other, name);
        }
      }
    }
    return found;
  }

  @Override
  public @Nullable Entity module(String name) {
    entities.questions.note(OutsideQuestions.Kind.MODULE, moduleName, name, "");
    ModuleElement found = module == null || name.isEmpty() ? null : elements.getModuleElement(name);
    return found != null
        ? entities.of(found)
        : entities.runningJdk() == null ? null : entities.runningJdk().module(name);
  }

  @Override
  public List<String> packagesOf(String name) {
    entities.questions.note(OutsideQuestions.Kind.EXPORTS, moduleName, name, "");
    return exports.computeIfAbsent(
        name, key -> exportsOf(elements.getModuleElement(name), new HashSet<>()));
  }

  /// Visits each module once: automatic modules all require one another transitively.
  private static List<String> exportsOf(@Nullable ModuleElement found, Set<ModuleElement> seen) {
    List<String> names = new ArrayList<>();
    if (found != null && seen.add(found)) {
      for (ModuleElement.Directive directive : found.getDirectives()) {
        if (directive instanceof ModuleElement.ExportsDirective exported
            && exported.getTargetModules() == null) {
          names.add(exported.getPackage().getQualifiedName().toString());
        } else if (directive instanceof ModuleElement.RequiresDirective required
            && required.isTransitive()) {
          names.addAll(exportsOf(required.getDependency(), seen));
        }
      }
    }
    return names;
  }

  @Override
  public SortedSet<String> typeNamesIn(String packageName) {
    SortedSet<String> names = new TreeSet<>(entities.uncompiled.typeNames(packageName));
    names.addAll(
        entities.compiled().getOrDefault(packageName, Collections.emptySortedMap()).keySet());
    names.addAll(entities.jdk().typeNames(packageName));
    return names;
  }

  @Override
  public SortedSet<String> packageNames() {
    SortedSet<String> names = new TreeSet<>(entities.compiled().keySet());
    names.addAll(entities.jdk().packages());
    return names;
  }

  @Override
  public List<String> typesCalled(String simpleName) {
    List<String> found = new ArrayList<>();
    entities
        .compiled()
        .forEach(
            (packageName, members) -> {
              if (members.containsKey(simpleName)
                  || entities.uncompiled.typeNames(packageName).contains(simpleName)) {
                found.add(new TypeSymbol(packageName, simpleName).qualifiedName());
              }
            });
    for (String packageName : entities.jdk().packagesWith(simpleName)) {
      Entity type = topLevelType(packageName, simpleName);
      if (type != null
          && type.access() == Access.PUBLIC
          && !found.contains(packageName + "." + simpleName)) {
        found.add(packageName + "." + simpleName);
      }
    }
    return found;
  }
}
