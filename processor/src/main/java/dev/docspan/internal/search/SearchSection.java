package dev.docspan.internal.search;

import com.google.common.collect.Iterables;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Guides;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.ModuleEntry;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.FileNames;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.page.PageParts;
import dev.docspan.internal.render.Links;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// What a search can find in one package, or outside all. The files of search data list the same
/// entries in the same order.
///
/// @param home null for the modules and guides
public record SearchSection(@Nullable PackageEntry home) {
  /// One search result.
  ///
  /// @param kind a letter that `search-index.js` knows
  /// @param key what the name and the URL are derived from
  /// @param term for an `{@index}` term, where it stands
  record Entry(
      char kind,
      String key,
      @Nullable DocumentedItem documented,
      @Nullable Member member,
      @Nullable Term term) {}

  /// A term's tag, in the comment of the item that has this page and anchor.
  record Term(Node.Tag tag, String page, String itemAnchor) {}

  public static List<SearchSection> all(SiteIndex index) {
    List<SearchSection> sections = new ArrayList<>(List.of(new SearchSection(null)));
    index.shownPackages().forEach(entry -> sections.add(new SearchSection(entry)));
    return sections;
  }

  /// What the names of its data files start with, below [DataScript#FOLDER].
  public String prefix() {
    return home == null ? "site-" : home.folder() + "package-";
  }

  /// Those of a type are made when their turn comes, since they hold its comments.
  Iterable<Entry> entries(Links links) {
    List<Entry> entries = new ArrayList<>();
    if (home == null) {
      links.dependOn(PageKey.EVERYTHING);
      for (ModuleEntry module : links.index().modules()) {
        add(
            entries,
            new Entry('o', module.name(), PageParts.documented(module), null, null),
            module.page());
      }
      for (DocumentedItem guide : links.index().guides().all()) {
        add(
            entries,
            new Entry(
                'g', Guides.page(guide) + "\t" + Guides.item(guide).title(), guide, null, null),
            Guides.page(guide));
      }

      for (DocumentedItem document : links.index().documents()) {
        addTerms(entries, new Entry('g', "", document, null, null), document.page());
      }
      return entries;
    }
    links.dependOn(PageKey.onContents(home.name()));
    add(entries, new Entry('p', home.name(), PageParts.documented(home), null, null), home.page());
    return Iterables.concat(
        entries,
        Iterables.concat(Iterables.transform(home.shownTypes(), type -> entriesOf(type, links))));
  }

  private static List<Entry> entriesOf(TypeEntry type, Links links) {
    links.dependOn(PageKey.onType(type.symbol()));
    List<Entry> entries = new ArrayList<>();
    add(
        entries,
        new Entry(letter(type.item().kind()), key(type), DocumentedItem.of(type), null, null),
        type.page());
    for (Member member : type.members().shown()) {
      add(
          entries,
          new Entry(
              letter(member.item().kind()),
              type.members().anchors(member.symbol()).get(0),
              DocumentedItem.of(member),
              member,
              null),
          type.page());
    }
    return entries;
  }

  private static void add(List<Entry> entries, Entry entry, String page) {
    entries.add(entry);
    addTerms(entries, entry, page);
  }

  private static void addTerms(List<Entry> entries, Entry entry, String page) {
    Comment comment = entry.documented == null ? null : entry.documented.comment();
    if (comment != null) {
      comment.forEachNode(
          node -> {
            if (node instanceof Node.Tag tag
                && (tag.kind() == Node.TagKind.INDEX || tag.kind() == Node.TagKind.SYSTEM_PROPERTY)
                && !tag.argument().isBlank()) {
              entries.add(
                  new Entry(
                      'x',
                      page + "\t" + tag.argument().replaceAll("\\s+", " "),
                      entry.documented,
                      null,
                      new Term(tag, page, entry.member == null ? "" : entry.key)));
            }
          });
    }
  }

  /// A type's name, followed by a slash and its page's name if the two differ.
  static String key(TypeEntry type) {
    String name = type.symbol().name();
    return FileNames.fit(name).equals(name) ? name : name + "/" + FileNames.fit(name);
  }

  static char letter(ItemKind kind) {
    return switch (kind) {
      case INTERFACE -> 'i';
      case ENUM -> 'e';
      case RECORD -> 'r';
      case ANNOTATION -> 'a';
      case ENUM_CONSTANT -> 'k';
      case FIELD -> 'f';
      case CONSTRUCTOR -> 'n';
      case METHOD -> 'm';
      default -> 'c';
    };
  }
}
