package dev.docspan.internal.page;

import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.index.history.History;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.render.CodeLine;
import dev.docspan.internal.render.Href;
import dev.docspan.internal.render.Html;
import dev.docspan.internal.render.Links;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/// Builds `new-list.html` from the baselines: what each version added, deprecated and removed.
public final class ChangeList {
  private final PageParts parts;
  private final Links links;

  public ChangeList(PageParts parts) {
    this.parts = parts;
    this.links = parts.links;
  }

  public View.IndexPage build() {
    links.dependOn(PageKey.EVERYTHING);
    parts.crumbsTo("", null);
    List<View.Table> tables = new ArrayList<>();
    for (History.Changes changes : History.of(parts.index).changes()) {
      String version = changes.version().isEmpty() ? "this version" : changes.version();
      String id = changes.version().isEmpty() ? "unreleased" : changes.version();
      parts.table(
          tables, "added-" + id, "Added in " + version, rows(changes.added(), ItemDocs::summary));
      parts.table(
          tables,
          "deprecated-" + id,
          "Deprecated in " + version,
          rows(changes.deprecated(), ItemDocs::deprecationSummary));
      parts.table(
          tables,
          "removed-" + id,
          "Removed in " + version,
          rows(changes.removed(), docs -> Html.EMPTY));
    }
    return parts.listPage("Changes", tables);
  }

  private List<View.Row> rows(List<History.Entry> entries, Function<ItemDocs, Html> text) {
    List<View.Row> rows = new ArrayList<>();
    for (History.Entry entry : entries) {
      DocumentedItem now = today(entry, parts.index);
      rows.add(
          new View.Row(
              null,
              signature(entry, parts),
              List.of(),
              now == null ? Html.EMPTY : text.apply(parts.docs(now, 6))));
    }
    return rows;
  }

  /// An item as the version that has it declares it. Its name is a link if the site has it.
  public static Html signature(History.Entry entry, PageParts parts) {
    Member member = entry.member();
    Href href = link(entry, parts.links);
    String type = entry.type().symbol().name();
    return member == null
        ? new CodeLine()
            .keyword(entry.type().item().kind().noun())
            .text(" ")
            .type(type, entry.type().symbol(), href)
            .html()
        : parts.signatures.brief(
            member,
            member.symbol().isConstructor() ? type : type + "." + member.symbol().name(),
            href,
            true);
  }

  /// Null if the site does not have the item.
  public static @Nullable Href link(History.Entry entry, Links links) {
    DocumentedItem now = today(entry, links.index());
    TypeEntry page = links.index().type(entry.type().symbol(), entry.type().target().module());
    if (now == null || page == null) {
      return null;
    }
    List<String> anchors =
        now.item().symbol() instanceof MemberSymbol member
            ? page.members().anchors(member)
            : List.of("");
    return anchors.isEmpty() ? links.docs(now.target()) : links.to(page.page(), anchors.get(0));
  }

  private static @Nullable DocumentedItem today(History.Entry entry, SiteIndex index) {
    TypeEntry type = index.type(entry.type().symbol(), entry.type().target().module());
    if (type == null || !type.shown()) {
      return null;
    }
    Member member = entry.member() == null ? null : History.memberOf(type, entry.member());
    return entry.member() == null
        ? DocumentedItem.of(type)
        : member == null ? null : DocumentedItem.of(member);
  }
}
