package dev.docspan.internal.page.frame;

import dev.docspan.internal.comment.Flaw;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.parser.CommentParser;
import dev.docspan.internal.extension.Extensions;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.SiteTitle;
import dev.docspan.internal.index.inheritance.DocPart;
import dev.docspan.internal.index.inheritance.DocText;
import dev.docspan.internal.model.Declaration;
import dev.docspan.internal.model.DocumentItem;
import dev.docspan.internal.model.DocumentSymbol;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.render.CommentRenderer;
import dev.docspan.internal.render.Html;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.urls.Urls;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/// What is the same around every page of a site.
///
/// @param sheets the paths of the user's style sheets
/// @param footer null if there is none
public record SiteFrame(
    String title, List<String> sheets, @Nullable ParsedComment footer, RepositoryLinks repository) {
  public static SiteFrame of(
      SiteIndex index,
      List<String> templateSheets,
      SortedMap<InputFile, String> repositoryPaths,
      Extensions extensions) {
    List<String> sheets = new ArrayList<>(templateSheets);
    if (index.options().path(Option.CSS) != null) {
      sheets.add(Urls.USERS_SHEET);
    }
    String html = index.options().text(Option.FOOTER);
    return new SiteFrame(
        SiteTitle.of(index),
        sheets,
        html.isBlank() ? null : new CommentParser(false, extensions).parseFragment(html),
        new RepositoryLinks(index.options().text(Option.REPOSITORY), repositoryPaths));
  }

  /// The footer, with its links made for one page.
  public @Nullable Html footer(Links links) {
    if (footer == null) {
      return null;
    }
    Item overview =
        new DocumentItem(
            DocumentSymbol.OVERVIEW,
            Declaration.bare(ItemKind.DOCUMENT),
            "",
            DocumentItem.UNORDERED);
    DocumentedItem origin = new DocumentedItem(overview, footer.comment(), null, "", Urls.OVERVIEW);
    return new CommentRenderer(links, 6)
        .line(new DocText(origin, DocPart.DESCRIPTION, null, footer.comment().body()));
  }

  /// The elements and attributes that the footer has, and that no page may have.
  public List<String> refused() {
    return footer == null
        ? List.of()
        : footer.flaws().stream()
            .filter(
                flaw ->
                    flaw.kind() == Flaw.Kind.FORBIDDEN_ELEMENT
                        || flaw.kind() == Flaw.Kind.FORBIDDEN_ATTRIBUTE)
            .map(Flaw::subject)
            .distinct()
            .toList();
  }
}
