package dev.docspan.internal.page;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import dev.docspan.internal.comment.TagNames;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Guides;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.Substitution;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.index.inheritance.DocPart;
import dev.docspan.internal.index.inheritance.DocText;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.DocumentItem;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.render.CodeLine;
import dev.docspan.internal.render.CommentRenderer;
import dev.docspan.internal.render.Href;
import dev.docspan.internal.render.Html;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.render.PlainText;
import dev.docspan.internal.text.Versions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/// Builds the pages that list the items whose comments have a certain tag. Each is made again only
/// if a file with such a comment changes.
public final class TagLists {
  public static final String NEW = "new-list.html";
  public static final String TERMS = "search-tags.html";
  public static final String PROPERTIES = "system-properties.html";
  public static final String SPECIFICATIONS = "external-specs.html";

  private static final int RELEASES = 3;

  private final PageParts parts;
  private final Links links;
  private final List<View.Table> tables = new ArrayList<>();

  public TagLists(PageParts parts) {
    this.parts = parts;
    this.links = parts.links;
    parts.crumbsTo("", null);
  }

  /// What the latest releases added, by the first version number in each `@since`.
  public View.IndexPage added() {
    NavigableMap<String, List<DocumentedItem>> releases = new TreeMap<>(Versions.ORDER);
    forEachWith("since", item -> addIfRecent(releases, item));
    for (var release : releases.descendingMap().entrySet()) {
      String name = release.getKey();
      parts.table(
          tables,
          "release-" + name,
          "Since " + name,
          release.getValue().stream().map(item -> parts.row(name(item), item)).toList());
    }
    // An inherited first sentence comes from a supertype, whose change touches the item's type.
    return parts.listPage("New", tables);
  }

  /// An older release is dropped at once, as nearly every comment of a library may have the tag.
  private static void addIfRecent(
      NavigableMap<String, List<DocumentedItem>> releases, DocumentedItem item) {
    String release = release(item);
    TypeEntry type = item.type();
    boolean withItsType =
        type != null
            && item.item() instanceof MemberItem
            && release.equals(release(DocumentedItem.of(type)));
    if (!release.isEmpty() && !withItsType) {
      releases.computeIfAbsent(release, key -> new ArrayList<>()).add(item);
      if (releases.size() > RELEASES) {
        releases.pollFirstEntry();
      }
    }
  }

  /// The first version in an item's `@since`, with `3.0` for `3` and `3.0.0`; empty if it has none.
  private static String release(DocumentedItem item) {
    return item.versions().stream()
        .limit(1)
        .map(version -> version.replaceFirst("(\\.0)+$", ""))
        .map(version -> version.matches("\\d+") ? version + ".0" : version)
        .findFirst()
        .orElse("");
  }

  public View.IndexPage terms(TermAnchors anchors) {
    return terms("index", Node.TagKind.INDEX, "Terms", anchors);
  }

  public View.IndexPage properties(TermAnchors anchors) {
    return terms("systemProperty", Node.TagKind.SYSTEM_PROPERTY, "System properties", anchors);
  }

  /// A row for each place that defines a term.
  private View.IndexPage terms(
      String tagName, Node.TagKind kind, String title, TermAnchors anchors) {
    SortedMap<String, List<View.Row>> rows =
        new TreeMap<>(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));
    for (DocumentedItem item : itemsWith(tagName)) {
      List<Map.Entry<String, String>> places = placesOf(item);
      for (Map.Entry<String, String> place : places) {
        links.dependOn(PageKey.onPage(place.getKey()));
        requireNonNull(item.comment())
            .forEachNode(
                node -> {
                  if (node instanceof Node.Tag tag
                      && (tag.kind() == Node.TagKind.INDEX
                          || tag.kind() == Node.TagKind.SYSTEM_PROPERTY)
                      && !tag.argument().isBlank()) {
                    // Terms of both kinds take their anchors in turn.
                    Href href =
                        links.to(
                            place.getKey(),
                            anchors.next(place.getKey(), place.getValue(), tag.argument()));
                    String description = PlainText.of(tag.children(), item, links);
                    if (tag.kind() == kind) {
                      rows.computeIfAbsent(tag.argument(), term -> new ArrayList<>())
                          .add(
                              new View.Row(
                                  null,
                                  new CodeLine().link(tag.argument(), href).html(),
                                  List.of(),
                                  Html.join(
                                      "",
                                      List.of(
                                          new CodeLine()
                                              .text(
                                                  description.isBlank()
                                                      ? ""
                                                      : description.strip() + " – ")
                                              .html(),
                                          name(item)))));
                    }
                  }
                });
      }
    }
    parts.table(
        tables,
        "all-terms",
        "Where each is defined",
        rows.values().stream().flatMap(List::stream).toList());
    return parts.listPage(title, tables);
  }

  /// The pages that show an item's comment, each with the item's anchor there.
  private List<Map.Entry<String, String>> placesOf(DocumentedItem item) {
    TypeEntry type = item.type();
    if (type == null || !(item.item().symbol() instanceof MemberSymbol member)) {
      return List.of(
          Map.entry(item.item() instanceof DocumentItem ? Guides.page(item) : item.page(), ""));
    }
    return parts.index.pagesOf(type, member).stream()
        .filter(page -> page.members().shown(member) != null)
        .map(page -> Map.entry(page.page(), page.members().anchors(member).get(0)))
        .toList();
  }

  public View.IndexPage specifications() {
    SortedMap<String, Set<DocumentedItem>> places = new TreeMap<>();
    for (DocumentedItem item : itemsWith("spec")) {
      item.tags("spec")
          .forEach(
              tag ->
                  places.computeIfAbsent(tag.argument(), url -> new LinkedHashSet<>()).add(item));
    }
    List<View.Row> rows = new ArrayList<>();
    places.forEach(
        (url, items) -> {
          DocText first =
              DocPart.of("spec").writtenOn(items.iterator().next()).stream()
                  .filter(text -> requireNonNull(text.tag()).argument().equals(url))
                  .findFirst()
                  .orElseThrow();
          rows.add(
              row(new CommentRenderer(links, 6).line(ItemDocs.specificationLink(first)), items));
        });
    parts.table(tables, "all-specifications", "What refers to each", rows);
    return parts.listPage("Specifications", tables);
  }

  private View.Row row(Html subject, Set<DocumentedItem> items) {
    return new View.Row(
        null, subject, List.of(), Html.join(", ", items.stream().map(this::name).toList()));
  }

  private Html name(DocumentedItem item) {
    if (item.item() instanceof DocumentItem document) {
      return new CodeLine()
          .link(
              document.title().isEmpty() ? "Overview" : document.title(),
              links.to(Guides.page(item)))
          .html();
    }
    TypeEntry type = item.type();
    return type != null && item.item() instanceof MemberItem member
        ? parts.signatures.brief(
            new Member(type, member, Substitution.NONE),
            member.symbol().displayName(),
            links.docs(item.target()),
            false)
        : parts.signatures.name(item.target());
  }

  /// The items that have docs in the site, and this tag in their own comments.
  private List<DocumentedItem> itemsWith(String tag) {
    List<DocumentedItem> found = new ArrayList<>();
    forEachWith(tag, found::add);
    return found;
  }

  private void forEachWith(String tag, Consumer<DocumentedItem> action) {
    links.dependOn(PageKey.onTag(tag));
    // A new subtype can bring the members of an undocumented type onto a page.
    links.dependOn(PageKey.HIERARCHY);
    Consumer<@Nullable DocumentedItem> add =
        item -> {
          if (item != null
              && has(item.comment(), tag)
              && (item.item() instanceof DocumentItem || links.docs(item.target()) != null)) {
            action.accept(item);
          }
        };
    parts.index.guides().all().forEach(add);
    parts.index.documents().forEach(add);
    parts.index.modules().forEach(module -> add.accept(PageParts.documented(module)));
    for (PackageEntry entry :
        Iterables.filter(parts.index.packages(), home -> home.dependency().isEmpty())) {
      add.accept(PageParts.documented(entry));
      for (TypeEntry type : entry.types()) {
        add.accept(DocumentedItem.of(type));
        type.item()
            .members()
            .forEach(
                member ->
                    add.accept(DocumentedItem.of(new Member(type, member, Substitution.NONE))));
      }
    }
  }

  private static boolean has(@Nullable Comment comment, String tag) {
    return comment != null
        && (TagNames.BLOCK.contains(tag)
            ? comment.tag(tag) != null
            : comment.tagNames().contains(tag));
  }
}
