package dev.docspan.internal.index.inheritance;

import com.google.common.collect.Lists;
import dev.docspan.internal.index.Ancestor;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/// The order in which javadoc looks for a method's docs before JDK 22. There, a class's own
/// interfaces come before those of its superclass, unless the superclass declares the method.
final class OldSearchOrder {
  /// The last JDK whose javadoc has this order.
  static final int LAST_JDK = 21;

  private final Map<TypeSymbol, TypeEntry> unseenInterfaces = new HashMap<>();
  private final Map<TypeSymbol, Integer> ranks = new HashMap<>();

  private OldSearchOrder(TypeEntry type, List<Member> overridden) {
    Set<TypeEntry> declaring = overridden.stream().map(Member::owner).collect(Collectors.toSet());
    List<TypeEntry> classes = Lists.newArrayList(type);
    for (Ancestor ancestor : type.ancestors()) {
      if (isInterface(ancestor.entry())) {
        unseenInterfaces.put(ancestor.entry().symbol(), ancestor.entry());
      } else {
        classes.add(ancestor.entry());
      }
    }
    Deque<TypeEntry> waiting = new ArrayDeque<>();
    for (TypeEntry each : Lists.reverse(classes)) {
      waiting.push(each);
      if (each.equals(type) || declaring.contains(each)) {
        waiting.forEach(this::rankInterfacesOf);
        waiting.clear();
      }
    }
  }

  /// Sorts the methods that one of `type` overrides, which are given in the later order.
  static List<Member> of(TypeEntry type, List<Member> overridden) {
    if (overridden.stream().filter(method -> isInterface(method.owner())).count() < 2) {
      return overridden;
    }
    OldSearchOrder order = new OldSearchOrder(type, overridden);
    return overridden.stream().sorted(Comparator.comparingInt(order::rank)).toList();
  }

  private static boolean isInterface(TypeEntry type) {
    return type.item().kind().isInterface();
  }

  private void rankInterfacesOf(TypeEntry type) {
    for (TypeRef.Named supertype : type.item().supertypes()) {
      TypeEntry next = unseenInterfaces.remove(supertype.symbol());
      if (next != null) {
        ranks.put(next.symbol(), ranks.size());
        rankInterfacesOf(next);
      }
    }
  }

  /// Classes come first, and `Object` last.
  private int rank(Member method) {
    TypeSymbol owner = method.owner().symbol();
    return owner.equals(TypeSymbol.OBJECT) ? Integer.MAX_VALUE : ranks.getOrDefault(owner, -1);
  }
}
