package dev.docspan.internal.javac.scope;

import dev.docspan.internal.javac.items.ItemReader;
import dev.docspan.internal.javac.items.Targets;
import dev.docspan.internal.link.Declarations;
import dev.docspan.internal.link.Declared;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/// The names that one module of a compile can reach. Asking never compiles anything.
public final class CompilerNames implements Declarations {
  private final Elements elements;
  private final Targets targets;
  private final ItemReader items;
  private final UncompiledSources uncompiled;
  private final String moduleName;
  // Null under `--release 8`, which has no modules.
  private final @Nullable ModuleElement module;
  private final Map<TypeSymbol, Optional<Declared>> types = new HashMap<>();
  private final Map<TypeSymbol, Optional<Declared>> typesWithMembers = new HashMap<>();
  private final Map<String, Optional<PackageElement>> packages = new HashMap<>();
  private final Map<String, List<String>> exports = new HashMap<>();

  public CompilerNames(
      Elements elements,
      Targets targets,
      ItemReader items,
      UncompiledSources uncompiled,
      String moduleName) {
    this.elements = elements;
    this.targets = targets;
    this.items = items;
    this.uncompiled = uncompiled;
    this.moduleName = moduleName;
    this.module = elements.getModuleElement(moduleName);
  }

  @Override
  public @Nullable Declared type(TypeSymbol symbol, boolean members) {
    return (members ? typesWithMembers : types)
        .computeIfAbsent(symbol, key -> Optional.ofNullable(find(key, members)))
        .orElse(null);
  }

  private @Nullable Declared find(TypeSymbol symbol, boolean members) {
    // javac may not know an uncompiled source's type, or know only its outdated class file.
    TypeElement type = uncompiled.hasRead(symbol) ? null : targets.loaded(symbol);
    if (type == null && !uncompiled.has(symbol)) {
      type = uncompiled.ask(symbol, moduleName, () -> load(symbol));
    }
    return type != null ? items.declared(type, members) : uncompiled.type(symbol);
  }

  private @Nullable TypeElement load(TypeSymbol symbol) {
    PackageElement container = packageElement(symbol.packageName());
    if (container == null) {
      return null;
    }
    ModuleElement home = module == null ? null : elements.getModuleOf(container);

    TypeElement found =
        home == null
            ? elements.getTypeElement(symbol.qualifiedName())
            : elements.getTypeElement(home, symbol.qualifiedName());
    return found != null && targets.ofType(found).symbol().equals(symbol) ? found : null;
  }

  @Override
  public @Nullable Target packageNamed(String name) {
    // To javac, `java` and `com` are packages too, once it has seen one below them.
    boolean known = uncompiled.hasFilesIn(name);
    PackageElement found = packageElement(name);
    if (found != null && !known && !name.contains(".") && !uncompiled.hasTypes(found)) {
      return null;
    }
    return found != null ? targets.of(found) : known ? Target.ofPackage(name, moduleName) : null;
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
        if (found == null && exportsOf(other).contains(name)) {
          found = elements.getPackageElement(other, name);
        }
      }
    }
    return found;
  }

  @Override
  public @Nullable List<String> exportsOf(String name) {
    ModuleElement found = module == null || name.isEmpty() ? null : elements.getModuleElement(name);
    return found == null ? null : exportsOf(found);
  }

  private List<String> exportsOf(ModuleElement found) {
    return exports.computeIfAbsent(
        found.getQualifiedName().toString(), key -> exportsOf(found, new HashSet<>()));
  }

  /// Visits each module once: automatic modules all require one another transitively.
  private static List<String> exportsOf(ModuleElement found, Set<ModuleElement> seen) {
    List<String> names = new ArrayList<>();
    if (seen.add(found)) {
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
}
