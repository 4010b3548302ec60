package dev.docspan.internal.lookup.answer;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.export.ApiJson;
import dev.docspan.internal.export.Markdown;
import dev.docspan.internal.export.MarkdownItems;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.lookup.library.Catalogue;
import dev.docspan.internal.lookup.library.Excerpt;
import dev.docspan.internal.lookup.library.Library;
import dev.docspan.internal.lookup.search.Entry;
import dev.docspan.internal.lookup.search.Search;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.site.Site;
import dev.docspan.internal.urls.Urls;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// The results of a search, each with its declaration and its first sentence.
final class SearchResults {
  private final Catalogue catalogue;
  private final Search.Results results;
  private final Site site;

  SearchResults(Catalogue catalogue, Search.Results results) throws IOException {
    this.catalogue = catalogue;
    this.results = results;
    Map<Library, Set<TypeSymbol>> types = new LinkedHashMap<>();
    for (Search.Hit hit : results.hits()) {
      Optional.ofNullable(hit.entry().type())
          .ifPresent(
              type -> types.computeIfAbsent(hit.library(), key -> new HashSet<>()).add(type));
    }
    Excerpt excerpt = new Excerpt(catalogue);
    for (Map.Entry<Library, Set<TypeSymbol>> each : types.entrySet()) {
      excerpt.add(each.getKey(), each.getValue());
    }
    this.site = excerpt.site(Access.PROTECTED);
  }

  /// Null for a result that is neither a type nor a member.
  private ApiJson.@Nullable Entry itemOf(Entry entry) {
    TypeSymbol symbol = entry.type();
    TypeEntry type = symbol == null ? null : site.index().type(symbol, "");
    if (type == null) {
      return null;
    }
    Member member =
        type.members().shown().stream()
            .filter(each -> type.members().anchors(each.symbol()).contains(entry.anchor))
            .findFirst()
            .or(
                () ->
                    type.ancestors().stream()
                        .flatMap(above -> type.members().inheritedFrom(above).stream())
                        .filter(each -> each.item().anchor().equals(entry.anchor))
                        .findFirst())
            .orElse(null);
    return entry.isMember() && member == null
        ? null
        : new ApiJson.Entry(requireNonNull(type.home()), type, member);
  }

  String json() throws IOException {
    return new ApiJson(site.partsFor(ApiJson.PATH))
        .excerpt(
            catalogue.describe(results.searched()),
            results.hits().stream()
                .flatMap(hit -> Stream.ofNullable(itemOf(hit.entry())))
                .toList());
  }

  /// `more` says how to get further results.
  String markdown(String more) {
    MarkdownItems items = new MarkdownItems(site.partsFor(Urls.OVERVIEW));
    StringJoiner lines = new StringJoiner("\n");
    for (Search.Hit hit : results.hits()) {
      Entry entry = hit.entry();
      ApiJson.Entry item = itemOf(entry);
      TypeEntry type = item == null ? null : item.type();
      Member member = item == null ? null : item.member();
      String from = " (" + Markdown.escape(hit.library().label()) + ")";
      if (type == null) {
        Entry parent = entry.isMember() ? null : entry.parent;
        lines.add(
            "- "
                + entry.kind.word()
                + " "
                + Markdown.code(nameOf(entry))
                + (parent == null ? "" : " in " + Markdown.code(nameOf(parent)))
                + from);
      } else {
        String summary =
            items.summary(member == null ? DocumentedItem.of(type) : DocumentedItem.of(member));
        lines.add(
            "- "
                + Markdown.code(nameOf(entry))
                + from
                + "\\\n  "
                + Markdown.code(
                    member == null ? items.declaration(type) : items.declaration(member))
                + (summary.isEmpty() ? "" : ": " + summary));
      }
    }
    int shown = results.hits().size();
    return lines
        + "\n\n"
        + Markdown.escape(
            (shown < results.total() ? "The first " + shown + " of " : "")
                + results.total()
                + (results.total() == 1 ? " result in " : " results in ")
                + catalogue.describe(results.searched())
                + "."
                + (results.remark().isEmpty() ? "" : " " + results.remark()))
        + (shown < results.total() ? " " + more : "");
  }

  private static String nameOf(Entry entry) {
    return entry.isMember()
        ? requireNonNull(entry.parent).qualifiedName() + "#" + entry.name
        : entry.qualifiedName();
  }
}
