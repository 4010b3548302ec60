package dev.docspan.internal.page;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.Ancestor;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.render.Html;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/// Builds the pages that show each type below its supertypes.
public final class TreePages {
  public static final String ALL = "overview-tree.html";

  private final PageParts parts;
  // Entries of outside types compare by identity, so types are told apart by their targets' names.
  private final Map<String, TypeEntry> types = new HashMap<>();
  private final SetMultimap<String, String> subtypes = HashMultimap.create();
  private final Set<String> expanded = new HashSet<>();

  public TreePages(PageParts parts) {
    this.parts = parts;
  }

  public static String path(PackageEntry entry) {
    return entry.folder() + "package-tree.html";
  }

  public View.TreePage ofSite() {
    parts.crumbsTo("", null);
    return build("Type hierarchy", parts.index.ownPackages());
  }

  public View.TreePage ofPackage(PackageEntry entry) {
    parts.crumbsTo(entry.module(), entry);
    return build(entry.symbol().displayName() + ": type hierarchy", List.of(entry));
  }

  private View.TreePage build(String title, List<PackageEntry> packages) {
    packages.forEach(entry -> entry.shownTypes().forEach(this::add));
    types.values().forEach(type -> parts.names.add(type.symbol()));
    Set<String> roots = Sets.difference(types.keySet(), new HashSet<>(subtypes.values()));
    List<View.Tree> trees = new ArrayList<>();
    for (boolean interfaces : new boolean[] {false, true}) {
      List<View.Branch> branches =
          branches(
              Sets.filter(roots, root -> type(root).item().kind().isInterface() == interfaces));
      if (!branches.isEmpty()) {
        trees.add(
            interfaces
                ? new View.Tree("interface-hierarchy", "Interfaces", branches)
                : new View.Tree("class-hierarchy", "Classes", branches));
      }
    }
    View.Layout layout = parts.layout(title, null);
    parts.links.dependOnlyOn(PageKey.HIERARCHY);
    return new View.TreePage(layout, new View.Heading("", title, List.of(), null, null), trees);
  }

  /// Adds a type below its superclass, or an interface below those that it extends.
  private void add(TypeEntry type) {
    if (types.putIfAbsent(key(type), type) != null) {
      return;
    }
    for (Ancestor above : type.ancestors()) {
      if (above.direct()
          && !above.entry().isUndocumented()
          && above.entry().item().kind().isInterface() == type.item().kind().isInterface()) {
        subtypes.put(key(above.entry()), key(type));
        add(above.entry());
      }
    }
  }

  private static String key(TypeEntry type) {
    return type.isOutside() ? type.symbol().qualifiedName() : type.page();
  }

  private TypeEntry type(String key) {
    return requireNonNull(types.get(key));
  }

  /// An interface stands below each one that it extends, but its own subtypes only below the first.
  private List<View.Branch> branches(Set<String> keys) {
    List<View.Branch> branches = new ArrayList<>();
    for (TypeEntry type : keys.stream().map(this::type).sorted(TypeEntry.BY_NAME).toList()) {
      Html name = parts.signatures.link(parts.names.of(type.symbol()), type.target());
      branches.add(
          new View.Branch(
              name, expanded.add(key(type)) ? branches(subtypes.get(key(type))) : List.of()));
    }
    return branches;
  }
}
