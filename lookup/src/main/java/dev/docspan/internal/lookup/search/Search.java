package dev.docspan.internal.lookup.search;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.lookup.cache.Program;
import dev.docspan.internal.lookup.library.Catalogue;
import dev.docspan.internal.lookup.library.Library;
import dev.docspan.internal.lookup.library.Tier;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/// Answers a query by name, by type or by words. As on a site, the subject's results come before
/// those of all other libraries.
public final class Search {
  /// One result.
  public record Hit(Library library, Entry entry) {}

  /// The best results, how many there are in all, and where they were looked for.
  ///
  /// @param remark how they differ from what was asked for; empty if they do not
  public record Results(List<Hit> hits, int total, List<Library> searched, String remark) {}

  private record Ranked(Hit hit, int group, boolean isOther, long rank, int order) {}

  private static final Comparator<Ranked> ORDER =
      Comparator.comparingInt(Ranked::group)
          .thenComparing(Ranked::isOther)
          .thenComparingLong(Ranked::rank)
          .thenComparingInt(Ranked::order);

  /// Keeps only the best, so that one library's entries can go before the next is read.
  private static final class Best {
    final TreeSet<Ranked> kept = new TreeSet<>(ORDER);
    final Catalogue catalogue;
    final int limit;
    int total;

    Best(Catalogue catalogue, int limit) {
      this.catalogue = catalogue;
      this.limit = limit;
    }

    Matches of(Library library, int group) {
      boolean isOther = catalogue.tierOf(library) != Tier.SUBJECT;
      return (entry, rank) -> {
        kept.add(new Ranked(new Hit(library, entry), group, isOther, rank, total++));
        if (kept.size() > limit) {
          kept.pollLast();
        }
      };
    }

    Results results(List<Library> searched, String remark) {
      return new Results(kept.stream().map(Ranked::hit).toList(), total, searched, remark);
    }
  }

  private final Program program;
  private final Map<Library, SearchData> data = new HashMap<>();
  private final Map<SearchData, int[]> ranks = new LinkedHashMap<>();
  private TypeTable table = new TypeTable();

  public Search(Program program) {
    this.program = program;
  }

  private SearchData dataOf(Library library) {
    SearchData known = data.get(library);
    if (known == null || !known.state.equals(library.state())) {
      known = new SearchData(library, program.cache());
      data.put(library, known);
    }
    return known;
  }

  /// If no name fits several words, these are the subject's comments that do.
  public synchronized Results byNameOrType(Catalogue catalogue, String query, int limit)
      throws IOException {
    Results named = byDeclaration(catalogue, TypeQuery.withPlainOwner(query), limit);
    boolean isPhrase = !TypeQuery.isSurelyOne(query) && query.strip().matches("[^#(]*\\s[^#(]*");
    if (named.total > 0 || !isPhrase) {
      return named;
    }
    Results written = inComments(catalogue, query, limit, List.of(catalogue.in(Tier.SUBJECT)));
    return written.total == 0
        ? named
        : new Results(
            written.hits,
            written.total,
            written.searched,
            ("No name fits, so these are from the comments. " + written.remark).strip());
  }

  /// The name of a term or a guide may look like a query by type, a filter or a faulty query. So
  /// those are also searched for the text as it stands.
  private Results byDeclaration(Catalogue catalogue, String query, int limit) throws IOException {
    List<Library> libraries =
        catalogue.in(Tier.SUBJECT, Tier.DIRECT, Tier.DIRECT_OF_TESTS, Tier.JDK, Tier.INDIRECT);
    Best best = new Best(catalogue, limit);
    String whole = query.strip();
    WrongQuery fault = null;
    try {
      SearchIndex.Filtered filtered = SearchIndex.filter(query);
      if (TypeQuery.isOne(query)) {
        typesNamed(libraries, filtered, best);
        byType(libraries, filtered, best);
      } else {
        NameSearch search = new NameSearch(filtered.text());
        for (Library library : libraries) {
          search.search(dataOf(library).entries(), filtered.admits(), best.of(library, 1));
        }
        if (filtered.text().equals(whole)) {
          return best.results(libraries, "");
        }
      }
    } catch (WrongQuery e) {
      fault = TypeQuery.isOne(query) && !TypeQuery.isSurelyOne(query) ? null : e;
    }
    NameSearch literal = new NameSearch(whole);
    for (Library library : catalogue.in(Tier.SUBJECT)) {
      literal.search(
          dataOf(library).entries().stream().filter(entry -> entry.kind.isProse()).toList(),
          entry -> best.kept.stream().noneMatch(other -> other.hit.entry.equals(entry)),
          (entry, rank) ->
              best.of(library, entry.name.equalsIgnoreCase(whole) ? 0 : 2).add(entry, rank));
    }
    if (fault != null && best.total == 0) {
      throw fault;
    }
    return best.results(libraries, "");
  }

  /// Adds the types that a query such as `List<E>` names.
  private void typesNamed(List<Library> libraries, SearchIndex.Filtered query, Best best)
      throws IOException {
    String name = TypeQuery.withoutArguments(query.text());
    String ending = Grader.lower("." + name);
    for (Library library : name.isEmpty() ? List.<Library>of() : libraries) {
      new NameSearch(name)
          .search(
              dataOf(library).entries().stream()
                  .filter(entry -> entry.kind.isType())
                  .filter(type -> Grader.lower("." + type.qualifiedName()).endsWith(ending))
                  .toList(),
              query.admits(),
              best.of(library, 0));
    }
  }

  private void byType(List<Library> libraries, SearchIndex.Filtered query, Best best)
      throws IOException {
    TypeQuery written = TypeQuery.parse(query.text());
    List<SearchData> all = libraries.stream().map(this::dataOf).toList();
    if (!all.equals(List.copyOf(ranks.keySet()))) {
      ranks.clear();
      table = new TypeTable();
      for (SearchData each : all) {
        ranks.put(each, table.add(each.signatures()));
      }
    }
    TypeSearch search = new TypeSearch(table, written);
    for (int i = 0; i < all.size(); i++) {
      SearchData each = all.get(i);
      search.search(
          each.entries(),
          each.members(table, requireNonNull(ranks.get(each))),
          query.admits(),
          best.of(libraries.get(i), 1));
    }
  }

  /// This needs all models of a library, which take a while to make. So it goes on to the JDK, and
  /// then to the other dependencies, only while it has found nothing.
  public synchronized Results byWords(Catalogue catalogue, String query, int limit)
      throws IOException {
    return inComments(
        catalogue,
        query,
        limit,
        List.of(
            catalogue.in(Tier.SUBJECT, Tier.DIRECT),
            catalogue.in(Tier.JDK),
            catalogue.in(Tier.DIRECT_OF_TESTS, Tier.INDIRECT)));
  }

  /// If no comment has all the words, these are the subject's that have the most.
  private Results inComments(
      Catalogue catalogue, String query, int limit, List<List<Library>> groups) throws IOException {
    SearchIndex.Filtered filtered = SearchIndex.filter(query);
    WordSearch search = new WordSearch(filtered.text());
    SortedMap<Integer, Best> byLacking = new TreeMap<>();
    List<Library> searched = new ArrayList<>();
    for (List<Library> group : groups) {
      for (Library library : byLacking.containsKey(0) ? List.<Library>of() : group) {
        SearchData each = dataOf(library);
        boolean isSubject = catalogue.tierOf(library) == Tier.SUBJECT;
        if (isSubject || each.hasTexts() || library.hasSource(search::mayBeIn)) {
          SearchData.Texts texts = each.texts();
          search.search(
              texts.entries(),
              texts.texts(),
              filtered.admits(),
              (entry, lacking, rank) -> {
                if (lacking == 0 || isSubject) {
                  byLacking
                      .computeIfAbsent(lacking, key -> new Best(catalogue, limit))
                      .of(library, 1)
                      .add(entry, rank);
                }
              });
        }
        searched.add(library);
      }
    }
    return byLacking.values().stream()
        .findFirst()
        .orElse(new Best(catalogue, limit))
        .results(
            searched,
            byLacking.isEmpty() || byLacking.containsKey(0) ? "" : "None has all the words.");
  }
}
