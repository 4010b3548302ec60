package dev.docspan.internal.lookup.library;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.layout.SiteLayout;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.options.ConfigFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.Setting;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.StoredOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/// The project of a site that DocSpan has made, or one of the dependencies in that site.
public final class SiteLibrary extends ListedLibrary {
  private final String label;
  private final List<StoredModel> models;
  private final List<Setting> settings;
  private final Map<TypeSymbol, StoredModel> files = new HashMap<>();
  private final Set<TypeSymbol> open = new HashSet<>();

  private SiteLibrary(String label, List<StoredModel> models, List<Setting> settings) {
    this.label = label;
    this.models = models;
    this.settings = settings;
    for (StoredModel model : models) {
      for (Item item : model.isApi() ? model.items() : List.<Item>of()) {
        if (item instanceof TypeItem type) {
          files.putIfAbsent(type.symbol(), model);
          if (Access.PROTECTED.admits(type)) {
            open.add(type.symbol());
          }
        }
      }
    }
  }

  /// The site's own project, and then each of its dependencies.
  static List<SiteLibrary> read(Path site) throws IOException {
    Store store = Store.readOnly(site);
    StoredOptions last = store.options();
    List<Setting> settings;
    try {
      settings =
          last == null
              ? store.shown()
              : ConfigFile.expand(StoredOptions.resolved(last.settings(), store.routes()));
    } catch (OptionException | UncheckedIOException unreachable) {
      settings = store.shown();
    }
    SortedMap<String, List<StoredModel>> parts = new TreeMap<>(Map.of("", new ArrayList<>()));
    for (StoredModel model : SiteLayout.modelsOf(store)) {
      if (!model.file().is(InputFile.Kind.LIBRARY_INDEX)) {
        parts.computeIfAbsent(model.dependency(), name -> new ArrayList<>()).add(model);
      }
    }
    String own =
        (Setting.last(Option.TITLE, settings).orElse("the site " + site)
                + " "
                + Setting.last(Option.VERSION, settings).orElse(""))
            .strip();
    List<SiteLibrary> libraries = new ArrayList<>();
    for (Map.Entry<String, List<StoredModel>> part : parts.entrySet()) {
      libraries.add(
          new SiteLibrary(
              part.getKey().isEmpty() ? own : part.getKey(), part.getValue(), settings));
    }
    return libraries;
  }

  /// The options that the site was made with.
  public List<Setting> settings() {
    return settings;
  }

  @Override
  Set<TypeSymbol> types() {
    return files.keySet();
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public boolean isApi(TypeSymbol type) {
    TypeSymbol outer = type.enclosing();
    return open.contains(type) && (outer == null || isApi(outer));
  }

  @Override
  public List<Library> classPath() {
    return List.of();
  }

  @Override
  public List<StoredModel> modelsOf(Collection<TypeSymbol> types) {
    return types.stream().flatMap(type -> Stream.ofNullable(files.get(type))).distinct().toList();
  }

  @Override
  public List<StoredModel> modelsOf(String packageName) {
    return models.stream().filter(model -> model.file().packageName().equals(packageName)).toList();
  }

  @Override
  public List<StoredModel> allModels() {
    return models;
  }

  @Override
  public List<StoredModel> modelsNaming(String name) {
    return models.stream()
        .filter(
            model -> model.hasListing() && Words.has(requireNonNull(model.listing()).text(), name))
        .toList();
  }

  @Override
  public boolean hasSource(Predicate<String> test) {
    return true;
  }

  @Override
  public String pathOf(StoredModel model) {
    return model.file().path();
  }

  @Override
  public String remarkOn(StoredModel model) {
    return "";
  }

  @Override
  public Object state() {
    return this;
  }
}
