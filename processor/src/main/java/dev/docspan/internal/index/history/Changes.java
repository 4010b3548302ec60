package dev.docspan.internal.index.history;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.ItemKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// How a version differs from the baseline before it. The members of a type that came or went are
/// not listed.
///
/// @param added also the types that came from another package
/// @param removed also those that went to another
public record Changes(
    History.Span span,
    List<History.Entry> added,
    List<History.Entry> deprecated,
    List<Change> changed,
    List<History.Entry> removed,
    List<String> addedPackages,
    List<String> removedPackages) {

  /// An item that both versions have, but declare differently.
  public record Change(History.Entry before, History.Entry after, List<Aspect> aspects) {}

  /// @param leftOut tells the items that are not to be named
  static Changes between(
      SiteIndex before, SiteIndex now, History.Span span, Predicate<History.Entry> leftOut) {
    Changes changes =
        new Changes(
            span,
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    typesOf(now, leftOut)
        .forEach(
            type ->
                changes.addWhatCame(
                    type, before.type(type.symbol(), type.target().module()), leftOut));
    typesOf(before, leftOut)
        .forEach(
            type ->
                changes.addWhatWent(
                    type, now.type(type.symbol(), type.target().module()), leftOut));
    changes.findMoves(leftOut);
    changes.addedPackages.addAll(packagesWithout(before, changes.added));
    changes.removedPackages.addAll(packagesWithout(now, changes.removed));
    return changes;
  }

  private static Stream<TypeEntry> typesOf(SiteIndex version, Predicate<History.Entry> leftOut) {
    return version.ownPackages().stream()
        .flatMap(home -> home.shownTypes().stream())
        .filter(
            type ->
                new History.Entry(type, null).isCovered()
                    && !leftOut.test(new History.Entry(type, null)));
  }

  /// The type, and its members if the other version has it too.
  private static List<History.Entry> itemsOf(
      TypeEntry type, @Nullable TypeEntry other, Predicate<History.Entry> leftOut) {
    List<History.Entry> items = Lists.newArrayList(new History.Entry(type, null));
    for (Member member :
        other != null && other.isApi() ? type.members().shown() : List.<Member>of()) {
      History.Entry item = new History.Entry(type, member);
      if (item.isCovered() && !leftOut.test(item)) {
        items.add(item);
      }
    }
    return items;
  }

  private void addWhatCame(
      TypeEntry type, @Nullable TypeEntry earlier, Predicate<History.Entry> leftOut) {
    for (History.Entry item : itemsOf(type, earlier, leftOut)) {
      Counterpart old = Counterpart.in(earlier, item);
      History.Entry before = old.entry();
      if (before == null) {
        added.add(item);
        continue;
      }
      if (!old.deprecated() && item.documented().isDeprecated()) {
        deprecated.add(item);
      }
      // A new override changes nothing for callers, unless it lets them in.
      if (before.member() != null
          && before.type().members().shown(before.member().symbol()) == null
          && Access.of(before.item()) != Access.of(item.item())) {
        addIfChanged(before, item);
      }
    }
  }

  private void addWhatWent(
      TypeEntry type, @Nullable TypeEntry later, Predicate<History.Entry> leftOut) {
    for (History.Entry item : itemsOf(type, later, leftOut)) {
      History.Entry after = Counterpart.in(later, item).entry();
      if (after == null) {
        removed.add(item);
      } else {
        addIfChanged(item, after);
      }
    }
  }

  /// The packages of these items that are no part of a version's API.
  private static List<String> packagesWithout(SiteIndex version, List<History.Entry> items) {
    return items.stream()
        .filter(item -> item.member() == null)
        .map(item -> item.type().symbol().packageName())
        .distinct()
        .filter(name -> !name.isEmpty() && !History.hasApiIn(version, name))
        .sorted()
        .toList();
  }

  private void addIfChanged(History.Entry before, History.Entry after) {
    List<Aspect> aspects = Aspect.between(before, after);
    if (!aspects.isEmpty()) {
      changed.add(new Change(before, after, aspects));
    }
  }

  /// A class has moved if it alone went and came under its name, and has kept most of its members.
  private void findMoves(Predicate<History.Entry> leftOut) {
    Map<String, List<History.Entry>> came = classesByName(added);
    classesByName(removed)
        .forEach(
            (name, went) -> {
              List<History.Entry> others = came.getOrDefault(name, List.of());
              if (went.size() == 1 && others.size() == 1) {
                TypeEntry from = went.get(0).type();
                TypeEntry to = others.get(0).type();
                Set<String> old = memberNames(from);
                if (from.item().kind() == to.item().kind()
                    && 2 * Sets.intersection(old, memberNames(to)).size() >= old.size()) {
                  addWhatCame(to, from, leftOut);
                  addWhatWent(from, to, leftOut);
                }
              }
            });
  }

  private static Map<String, List<History.Entry>> classesByName(List<History.Entry> entries) {
    return entries.stream()
        .filter(entry -> entry.member() == null)
        .collect(
            Collectors.groupingBy(
                entry -> entry.type().symbol().name(), TreeMap::new, Collectors.toList()));
  }

  private static Set<String> memberNames(TypeEntry type) {
    return type.members().shown().stream()
        .filter(
            member ->
                !member.symbol().isConstructor()
                    && !(type.item().kind() == ItemKind.ENUM
                        && member.symbol().name().matches("values|valueOf")))
        .map(member -> member.symbol().name())
        .collect(Collectors.toSet());
  }

  /// Whether an added or a removed item is a class that has only moved.
  public boolean hasMoved(History.Entry item) {
    return item.member() == null
        && changed.stream()
            .anyMatch(change -> change.before.equals(item) || change.after.equals(item));
  }
}
