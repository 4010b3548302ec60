package dev.docspan.internal.layout;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.model.DocumentSymbol;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.store.Routes;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/// The place of each file in a site. It follows from the set of files alone, so the order of the
/// compiles that stored them does not matter.
public final class SiteLayout {
  /// Two files that want one place, of which the site shows `winner`.
  public record Conflict(StoredModel winner, StoredModel loser) {}

  private final Routes routes;
  private final Map<List<String>, SourceTree> trees = new HashMap<>();
  private final Set<String> baseDescriptors = new HashSet<>();
  private final SortedSet<String> losers = new TreeSet<>();
  private final List<Conflict> conflicts = new ArrayList<>();

  public SiteLayout(Collection<StoredModel> all, Routes routes) {
    this.routes = routes;
    for (StoredModel file : all) {
      if (file.file().is(InputFile.Kind.JAVA)) {
        trees.computeIfAbsent(file.origin().tree(), SourceTree::new).add(file);
      }
    }
    List<StoredModel> descriptors = all.stream().filter(StoredModel::isDescriptor).toList();
    ModuleAssignment.apply(trees, descriptors);
    OverlayDetection.apply(trees.values());
    // A descriptor often lies in an overlay, as only Java 9 and later read it. The earliest is the
    // API.
    for (StoredModel descriptor : descriptors) {
      if (descriptors.stream()
          .noneMatch(
              other ->
                  other.file().equals(descriptor.file())
                      && releaseOf(other) < releaseOf(descriptor))) {
        baseDescriptors.add(descriptor.key());
      }
    }
    Map<Object, List<StoredModel>> byPlace = new LinkedHashMap<>();
    all.forEach(
        file -> byPlace.computeIfAbsent(placeOf(file), place -> new ArrayList<>(1)).add(file));
    byPlace.values().stream().filter(rivals -> rivals.size() > 1).forEach(this::choose);
  }

  /// The models of a stored site that it shows, each in its place.
  public static List<StoredModel> modelsOf(Store store) throws IOException {
    Collection<StoredModel> all = store.models();
    SiteLayout layout = new SiteLayout(all, store.routes());
    return all.stream().filter(layout::shows).map(layout::placed).toList();
  }

  private int releaseOf(StoredModel descriptor) {
    SourceTree tree = requireNonNull(trees.get(descriptor.origin().tree()));
    return descriptor.origin().namedByOption() ? 0 : tree.overlay;
  }

  /// What is equal for two files that want one place.
  private Object placeOf(StoredModel model) {
    InputFile file = fileOf(model);
    return switch (file.kind()) {
      case OVERVIEW -> DocumentSymbol.OVERVIEW;
      case DOC_PAGE -> file.folder() + InputFile.pageOf(file.name());
      default -> file;
    };
  }

  private void choose(List<StoredModel> rivals) {
    rivals.sort(
        Comparator.comparing((StoredModel file) -> file.isTest())
            .thenComparing(file -> !file.origin().namedByOption())
            .thenComparingInt(this::overlayOf)
            .thenComparingInt(file -> -Routes.mergedSite(file.origin().root()))
            .thenComparing(file -> describe(file).replace('\\', '/'))
            .thenComparing(StoredModel::key));
    StoredModel winner = rivals.get(0);
    for (StoredModel loser : rivals.subList(1, rivals.size())) {
      losers.add(loser.key());
      if (!isMeant(winner, loser)) {
        conflicts.add(new Conflict(winner, loser));
      }
    }
  }

  /// Whether nobody would want to be told that `loser` is not shown.
  private boolean isMeant(StoredModel winner, StoredModel loser) {
    boolean same =
        winner.origin().checksum() != 0 && winner.origin().checksum() == loser.origin().checksum();
    // Two stores may well both have a file that javac found on the source path.
    boolean merged = Routes.mergedSite(loser.origin().root()) != 0;
    return loser.isTest()
        || !loser.dependency().isEmpty()
        || loser.file().is(InputFile.Kind.LIBRARY_INDEX)
        || overlayOf(loser) != overlayOf(winner)
        || winner.origin().namedByOption() != loser.origin().namedByOption()
        || (same
            && (merged
                || !loser.file().is(InputFile.Kind.JAVA)
                || loser.file().name().equals("package-info.java")));
  }

  private int overlayOf(StoredModel file) {
    SourceTree tree = trees.get(file.origin().tree());
    return tree == null || file.origin().namedByOption() ? 0 : tree.overlay;
  }

  /// The file's name in the site.
  public InputFile fileOf(StoredModel model) {
    InputFile file = model.file();
    SourceTree tree = trees.get(model.origin().tree());
    if (tree == null || (tree.module.isEmpty() && tree.overlay == 0)) {
      return file;
    }
    return switch (file.kind()) {
      case JAVA ->
          file.in(tree.moduleOf(file), baseDescriptors.contains(model.key()) ? 0 : tree.overlay);
      case PACKAGE_HTML, DOC_PAGE, DOC_FILE -> file.in(tree.moduleOf(file), 0);
      case OVERVIEW, GUIDE, GUIDE_FILE, LIBRARY_INDEX -> file;
    };
  }

  public StoredModel placed(StoredModel model) {
    InputFile file = fileOf(model);
    return file.equals(model.file()) ? model : model.with(file);
  }

  /// Whether the file has its place in the site, which another may have taken.
  public boolean shows(StoredModel model) {
    return losers.isEmpty() || !losers.contains(model.key());
  }

  public List<Conflict> conflicts() {
    return conflicts;
  }

  /// Where a file is, for a message.
  public String describe(StoredModel file) {
    return routes.describe(file.origin(), file.file());
  }

  /// Changes whenever a file that is itself unchanged gets another place.
  public String fingerprint() {
    return trees.values().stream()
            .filter(tree -> !tree.module.isEmpty() || tree.overlay > 0)
            .map(tree -> tree.root + tree.module + tree.overlay)
            .sorted()
            .toList()
            .toString()
        + losers
        + new TreeSet<>(baseDescriptors);
  }
}
