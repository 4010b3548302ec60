package dev.docspan.internal.site;

import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.index.history.History;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.page.ChangeList;
import dev.docspan.internal.page.ForwardingPages;
import dev.docspan.internal.page.ListPages;
import dev.docspan.internal.page.PageParts;
import dev.docspan.internal.page.SerializedForm;
import dev.docspan.internal.page.TagLists;
import dev.docspan.internal.page.TermAnchors;
import dev.docspan.internal.page.TreePages;
import dev.docspan.internal.page.UsePage;
import dev.docspan.internal.page.View;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/// The pages that javadoc has beside those of the items, at its URLs.
final class SiteLists {
  private SiteLists() {}

  /// Gives `add` the path of each, and the code that builds it.
  ///
  /// @param drafts builds a page to learn its ids
  static void forEach(
      SiteIndex index,
      Function<String, View.@Nullable Page> drafts,
      BiConsumer<String, Function<PageParts, View.Page>> add) {
    add.accept(ListPages.ALL_TYPES, parts -> new ListPages(parts).allTypes());
    add.accept(ListPages.ALL_PACKAGES, parts -> new ListPages(parts).allPackages());
    if (index.guides().areMany()) {
      add.accept(ListPages.ALL_GUIDES, parts -> new ListPages(parts).allGuides());
    }
    add.accept(ListPages.DEPRECATED, parts -> new ListPages(parts).deprecated());
    add.accept(ListPages.UNSTABLE, parts -> new ListPages(parts).unstable());
    add.accept(ListPages.CONSTANTS, parts -> new ListPages(parts).constants());
    add.accept(TreePages.ALL, parts -> new TreePages(parts).ofSite());
    add.accept(SerializedForm.PATH, parts -> new SerializedForm(parts).build());
    add.accept(
        TagLists.NEW,
        parts ->
            History.of(index).isKnown()
                ? new ChangeList(parts).build()
                : new TagLists(parts).added());
    add.accept(TagLists.TERMS, parts -> new TagLists(parts).terms(new TermAnchors(drafts)));
    add.accept(
        TagLists.PROPERTIES, parts -> new TagLists(parts).properties(new TermAnchors(drafts)));
    add.accept(TagLists.SPECIFICATIONS, parts -> new TagLists(parts).specifications());
    add.accept(ForwardingPages.INDEX, parts -> new ForwardingPages(parts).index());
    add.accept(ForwardingPages.SEARCH, parts -> new ForwardingPages(parts).search());
    add.accept(ForwardingPages.HELP, parts -> new ForwardingPages(parts).help());
    add.accept(ForwardingPages.OLD_OVERVIEW, parts -> new ForwardingPages(parts).oldOverview());
    for (String path : List.of("allclasses.html", "allclasses-noframe.html")) {
      add.accept(path, parts -> new ForwardingPages(parts).oldTypeList());
    }
    for (PackageEntry entry : index.shownPackages()) {
      add.accept(TreePages.path(entry), parts -> new TreePages(parts).ofPackage(entry));
      add.accept(
          ForwardingPages.packageUsePath(entry),
          parts -> new ForwardingPages(parts).packageUse(entry));
      for (TypeEntry type : entry.shownTypes()) {
        add.accept(
            UsePage.path(type),
            parts ->
                index.options().isOn(Option.SOURCE)
                    ? UsePage.build(parts, type)
                    : new ForwardingPages(parts).typeUse(type));
      }
    }
  }
}
