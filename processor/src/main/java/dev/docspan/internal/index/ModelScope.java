package dev.docspan.internal.index;

import com.google.common.collect.Iterables;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.Scope;
import dev.docspan.internal.model.Declaration;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.ModuleItem;
import dev.docspan.internal.model.ModuleSymbol;
import dev.docspan.internal.model.PackageItem;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// The names of a compile, and after them those of the site's stored models. With it a guide or an
/// overview can name the classes of every compile, and can be read again without their class files.
public final class ModelScope implements Scope {
  private final Supplier<@Nullable Scope> compiler;
  private final Map<String, List<FileModel>> byPackage;
  private final Map<TypeSymbol, Optional<Entity>> types = new HashMap<>();

  /// `compiler` is asked only when a name is; `byPackage` has the models of the site's Java files.
  public ModelScope(Supplier<@Nullable Scope> compiler, Map<String, List<FileModel>> byPackage) {
    this.compiler = compiler;
    this.byPackage = byPackage;
  }

  @Override
  public @Nullable Entity topLevelType(String packageName, String simpleName) {
    Scope first = compiler.get();
    Entity compiled = first == null ? null : first.topLevelType(packageName, simpleName);
    return compiled != null ? compiled : stored(new TypeSymbol(packageName, simpleName));
  }

  /// A top-level or nested type.
  @Nullable Entity type(TypeSymbol symbol) {
    TypeSymbol outer = symbol.enclosing();
    if (outer == null) {
      return topLevelType(symbol.packageName(), symbol.name());
    }
    Entity around = type(outer);
    return around == null
        ? null
        : Iterables.find(
            around.members().getOrDefault(symbol.simpleName(), List.of()),
            member -> member.kind().isType(),
            null);
  }

  private @Nullable Entity stored(TypeSymbol symbol) {
    return types
        .computeIfAbsent(
            symbol,
            key ->
                files(key.packageName())
                    .flatMap(
                        file ->
                            file.items().stream()
                                .filter(item -> item.symbol().equals(key))
                                .<Entity>map(item -> new ModelEntity(this, file, item, null)))
                    .findFirst())
        .orElse(null);
  }

  private Stream<FileModel> files(String packageName) {
    return byPackage.getOrDefault(packageName, List.of()).stream();
  }

  @Override
  public @Nullable Entity packageNamed(String name) {
    Scope first = compiler.get();
    Entity compiled = first == null ? null : first.packageNamed(name);
    return compiled != null || name.isEmpty()
        ? compiled
        : files(name)
            .findFirst()
            .map(
                file ->
                    new ModelEntity(
                        this,
                        file,
                        new PackageItem(
                            new PackageSymbol(name), Declaration.bare(ItemKind.PACKAGE)),
                        null))
            .orElse(null);
  }

  @Override
  public @Nullable Entity module(String name) {
    Scope first = compiler.get();
    Entity compiled = first == null ? null : first.module(name);
    return compiled != null
        ? compiled
        : descriptor(name)
            .map(file -> new ModelEntity(this, file, file.items().get(0), null))
            .orElse(null);
  }

  private Optional<FileModel> descriptor(String module) {
    return files("")
        .filter(
            file ->
                file.items().stream()
                    .anyMatch(item -> item.symbol().equals(new ModuleSymbol(module))))
        .findFirst();
  }

  @Override
  public List<String> packagesOf(String module) {
    List<String> names = new ArrayList<>(compiled(scope -> scope.packagesOf(module)));
    descriptor(module).stream()
        .flatMap(file -> ((ModuleItem) file.items().get(0)).directives().stream())
        .filter(line -> line.keyword().equals("exports") && line.others().isEmpty())
        .forEach(line -> names.add(line.subject().packageName()));
    return names;
  }

  @Override
  public SortedSet<String> typeNamesIn(String packageName) {
    SortedSet<String> names = new TreeSet<>(compiled(scope -> scope.typeNamesIn(packageName)));
    files(packageName)
        .map(file -> file.file().name())
        .filter(name -> !name.contains("-"))
        .forEach(name -> names.add(name.replace(".java", "")));
    return names;
  }

  @Override
  public SortedSet<String> packageNames() {
    SortedSet<String> names = new TreeSet<>(compiled(Scope::packageNames));
    names.addAll(byPackage.keySet());
    return names;
  }

  @Override
  public List<String> typesCalled(String simpleName) {
    Stream<String> own =
        byPackage.keySet().stream()
            .sorted()
            .filter(
                name ->
                    files(name).anyMatch(file -> file.file().name().equals(simpleName + ".java")))
            .map(name -> new TypeSymbol(name, simpleName).qualifiedName());
    return Stream.concat(own, compiled(scope -> scope.typesCalled(simpleName)).stream())
        .distinct()
        .toList();
  }

  private Collection<String> compiled(Function<Scope, Collection<String>> question) {
    Scope first = compiler.get();
    return first == null ? List.of() : question.apply(first);
  }

  @Override
  public @Nullable Scope withNewerJdk() {
    Scope first = compiler.get();
    Scope newer = first == null ? null : first.withNewerJdk();
    return newer == null ? null : new ModelScope(() -> newer, byPackage);
  }
}
