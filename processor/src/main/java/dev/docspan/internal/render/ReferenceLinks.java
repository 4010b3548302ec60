package dev.docspan.internal.render;

import dev.docspan.internal.model.Referent;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import org.jspecify.annotations.Nullable;

/// Decides where the names in a comment lead, from one page.
final class ReferenceLinks {
  private final Links links;
  private final AuthoredUrls urls;

  ReferenceLinks(Links links, AuthoredUrls urls) {
    this.links = links;
    this.urls = urls;
  }

  @Nullable Href href(@Nullable Referent referent) {
    if (referent == null) {
      return null;
    }
    Target target = links.index().withDocs(referent.target(), referent.namesakes());
    // The choice depends on the type that was named, also if the link leads to another.
    links.type(referent.target());
    Href href = links.best(target);
    if (href == null || referent.fragment().isEmpty()) {
      return href;
    }
    String page = links.docsPage(target);
    return page != null
        ? urls.inSite(page, referent.fragment())
        : href.kind() == Href.Kind.OUTSIDE
            ? new Href(
                Urls.outside(links.fresh().append(href.url()), "#" + referent.fragment()),
                href.kind())
            : href;
  }

  /// The tooltip for a name that has no link to tell which type it is about; null if it needs none.
  static @Nullable String tooltip(@Nullable Referent referent) {
    TypeSymbol type = referent == null ? null : referent.target().type();
    return type == null || type.packageName().isEmpty() ? null : type.qualifiedName();
  }
}
