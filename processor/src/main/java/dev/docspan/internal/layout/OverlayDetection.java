package dev.docspan.internal.layout;

import com.google.common.collect.Sets;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.store.StoredOrigin;
import java.util.Collection;
import java.util.Collections;
import java.util.Set;

/// Finds the source roots that are overlays of a multi-release jar.
final class OverlayDetection {
  private OverlayDetection() {}

  /// Sets the `overlay` of each tree.
  static void apply(Collection<SourceTree> trees) {
    // Only a root that names a release, or has a later one than another, can be an overlay.
    int earliest =
        trees.stream().mapToInt(SourceTree::release).filter(release -> release > 0).min().orElse(0);
    for (SourceTree tree : trees) {
      int stated = tree.files.stream().mapToInt(file -> file.origin().overlay()).max().orElse(0);
      int named = tree.releaseInName();
      if (stated != StoredOrigin.UNSTATED) {
        tree.overlay = stated;
      } else if ((named > 0 || tree.release() > earliest)
          && !tree.isTests()
          && trees.stream().anyMatch(base -> isBase(base, tree))) {
        tree.overlay = named > 0 ? named : tree.release();
      }
    }
  }

  private static boolean isBase(SourceTree base, SourceTree tree) {
    if (base.equals(tree) || base.isTests() || base.packages.isEmpty() || base.isApartFrom(tree)) {
      return false;
    }
    if (tree.releaseInName() > 0) {
      return base.releaseInName() < tree.releaseInName()
          && (tree.isBeside(base) || !Collections.disjoint(base.classes(), tree.classes()));
    }
    if (base.release() == 0 || base.release() >= tree.release()) {
      return false;
    }
    // Where no name tells, the jar's own rule does: an overlay replaces classes, and adds no public
    // one.
    Set<InputFile> replaced = Sets.intersection(tree.classes(), base.classes());
    return !replaced.isEmpty()
        && tree.files.stream()
            .allMatch(
                file ->
                    replaced.contains(file.file().in(tree.moduleOf(file.file()), 0))
                        || file.items().stream()
                            .noneMatch(
                                item ->
                                    item instanceof TypeItem type
                                        && type.symbol().enclosing() == null
                                        && type.is(Modifier.PUBLIC)));
  }
}
