package dev.docspan.internal.page;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.render.CodeLine;
import dev.docspan.internal.render.Href;
import dev.docspan.internal.render.Html;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/// Builds the summary of one group of a type's members.
final class MemberSummary {
  // Up to this many overloads get a row each.
  private static final int FEW = 3;

  private final PageParts parts;
  private final Function<Member, Href> self;

  MemberSummary(PageParts parts, Function<Member, Href> self) {
    this.parts = parts;
    this.self = self;
  }

  /// `named` has the overloads of each name. The deprecated ones go to the end.
  View.Summary of(String id, String title, Collection<List<Member>> named) {
    List<View.MemberRow> rows = new ArrayList<>();
    List<View.MemberRow> minor = new ArrayList<>();
    for (List<Member> overloads : named) {
      Map<Boolean, List<Member>> split =
          overloads.stream()
              .collect(
                  Collectors.partitioningBy(member -> DocumentedItem.of(member).isDeprecated()));
      add(requireNonNull(split.get(false)), rows);
      add(requireNonNull(split.get(true)), minor);
    }
    return new View.Summary(
        parts.links.unique(id, "-"),
        title,
        rows.isEmpty() ? minor : rows,
        rows.isEmpty() ? List.of() : minor);
  }

  private void add(List<Member> overloads, List<View.MemberRow> into) {
    List<View.MemberRow> rows = overloads.stream().map(this::row).toList();
    if (rows.size() <= FEW || overloads.get(0).symbol().isConstructor()) {
      into.addAll(rows);
      return;
    }
    Member first = overloads.get(0);
    Html name =
        new CodeLine().link(first.symbol().simpleName(), self.apply(first)).text("(…)").html();
    boolean deprecated = rows.stream().allMatch(row -> !row.badges().isEmpty());
    into.add(
        new View.MemberRow(
            shared(rows, View.MemberRow::type, rows.size()),
            name,
            deprecated ? rows.get(0).badges() : List.of(),
            shared(rows, View.MemberRow::text, rows.size() / 2 + 1),
            rows));
  }

  /// What at least `least` of the rows have alike; else nothing.
  private static Html shared(
      List<View.MemberRow> rows, Function<View.MemberRow, Html> part, int least) {
    Map<String, Integer> counts = new HashMap<>();
    return rows.stream()
        .map(part)
        .filter(html -> counts.merge(html.markup(), 1, Integer::sum) == least)
        .findFirst()
        .orElse(Html.EMPTY);
  }

  private View.MemberRow row(Member member) {
    View.Row row =
        parts.row(
            parts.signatures.briefName(member, self.apply(member)), DocumentedItem.of(member));
    return new View.MemberRow(
        parts.signatures.briefType(member), row.name(), row.badges(), row.text(), List.of());
  }
}
