package dev.docspan.internal.render;

import dev.docspan.internal.comment.TagNames;
import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.external.AnchorStyle;
import dev.docspan.internal.external.JdkDocs;
import dev.docspan.internal.external.OutsideSite;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.DocumentSymbol;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.urls.SiteMap;
import dev.docspan.internal.urls.Urls;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/// Checks the URLs that authors write, and makes them work on whichever page shows their comment.
public final class AuthoredUrls {
  // Paths that javadoc or DocSpan would generate. If the site lacks one, a link to it is dead.
  private static final Pattern GENERATED =
      Pattern.compile(
          "(^|/)(\\p{Lu}[^/]*\\.html|[a-z]+(-[a-z]+)+\\.html|index\\.html)$|(^|/)doc-files/");

  private final Links links;

  AuthoredUrls(Links links) {
    this.links = links;
  }

  /// Where `written` leads from this page; null if that is unsafe, or known to be dead.
  @Nullable Href resolve(String written, DocumentedItem documented, boolean image) {
    String url = written.strip().replaceAll("[\t\n\r]", "");
    if (!HtmlVocabulary.isSafeUrl(url, image)) {
      return null;
    }
    if (!HtmlVocabulary.scheme(url).isEmpty() || url.startsWith("/")) {
      return new Href(url, Href.Kind.OUTSIDE);
    }
    RelativeUrl parts = RelativeUrl.of(url);
    String relative = parts.path();
    String fragment = parts.fragment();
    TypeEntry type = documented.type();
    if (type != null && type.isOutside()) {
      // The comment comes from a dependency, so its URLs are relative to that dependency's site.
      OutsideSite home = links.index().siteOf(type.symbol().packageName());
      String page = home == null ? null : home.pathOf(type.target(), type.symbol().docPath());
      return home == null || page == null
          ? null
          : links.below(
              home,
              (relative.isEmpty() ? page : from(page, relative))
                  + (fragment.isEmpty() ? "" : "#" + fragment));
    }
    if (relative.isEmpty() && fragment.isEmpty() && !url.isEmpty()) {
      return parts.addTo(links.to(links.page));
    }
    if (relative.isEmpty()) {
      // Look on this page first, then on the page of the item that the comment was written on.
      Href local = anchor(links.page, fragment);
      return local != null
          ? parts.addTo(local)
          : pageOf(documented.page()).equals(links.page)
              ? null
              : inSite(documented.page(), fragment);
    }
    boolean fromRoot = relative.startsWith(TagNames.DOC_ROOT);
    String path = from(links.site, documented.page(), documented.module(), relative);
    Href found = inSite(path, fragment);
    if (found != null) {
      // Only a page's anchors are known. Another file may have its own, as in `book.pdf#page=2`.
      return parts.addTo(pageOf(path).endsWith(".html") ? found : links.to(pageOf(path), fragment));
    }
    String suffix = fragment.isEmpty() ? "" : "#" + fragment;
    String published = links.index().options().text(Option.URL);
    if (path.startsWith("../") && !published.isEmpty()) {
      return new Href(
          Urls.outside(links.fresh().append(published), path + suffix), Href.Kind.OUTSIDE);
    }
    if (isInJdkDocs(links.site, path, documented.module())) {
      return new Href(
          Urls.outside(
              links.fresh().append(JdkDocs.urlOf(Math.max(11, links.index().release()))),
              path + suffix),
          Href.Kind.OUTSIDE);
    }
    // A plain name such as `notes.html` may be a file that the user adds later, so keep the link.
    boolean ownFile =
        !fromRoot
            && !(documented.item().symbol() instanceof DocumentSymbol guide && guide.isGuide())
            && !relative.startsWith("..")
            && !GENERATED.matcher(relative).find();
    return ownFile
        ? new Href(
            Urls.relative(links.fresh(), links.page, path + (relative.endsWith("/") ? "/" : ""), "")
                + url.substring(relative.length()),
            Href.Kind.DOCS)
        : null;
  }

  /// Whether a path that this site lacks means a part of the JDK's docs, in a comment of `module`.
  static boolean isInJdkDocs(SiteMap site, String path, String module) {
    String top = path.substring(0, Math.max(0, path.indexOf('/')));
    return site.jdk().hasModule(top)
        ? site.index().module(top) == null
        : site.jdk().hasModule(module);
  }

  /// A link to a file of the site, with the fragment if the page has it.
  @Nullable Href inSite(String path, String fragment) {
    links.dependOn(PageKey.onPage(pageOf(path)));
    String page = links.site.behind(pageOf(path));
    Href anchored = anchor(page, fragment);
    return anchored != null ? anchored : links.site.exists(page) ? links.to(page) : null;
  }

  /// The file of the site that an author means by a path.
  static String pageOf(String path) {
    String page =
        path.endsWith(".md") || path.startsWith(InputFile.GUIDES) ? InputFile.pageOf(path) : path;
    return page.isEmpty()
            || page.equals("overview-summary.html")
            || page.equals(DocumentSymbol.FRONT_GUIDE.path())
        ? Urls.OVERVIEW
        : page;
  }

  private @Nullable Href anchor(String path, String fragment) {
    links.dependOn(PageKey.onPage(path));
    if (fragment.isEmpty() || links.draft || !links.site.exists(path)) {
      return null;
    }
    String id = idFor(fragment, path, links.site);
    return id == null ? null : links.to(path, id);
  }

  /// The id that an author means by a fragment; null if the page has none such.
  static @Nullable String idFor(String fragment, String page, SiteMap site) {
    Set<String> ids = site.idsOn(site.behind(page));
    // Markdown authors link to a heading by its words, and older Javadoc puts spaces after commas.
    // GitHub numbers repeated headings.
    for (String id :
        List.of(
            fragment,
            Headings.id(fragment),
            fragment.replace(" ", ""),
            fragment.replaceAll("[._]", "-"),
            fragment.replaceFirst("^top$", "main-content"),
            Headings.id(fragment).replaceFirst("-(\\d+)-heading$", "-heading$1"))) {
      if (ids.contains(id)) {
        return id;
      }
    }
    // GitHub drops the signs in a heading, where javadoc makes them hyphens.
    String bare = Headings.id(fragment).replace("-", "");
    String type = page.replaceAll("^.*/|\\.html$", "");
    String member = AnchorStyle.plain(fragment, type);
    return ids.stream()
        .filter(
            id ->
                id.endsWith("-heading")
                    ? id.replace("-", "").equals(bare)
                    : id.endsWith(")") && AnchorStyle.plain(id, type).equals(member))
        .min(Comparator.naturalOrder())
        .orElse(null);
  }

  /// The path that a relative URL names on a page of `module`. Its author may have counted the
  /// folders from the URL that forwards to it.
  static String from(SiteMap site, String page, String module, String relative) {
    String path = from(page, relative);
    String other =
        page.startsWith(module + "/") ? page.substring(module.length() + 1) : module + "/" + page;
    return !site.exists(pageOf(path))
            && site.behind(other).equals(page)
            && site.exists(pageOf(from(other, relative)))
        ? from(other, relative)
        : path;
  }

  /// The path from the site's root that a relative URL on `page` names.
  public static String from(String page, String relative) {
    return normalize(
        relative.startsWith(TagNames.DOC_ROOT)
            ? relative.substring(TagNames.DOC_ROOT.length())
            : page + "/../" + relative);
  }

  private static String normalize(String path) {
    String simple = com.google.common.io.Files.simplifyPath("./" + path);
    return simple.equals(".") ? "" : HtmlVocabulary.decodeUrl(simple);
  }
}
