package dev.docspan.internal.page;

import com.google.common.base.Ascii;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.index.history.Changes;
import dev.docspan.internal.index.history.History;
import dev.docspan.internal.model.Declaration;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.page.signature.Contracts;
import dev.docspan.internal.page.signature.TypeNames;
import dev.docspan.internal.render.CodeLine;
import dev.docspan.internal.render.Href;
import dev.docspan.internal.render.Html;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.text.Versions;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// Builds `new-list.html` from the baselines: what each version added, deprecated, changed and
/// removed.
public final class ChangeList {
  private final PageParts parts;
  private final Links links;
  private final History history;
  private final List<View.Table> tables = new ArrayList<>();

  public ChangeList(PageParts parts) {
    this.parts = parts;
    this.links = parts.links;
    this.history = History.of(parts.index);
  }

  public View.IndexPage build() {
    links.dependOn(PageKey.EVERYTHING);
    parts.crumbsTo("", null);
    for (Changes changes : history.changes()) {
      History.Span span = changes.span();
      byRelease(
          "Added",
          span,
          changes.added().stream().filter(item -> !changes.hasMoved(item)).toList(),
          this::claimedSince,
          ItemDocs::summary,
          changes.addedPackages());
      byRelease(
          "Deprecated",
          span,
          changes.deprecated(),
          ChangeList::claimedDeprecation,
          ItemDocs::deprecationSummary,
          List.of());
      table("Changed", span, null, changes.changed().stream().map(this::row).toList());
      table(
          "Removed",
          span,
          null,
          Stream.concat(
                  changes.removedPackages().stream().map(this::packageRow),
                  changes.removed().stream()
                      .filter(item -> !changes.hasMoved(item))
                      .map(this::removedRow))
              .toList());
    }
    return parts.listPage("Changes", tables);
  }

  /// A table for each release in the span that the items themselves name, and one for the rest.
  private void byRelease(
      String verb,
      History.Span span,
      List<History.Entry> items,
      Function<DocumentedItem, List<String>> claims,
      Function<ItemDocs, Html> text,
      List<String> packages) {
    SortedMap<String, List<View.Row>> named = new TreeMap<>(Versions.ORDER.reversed());
    List<View.Row> others = new ArrayList<>();
    for (String name : packages) {
      DocumentedItem now = PageParts.documented(parts.index.packageNamed(name, ""));
      String release = now == null ? null : span.fitting(now.versions());
      (release == null ? others : named.computeIfAbsent(release, key -> new ArrayList<>()))
          .add(packageRow(name));
    }
    for (History.Entry item : items) {
      History.Entry now = history.today(item);
      String release = now == null ? null : span.fitting(claims.apply(now.documented()));
      (release == null ? others : named.computeIfAbsent(release, key -> new ArrayList<>()))
          .add(row(item, text));
    }
    named.forEach((release, rows) -> table(verb, span, release, rows));
    table(verb, span, null, others);
  }

  /// A type without `@since` came with what encloses it, if that is new too.
  private List<String> claimedSince(DocumentedItem item) {
    TypeEntry type = item.item() instanceof TypeItem ? item.type() : null;
    if (type == null || !item.versions().isEmpty()) {
      return item.versions();
    }
    TypeEntry outer = type.enclosing();
    return outer != null && history.ownSince(new History.Entry(type, null)) == null
        ? claimedSince(DocumentedItem.of(outer))
        : List.of();
  }

  private static List<String> claimedDeprecation(DocumentedItem item) {
    Declaration.Deprecation declared = item.item().declaration().deprecation();
    return Versions.numbersIn(declared == null ? "" : declared.since());
  }

  private void table(
      String verb, History.Span span, @Nullable String release, List<View.Row> rows) {
    boolean named = !span.version().isEmpty();
    parts.table(
        tables,
        Ascii.toLowerCase(verb) + "-" + (named ? span.version() : "unreleased"),
        release != null
            ? verb + " in " + release
            : verb + " after " + span.previous() + (named ? ", by " + span.version() : ""),
        rows);
  }

  private View.Row row(History.Entry item, Function<ItemDocs, Html> text) {
    History.Entry now = history.today(item);
    return new View.Row(
        null,
        signature(item, parts),
        List.of(),
        now == null ? Html.EMPTY : text.apply(parts.docs(now.documented(), 6)));
  }

  private View.Row packageRow(String name) {
    PackageEntry home = parts.index.packageNamed(name, "");
    return parts.row(
        new CodeLine()
            .keyword("package")
            .text(" ")
            .dotted(name, home != null && home.shown() ? links.to(home.page()) : null)
            .html(),
        home != null && home.shown() ? PageParts.documented(home) : null);
  }

  /// It has no link that would tell its package.
  private View.Row removedRow(History.Entry item) {
    return new View.Row(
        null,
        signature(item, parts),
        List.of(),
        new CodeLine()
            .text("in " + new PackageSymbol(item.type().symbol().packageName()).displayName())
            .html());
  }

  private View.Row row(Changes.Change change) {
    List<String> declarations = declarations(change);
    CodeLine text = new CodeLine();
    text.styled(
        "was",
        () -> text.styled("label", () -> text.text("was ")).text(declarations.get(0) + "\n"));
    text.styled(
        "now", () -> text.styled("label", () -> text.text("now ")).text(declarations.get(1)));
    return new View.Row(
        null,
        signature(change.after(), parts),
        change.aspects().stream().map(aspect -> new View.Badge("kind", aspect.id())).toList(),
        text.html());
  }

  /// The old and the new declaration, as plain text.
  public static List<String> declarations(Changes.Change change) {
    TypeNames names = new TypeNames();
    List<History.Entry> both = List.of(change.before(), change.after());
    both.forEach(version -> names.add(version.item()));
    return both.stream()
        .map(
            version ->
                version.member() == null
                    ? Contracts.of(version.type(), names)
                    : Contracts.of(version.member(), names))
        .toList();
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
    History.Entry now = History.of(links.index()).today(entry);
    if (now == null) {
      return null;
    }
    List<String> anchors =
        now.member() != null ? now.type().members().anchors(now.member().symbol()) : List.of("");
    return anchors.isEmpty()
        ? links.docs(now.documented().target())
        : links.to(now.type().page(), anchors.get(0));
  }
}
