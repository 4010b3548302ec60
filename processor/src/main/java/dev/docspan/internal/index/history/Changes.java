package dev.docspan.internal.index.history;

import com.google.common.collect.Sets;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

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
    List<History.Entry> removed) {

  /// An item that both versions have, but declare differently.
  public record Change(History.Entry before, History.Entry after, List<Aspect> aspects) {}

  /// @param leftOut tells the items that are not to be named
  static Changes between(
      SiteIndex before, SiteIndex now, History.Span span, Predicate<History.Entry> leftOut) {
    Changes changes =
        new Changes(
            span, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    compare(
        now,
        before,
        leftOut,
        (item, old) -> {
          if (old.entry() == null) {
            changes.added.add(item);
          } else if (!old.deprecated() && item.documented().isDeprecated()) {
            changes.deprecated.add(item);
          }
        });
    compare(
        before,
        now,
        leftOut,
        (item, later) -> {
          if (later.entry() == null) {
            changes.removed.add(item);
          } else {
            changes.addIfChanged(item, later.entry());
          }
        });
    changes.findMoves();
    return changes;
  }

  /// Gives each item of one version with its counterpart in the other.
  private static void compare(
      SiteIndex version,
      SiteIndex other,
      Predicate<History.Entry> leftOut,
      BiConsumer<History.Entry, Counterpart> action) {
    for (PackageEntry home : version.ownPackages()) {
      for (TypeEntry type : home.shownTypes()) {
        History.Entry whole = new History.Entry(type, null);
        if (!whole.isCovered() || leftOut.test(whole)) {
          continue;
        }
        Counterpart counterpart = Counterpart.in(other, whole);
        action.accept(whole, counterpart);
        for (Member member :
            counterpart.entry() != null ? type.members().shown() : List.<Member>of()) {
          History.Entry item = new History.Entry(type, member);
          if (item.isCovered() && !leftOut.test(item)) {
            action.accept(item, Counterpart.in(other, item));
          }
        }
      }
    }
  }

  private void addIfChanged(History.Entry before, History.Entry after) {
    List<Aspect> aspects = Aspect.between(before, after);
    if (!aspects.isEmpty()) {
      changed.add(new Change(before, after, aspects));
    }
  }

  /// A class has moved if it alone went and came under its name, and has kept most of its members.
  private void findMoves() {
    Map<String, List<History.Entry>> came = classesByName(added);
    classesByName(removed)
        .forEach(
            (name, went) -> {
              List<History.Entry> others = came.getOrDefault(name, List.of());
              if (went.size() == 1 && others.size() == 1) {
                Set<String> old = memberNames(went.get(0).type());
                if (2 * Sets.intersection(old, memberNames(others.get(0).type())).size()
                    >= old.size()) {
                  addIfChanged(went.get(0), others.get(0));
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
        .filter(member -> !member.symbol().isConstructor())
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
