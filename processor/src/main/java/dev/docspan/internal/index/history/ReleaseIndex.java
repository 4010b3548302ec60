package dev.docspan.internal.index.history;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Multimaps;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.CompiledModel;
import dev.docspan.internal.model.Declaration;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.ModuleItem;
import dev.docspan.internal.model.ModuleSymbol;
import dev.docspan.internal.model.PackageItem;
import dev.docspan.internal.model.Release;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/// Makes an index of a baseline, so that it is seen by the same rules as the site.
final class ReleaseIndex {
  // The module of the packages that are not exported. It exports nothing.
  private static final String UNEXPORTED = "unexported-packages";

  private final SiteIndex site;
  private final Release release;
  private final Set<TypeItem> outside;
  private final Supplier<Map<String, TypeEntry>> supertypesToday =
      Suppliers.memoize(this::findSupertypesToday);

  private ReleaseIndex(SiteIndex site, Release release) {
    this.site = site;
    this.release = release;
    this.outside = new LinkedHashSet<>(release.outsideTypes());
  }

  static SiteIndex of(Release release, SiteIndex site) {
    return new SiteIndex(new ReleaseIndex(site, release).files(), Map.of(), site.options());
  }

  private List<FileModel> files() {
    ImmutableListMultimap<InputFile, Item> byFile =
        Multimaps.index(
            release.items().stream()
                .map(item -> item instanceof TypeItem type ? completed(type) : item)
                .iterator(),
            this::fileOf);
    CompiledModel.Code code =
        new CompiledModel.Code(null, ImmutableList.copyOf(outside), release.exceptions(), false, 0);
    List<FileModel> files = new ArrayList<>();
    for (InputFile file : byFile.keySet()) {
      files.add(
          new CompiledModel(
              file,
              byFile.get(file),
              ImmutableList.of(),
              ImmutableMap.of(),
              release.hidden(),
              code,
              null));
    }
    files.add(
        CompiledModel.of(
            new InputFile(InputFile.Kind.JAVA, UNEXPORTED, "", "module-info.java"),
            ImmutableList.of(
                new ModuleItem(
                    new ModuleSymbol(UNEXPORTED),
                    Declaration.bare(ItemKind.MODULE),
                    ImmutableList.of())),
            ImmutableList.of(),
            Map.of(),
            CompiledModel.Code.NONE));
    return files;
  }

  private InputFile fileOf(Item item) {
    String name = new Target(item.symbol(), "", null).packageName();
    // A site that was made without the descriptor shows all packages, and none of them is new for
    // that.
    PackageEntry today = site.packageNamed(name, "");
    boolean unexported =
        release.unexported().contains(name) && (today == null || !today.module().isEmpty());
    return new InputFile(
        InputFile.Kind.JAVA,
        unexported ? UNEXPORTED : "",
        name,
        item instanceof PackageItem ? "package-info.java" : "classes.java");
  }

  /// A baseline comes without its dependencies, so today's stand in for them.
  private TypeItem completed(TypeItem type) {
    return type.withSupertypes(
        type.supertypes().stream().map(this::completed).collect(ImmutableList.toImmutableList()));
  }

  private TypeRef.Named completed(TypeRef.Named supertype) {
    TypeEntry today =
        supertype.target().mayBeMissing()
            ? supertypesToday.get().get(supertype.symbol().name())
            : null;
    if (today == null) {
      return supertype;
    }
    outside.add(today.item());
    today.ancestors().forEach(above -> outside.add(above.entry().item()));
    return new TypeRef.Named(
        supertype.annotations(), today.target(), supertype.arguments(), supertype.outer());
  }

  private Map<String, TypeEntry> findSupertypesToday() {
    Map<String, TypeEntry> byName = new HashMap<>();
    site.packages().stream()
        .flatMap(home -> home.types().stream())
        .flatMap(type -> type.ancestors().stream())
        .forEach(
            above -> byName.putIfAbsent(above.entry().symbol().qualifiedName(), above.entry()));
    return byName;
  }
}
