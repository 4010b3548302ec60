package dev.docspan.internal.cli;

import com.google.common.base.Ascii;
import dev.docspan.internal.external.AnchorStyle;
import dev.docspan.internal.index.Ancestor;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.urls.Urls;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// Tells from a site's models why it lacks a page or an anchor that an earlier one had.
final class LossReasons {
  private static final String REMOVED = "removed";

  private final SiteIndex index;

  LossReasons(SiteIndex index) {
    this.index = index;
  }

  /// Null if the reason is not known.
  @Nullable String ofPage(String path) {
    if (path.startsWith(Urls.SOURCES) && !index.options().isOn(Option.SOURCE)) {
      return "source=off";
    }
    String item = path.replaceFirst("^" + Urls.SOURCES + "|class-use/", "");
    int slash = item.lastIndexOf('/');
    if (item.endsWith("/module-summary.html")) {
      return "no such module";
    }
    if (item.contains("doc-files/") || (slash < 0 && PublishedPages.typeOf(item) == null)) {
      return null;
    }
    PackageEntry home = packageOf(item);
    if (home == null) {
      return REMOVED;
    }
    TypeEntry type = typeOf(item);
    if (PublishedPages.typeOf(item) != null && type == null) {
      return REMOVED;
    }
    if (!index.canShow(home)) {
      return index.options().excludes(home.name())
          ? "excluded"
          : index.leavesOut(home) ? "hidden" : "unexported";
    }
    for (TypeEntry outer = type; outer != null; outer = outer.enclosing()) {
      if (!index.admits(outer.item(), outer.file())) {
        return notShown(outer.item(), outer);
      }
    }
    if (!home.shown()) {
      return "none of its types is shown";
    }
    String folder = item.substring(0, slash + 1);
    return folder.equals(home.folder())
        ? null
        : "moved to "
            + home.folder()
            + (home.folder().endsWith("/" + folder) ? ", which `layout=flat` undoes" : "");
  }

  /// For an anchor of the type's page at `path`.
  @Nullable String ofAnchor(String path, String anchor) {
    TypeEntry type = typeOf(path);
    if (type == null) {
      return null;
    }
    String name = type.symbol().name();
    Predicate<MemberItem> named =
        member ->
            Stream.of(member.anchor(), member.symbol().signature())
                .anyMatch(
                    own -> AnchorStyle.plain(own, name).equals(AnchorStyle.plain(anchor, name)));
    for (MemberItem member : type.item().members()) {
      if (named.test(member)) {
        return index.admits(member, type.file()) ? null : notShown(member, type);
      }
    }
    for (Ancestor ancestor : type.ancestors()) {
      if (type.members().inheritedFrom(ancestor).stream().map(Member::item).anyMatch(named)) {
        return "now inherited from " + ancestor.entry().symbol().name();
      }
    }
    return REMOVED;
  }

  private static String notShown(Item item, TypeEntry type) {
    return type.hides(item)
        ? "hidden"
        : "now "
            + (Access.of(item) == Access.PACKAGE
                ? "package-private"
                : Ascii.toLowerCase(Access.of(item).name()));
  }

  /// The first folder of a path may be that of a module.
  private @Nullable PackageEntry packageOf(String path) {
    String folder = path.substring(0, Math.max(0, path.lastIndexOf('/')));
    PackageEntry flat = index.packageNamed(folder.replace('/', '.'), "");
    int slash = folder.indexOf('/');
    return flat != null || slash < 0
        ? flat
        : index.packageNamed(
            folder.substring(slash + 1).replace('/', '.'), folder.substring(0, slash));
  }

  private @Nullable TypeEntry typeOf(String path) {
    PackageEntry home = packageOf(path);
    String name = PublishedPages.typeOf(path);
    return home == null
        ? null
        : home.types().stream()
            .filter(type -> type.symbol().name().equals(name))
            .findFirst()
            .orElse(null);
  }
}
