package dev.docspan.internal.urls;

import static java.util.Objects.requireNonNullElse;

import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.ModuleEntry;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.ModuleSymbol;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.options.Option;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/// Where each target is declared, worked out once for all pages while memory allows. Safe for
/// several threads.
public final class SourceMap {
  private final SiteIndex index;
  private volatile SoftReference<Map<Target, Optional<Definition>>> kept =
      new SoftReference<>(new ConcurrentHashMap<>());
  private final Map<InputFile, String> pages = new ConcurrentHashMap<>();
  private final Map<TypeSymbol, PageKey> dependencies = new ConcurrentHashMap<>();

  public SourceMap(SiteIndex index) {
    this.index = index;
  }

  /// The target's declaration, or the declaration that implies it.
  public @Nullable Definition find(Target target) {
    Map<Target, Optional<Definition>> definitions = kept.get();
    if (definitions == null) {
      definitions = new ConcurrentHashMap<>();
      kept = new SoftReference<>(definitions);
    }
    Optional<Definition> known = definitions.get(target);
    if (known == null) {
      known = Optional.ofNullable(search(target));
      definitions.put(target, known);
    }
    return known.orElse(null);
  }

  /// The target's declaration in the overlay of `user` or an earlier one; null if none has it.
  public @Nullable Definition findInOverlays(Target target, InputFile user) {
    Symbol owner = target.type() != null ? target.type() : target.symbol();
    FileModel file = index.overlayDeclaring(owner, user);
    if (file == null || !file.hasListing()) {
      return null;
    }
    return file.items().stream()
        .flatMap(Item::withMembers)
        .filter(item -> item.symbol().equals(target.symbol()))
        .findFirst()
        .map(
            item ->
                Definition.of(
                    file.file(),
                    Urls.sourcePage(index, file.file()),
                    requireNonNullElse(item.declaration().impliedBy(), item.symbol())))
        .orElse(null);
  }

  /// [PageKey#onType], cached as nearly every link needs one.
  public PageKey dependencyOn(TypeSymbol type) {
    return dependencies.computeIfAbsent(type, PageKey::onType);
  }

  private @Nullable Definition search(Target target) {
    Symbol symbol = target.symbol();
    TypeSymbol owner = target.type();
    FileModel file = null;
    if (symbol instanceof ModuleSymbol name) {
      ModuleEntry module = index.module(name.name());
      file = module == null ? null : module.info();
    } else if (symbol instanceof PackageSymbol name) {
      PackageEntry entry = index.packageNamed(name.name(), target.module());
      file = entry == null ? null : entry.info();
    } else {
      TypeEntry type = owner == null ? null : index.type(owner, target.module());
      Item item =
          type == null
              ? null
              : symbol instanceof MemberSymbol member ? type.declared(member) : type.item();
      if (type != null && item != null) {
        file = type.file();
        symbol = requireNonNullElse(item.declaration().impliedBy(), symbol);
      }
    }
    return file != null && file.hasListing() && index.options().isOn(Option.SOURCE)
        ? Definition.of(
            file.file(),
            pages.computeIfAbsent(file.file(), name -> Urls.sourcePage(index, name)),
            symbol)
        : null;
  }
}
