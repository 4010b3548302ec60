package dev.docspan.internal.lookup.library;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.config.OptionChecks;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.extension.Extensions;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.Setting;
import dev.docspan.internal.page.template.Templates;
import dev.docspan.internal.site.Site;
import dev.docspan.internal.store.StoredModel;
import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/// The models that one answer needs: those that it is about, and all that they inherit or borrow
/// docs from.
public final class Excerpt {
  private final Catalogue catalogue;
  private final Map<InputFile, StoredModel> models = new LinkedHashMap<>();
  private final Map<InputFile, Library> homes = new HashMap<>();
  private final Map<TypeSymbol, StoredModel> files = new HashMap<>();
  private final Map<TypeSymbol, TypeItem> types = new HashMap<>();
  private final Set<TypeSymbol> followed = new HashSet<>();

  public Excerpt(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /// Adds some types of one library, with their supertypes.
  public void add(Library library, Collection<TypeSymbol> wanted) throws IOException {
    Map<Library, Set<TypeSymbol>> next = new LinkedHashMap<>(Map.of(library, Set.copyOf(wanted)));
    while (!next.isEmpty()) {
      // The JDK's come last, so that each of its modules is read in one go.
      Library home =
          Collections.min(next.keySet(), Comparator.comparing(each -> !each.module().isEmpty()));
      Set<TypeSymbol> some = requireNonNull(next.remove(home));
      put(
          home,
          home.modelsOf(some.stream().filter(type -> !files.containsKey(type)).sorted().toList()));
      for (TypeSymbol type : some) {
        for (TypeSymbol other : followed.add(type) ? sourcesOfDocs(type) : Set.<TypeSymbol>of()) {
          Library otherHome = followed.contains(other) ? null : catalogue.homeOf(other, home);
          if (otherHome != null) {
            next.computeIfAbsent(otherHome, each -> new LinkedHashSet<>()).add(other);
          }
        }
      }
    }
  }

  private Set<TypeSymbol> sourcesOfDocs(TypeSymbol type) {
    Set<TypeSymbol> found = new LinkedHashSet<>();
    TypeItem item = types.get(type);
    if (item != null) {
      item.supertypes().forEach(above -> found.add(above.symbol()));
      found.addAll(requireNonNull(files.get(type)).lenders());
    }
    return found;
  }

  /// Adds models, but for those of files that it has.
  public void put(Library library, List<StoredModel> more) {
    for (StoredModel model : more) {
      boolean isKnown =
          models.containsKey(model.file())
              || (!model.items().isEmpty() && types.containsKey(model.items().get(0).symbol()));
      if (!isKnown) {
        models.put(model.file(), model);
        homes.put(model.file(), library);
        for (Item item : model.isApi() ? model.items() : List.<Item>of()) {
          if (item instanceof TypeItem type) {
            types.putIfAbsent(type.symbol(), type);
            files.putIfAbsent(type.symbol(), model);
          }
        }
      }
    }
  }

  public List<StoredModel> models() {
    return List.copyOf(models.values());
  }

  /// The library that one of its models is from.
  public Library homeOf(FileModel model) {
    return requireNonNull(homes.get(model.file()));
  }

  /// A site of these models, which shows the items that have at least this access.
  public Site site(Access show) throws IOException {
    return siteOf(models(), show);
  }

  public static Site siteOf(List<StoredModel> models, Access show) throws IOException {
    Extensions extensions = OptionChecks.newExtensions();
    try {
      Options options =
          Options.of(
              List.of(new Setting(Option.SHOW, show.name().toLowerCase(Locale.ROOT))), extensions);
      return new Site(
          new SiteIndex(models, Map.of(), options), new Templates(), new TreeMap<>(), extensions);
    } catch (OptionException e) {
      throw new IllegalStateException(e);
    }
  }
}
