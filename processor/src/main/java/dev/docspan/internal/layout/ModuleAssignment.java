package dev.docspan.internal.layout;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.model.ModuleItem;
import dev.docspan.internal.store.StoredModel;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/// Puts the classes that were compiled outside any module into the module whose descriptor was
/// compiled apart, or was named by `module=`.
final class ModuleAssignment {
  private final Map<List<String>, SourceTree> trees;
  private final List<StoredModel> descriptors;

  private ModuleAssignment(Map<List<String>, SourceTree> trees, List<StoredModel> descriptors) {
    this.trees = trees;
    this.descriptors = descriptors;
  }

  /// Sets the `module` of each tree.
  static void apply(Map<List<String>, SourceTree> trees, List<StoredModel> descriptors) {
    if (!descriptors.isEmpty()) {
      new ModuleAssignment(trees, descriptors).apply();
    }
  }

  private void apply() {
    List<SourceTree> loose =
        trees.values().stream()
            .filter(tree -> tree.files.stream().anyMatch(file -> file.file().module().isEmpty()))
            .toList();
    assign(loose, (descriptor, tree) -> descriptor.origin().trees().contains(tree.root));
    assign(loose, this::exportsPackageOf);
    Set<String> compiledApart = loose.stream().map(tree -> tree.module).collect(Collectors.toSet());
    assign(
        loose,
        (descriptor, tree) -> {
          SourceTree home = homeOf(descriptor);
          // Beside a module that is compiled whole, other sources may well be no part of it.
          boolean apart =
              compiledApart.contains(descriptor.file().module()) || home.packages.isEmpty();
          return apart
              && (home.sharesProjectWith(tree)
                  || (!home.isApartFrom(tree) && home.packages.isEmpty() && home.isBeside(tree)));
        });
  }

  /// Gives each tree that has no module yet the one that `belongs` allows, if it allows only one.
  private void assign(List<SourceTree> loose, BiPredicate<StoredModel, SourceTree> belongs) {
    for (SourceTree tree : loose) {
      Set<String> modules =
          descriptors.stream()
              .filter(descriptor -> tree.module.isEmpty() && belongs.test(descriptor, tree))
              .map(descriptor -> descriptor.file().module())
              .collect(Collectors.toSet());
      if (modules.size() == 1) {
        tree.module = modules.iterator().next();
      }
    }
  }

  private boolean exportsPackageOf(StoredModel descriptor, SourceTree tree) {
    SourceTree home = homeOf(descriptor);
    // A package that the descriptor's own root has explains the export, unless that root is an
    // overlay.
    boolean ownCount = !home.sharesProjectWith(tree) && home.releaseInName() == 0;
    return !home.isApartFrom(tree)
        && ((ModuleItem) descriptor.items().get(0))
            .directives().stream()
                .filter(line -> line.keyword().equals("exports"))
                .map(line -> line.subject().packageName())
                .anyMatch(
                    name ->
                        tree.packages.contains(name)
                            && !(ownCount && home.packages.contains(name)));
  }

  private SourceTree homeOf(StoredModel descriptor) {
    return requireNonNull(trees.get(descriptor.origin().tree()));
  }
}
