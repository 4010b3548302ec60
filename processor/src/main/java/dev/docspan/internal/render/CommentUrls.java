package dev.docspan.internal.render;

import dev.docspan.internal.comment.TagNames;
import dev.docspan.internal.index.ModuleEntry;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.lint.PageFacts.DeadLink;
import dev.docspan.internal.model.DocumentSymbol;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.ModuleSymbol;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.text.Spelling;
import dev.docspan.internal.urls.SiteMap;
import dev.docspan.internal.urls.Urls;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// Checks the relative URLs in comments, by the rules that their pages are made with.
///
/// A site without pages is only a part of one. It can tell where a URL leads within the comment's
/// own package, and leaves the others, and all of the overview's, to the merge.
public record CommentUrls(SiteMap site, boolean isMerge) {
  /// Null if the URL is fine.
  public @Nullable DeadLink check(Symbol item, String module, String url) {
    RelativeUrl parts = RelativeUrl.of(url);
    String relative = parts.path();
    boolean local =
        relative.replaceFirst("^doc-files/", "").indexOf('/') < 0
            && !relative.startsWith(TagNames.DOC_ROOT)
            && !item.equals(DocumentSymbol.OVERVIEW);
    List<String> pages = pagesOf(item, module);
    if (pages.isEmpty() || (local ? isMerge : !site.index().options().isOn(Option.HTML))) {
      return null;
    }
    String path =
        relative.isEmpty() ? pages.get(0) : AuthoredUrls.from(site, pages.get(0), module, relative);
    String page = site.behind(AuthoredUrls.pageOf(path));
    if (!relative.isEmpty() && !site.exists(page)) {
      return path.startsWith("..") || AuthoredUrls.isInJdkDocs(site, path, module)
          ? null
          : new DeadLink(
              "`" + relative + "` leads to " + path + ", which this site does not have",
              advice(path));
    }
    List<String> targets = relative.isEmpty() ? pages : List.of(page);
    if (parts.fragment().isEmpty()
        || !targets.get(0).endsWith(".html")
        || targets.stream()
            .anyMatch(target -> AuthoredUrls.idFor(parts.fragment(), target, site) != null)) {
      return null;
    }
    String meant = Spelling.nearest(parts.fragment(), new TreeSet<>(site.idsOn(targets.get(0))));
    return new DeadLink(
        (relative.isEmpty() ? "this page" : "`" + relative + "`")
            + " has no anchor `#"
            + parts.fragment()
            + "`",
        meant != null
            ? "did you mean `#" + meant + "`?"
            : "give the place an `id`; for a member, `{@link}` finds the anchor");
  }

  private static String advice(String path) {
    return path.contains("doc-files/")
        ? "put the file into the `doc-files` folder of that package, or correct the path"
        : path.matches("(?s)(.*/)?(\\p{Lu}[^/]*|package-summary)\\.html")
            ? "link to a type or a package with `{@link}`, which also finds those of dependencies"
            : "a file of your own belongs in `doc-files`; give any other as a full URL";
  }

  /// The page that an item's URLs start from, and then any others that show its comment.
  private List<String> pagesOf(Symbol item, String module) {
    SiteIndex index = site.index();
    TypeSymbol name = new Target(item, module, null).type();
    TypeEntry type = name == null ? null : index.type(name, module);
    if (type != null) {
      List<TypeEntry> showing =
          item instanceof MemberSymbol member ? index.pagesOf(type, member) : List.of();
      return Stream.concat(Stream.of(type), showing.stream())
          .map(TypeEntry::page)
          .distinct()
          .toList();
    }
    if (item instanceof DocumentSymbol document) {
      return List.of(
          document.equals(DocumentSymbol.OVERVIEW)
              ? Urls.OVERVIEW
              : index.moduleFolder(
                      new InputFile(document.kind(), module, document.packageName(), ""))
                  + document.path());
    }
    PackageEntry home =
        item instanceof PackageSymbol found ? index.packageNamed(found.name(), module) : null;
    ModuleEntry named = item instanceof ModuleSymbol found ? index.module(found.name()) : null;
    return home != null ? List.of(home.page()) : named != null ? List.of(named.page()) : List.of();
  }
}
