package dev.docspan.internal.page.frame;

import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.ModuleEntry;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.ModuleSymbol;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.urls.Urls;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/// Makes links to the source files where `repository=` says that they are.
///
/// @param paths of each file in the repository; empty without the option
public record RepositoryLinks(String template, SortedMap<InputFile, String> paths) {
  /// The address of a whole file; null if it has none.
  public @Nullable String to(InputFile file) {
    return to(file, 1);
  }

  /// The address of a declaration, or of the one that implies it; null if it has none.
  public @Nullable String to(Target target, Links links) {
    if (paths.isEmpty()) {
      return null;
    }
    TypeEntry type = links.type(target);
    if (type == null) {
      PackageEntry home =
          target.symbol() instanceof PackageSymbol name
              ? links.index().packageNamed(name.name(), target.module())
              : null;
      ModuleEntry module =
          target.symbol() instanceof ModuleSymbol name ? links.index().module(name.name()) : null;
      FileModel info = home != null ? home.info() : module != null ? module.info() : null;
      return info == null ? null : to(info, info.items().get(0), links);
    }
    Item item =
        target.symbol() instanceof MemberSymbol member ? type.declared(member) : type.item();
    Symbol origin = item == null ? null : item.declaration().impliedBy();
    Item written =
        origin instanceof MemberSymbol member
            ? type.declared(member)
            : origin == null ? item : null;
    return to(type.file(), written != null ? written : type.item(), links);
  }

  private @Nullable String to(FileModel file, Item item, Links links) {
    links.dependOn(PageKey.onFile(file.file()));
    return to(file.file(), Math.max(1, item.declaration().line()));
  }

  private @Nullable String to(InputFile file, int line) {
    String path = paths.get(file);
    return path == null
        ? null
        : template
            .replace("{line}", Integer.toString(line))
            .replace("{path}", Urls.encodePath(path));
  }

  /// What the links of all pages depend on. It stays the same as files come and go in one source
  /// root.
  public String fingerprint() {
    Map<InputFile, String> roots = new TreeMap<>();
    paths.forEach(
        (file, path) -> {
          String below = PackageSymbol.folder(file.packageName()) + file.name();
          roots.put(
              file,
              path.endsWith(below) ? path.substring(0, path.length() - below.length()) : path);
        });
    Set<String> distinct = new TreeSet<>(roots.values());
    return template + (distinct.size() > 1 ? roots : distinct);
  }
}
