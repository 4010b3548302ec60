package dev.docspan.internal.render;

import dev.docspan.internal.index.Namesakes;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Referent;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.urls.Urls;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    Target target = Namesakes.withDocs(links.index(), referent.target(), referent.namesakes());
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

  /// The docs of the names in a block of Java, by their ranges in its text.
  Map<Range, Href> namesIn(Node.CodeBlock block, @Nullable Comment comment) {
    Map<Range, Href> hrefs = new LinkedHashMap<>();
    for (Comment.Name name :
        comment == null || links.draft ? List.<Comment.Name>of() : comment.namesIn(block)) {
      Href href = links.best(name.target());
      if (href != null && href.kind() != Href.Kind.SOURCE) {
        hrefs.put(name.range(), href);
      }
    }
    return hrefs;
  }

  /// The tooltip for a name that has no link to tell which type it is about; null if it needs none.
  static @Nullable String tooltip(@Nullable Referent referent) {
    TypeSymbol type = referent == null ? null : referent.target().type();
    return type == null || type.packageName().isEmpty() ? null : type.qualifiedName();
  }
}
