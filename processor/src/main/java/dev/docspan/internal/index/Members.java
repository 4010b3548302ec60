package dev.docspan.internal.index;

import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// Which members a type has, where each is documented, and what each overrides.
public final class Members {
  private final Map<MemberSymbol, Member> shown = new LinkedHashMap<>();
  private final Map<TypeSymbol, List<Member>> inherited = new HashMap<>();
  private final Map<MemberSymbol, List<Member>> overridden = new HashMap<>();
  private final Map<MemberSymbol, Member> overriders = new HashMap<>();
  private final Map<MemberSymbol, List<String>> anchors;

  Members(SiteIndex index, TypeEntry type) {
    Map<String, Member> bySignature = new HashMap<>();
    for (MemberItem item : type.item().members()) {
      Member member = new Member(type, item, Substitution.NONE);
      bySignature.put(item.symbol().signature(), member);
      if (index.admits(item, type.file())) {
        shown.put(item.symbol(), member);
      }
    }
    for (Ancestor ancestor : nearestFirst(type)) {
      for (MemberItem item : ancestor.entry().item().members()) {
        if (isInheritable(item, ancestor.entry(), type)) {
          inherit(new Member(ancestor.entry(), item, ancestor.substitution()), bySignature, index);
        }
      }
    }
    Map<TypeSymbol, Integer> searchOrder = new HashMap<>();
    for (Ancestor ancestor : type.ancestors()) {
      searchOrder.put(ancestor.entry().symbol(), searchOrder.size());
    }
    Comparator<Member> order =
        (a, b) ->
            Integer.compare(
                searchOrder.getOrDefault(a.owner().symbol(), 0),
                searchOrder.getOrDefault(b.owner().symbol(), 0));
    for (List<Member> methods : overridden.values()) {
      methods.sort(order);
    }
    anchors = Anchors.assign(shown.values());
  }

  private void inherit(Member member, Map<String, Member> bySignature, SiteIndex index) {
    String signature = member.substitution().signature(member.item());
    Member nearer = bySignature.get(signature);
    if (nearer == null && member.substitution() != Substitution.NONE) {
      // A method may also override the erasure of another.
      nearer = bySignature.get(member.symbol().signature());
    }
    if (nearer == null) {
      bySignature.put(signature, member);
      if (!index.admits(member.item(), member.owner().file())) {
        return;
      }
      if (member.owner().isUndocumented()) {
        shown.put(member.symbol(), member);
      } else {
        inherited.computeIfAbsent(member.owner().symbol(), owner -> new ArrayList<>()).add(member);
      }
    } else if (member.item() instanceof MethodItem
        && !member.item().is(Modifier.STATIC)
        && !nearer.owner().symbol().equals(member.owner().symbol())) {
      overridden.computeIfAbsent(nearer.symbol(), key -> new ArrayList<>()).add(member);
      overriders.put(member.symbol(), nearer);
    }
  }

  public static boolean isInheritable(MemberItem item, TypeEntry from, TypeEntry into) {
    Access access = Access.of(item);
    if (item.symbol().isConstructor() || access == Access.PRIVATE) {
      return false;
    }
    if (access == Access.PACKAGE) {
      return from.symbol().packageName().equals(into.symbol().packageName());
    }
    return !(from.item().kind().isInterface()
            && item instanceof MethodItem
            && item.is(Modifier.STATIC))
        && (access == Access.PUBLIC || !into.item().kind().isInterface());
  }

  /// Classes, then interfaces with each before those that it extends, then `Object`.
  private static List<Ancestor> nearestFirst(TypeEntry type) {
    Map<TypeSymbol, Ancestor> left = new HashMap<>();
    for (Ancestor ancestor : type.ancestors()) {
      left.put(ancestor.entry().symbol(), ancestor);
    }
    List<Ancestor> order = new ArrayList<>();
    addAfterSupertypes(type.item(), left, order);
    Collections.reverse(order);
    order.sort(
        Comparator.comparingInt(
            ancestor ->
                ancestor.entry().symbol().equals(TypeSymbol.OBJECT)
                    ? 2
                    : ancestor.entry().item().kind().isInterface() ? 1 : 0));
    return order;
  }

  private static void addAfterSupertypes(
      TypeItem type, Map<TypeSymbol, Ancestor> left, List<Ancestor> order) {
    for (TypeRef.Named supertype : type.supertypes().reverse()) {
      Ancestor ancestor = left.remove(supertype.symbol());
      if (ancestor != null) {
        addAfterSupertypes(ancestor.entry().item(), left, order);
        order.add(ancestor);
      }
    }
  }

  /// What the type's page documents: its own members, and those of its undocumented supertypes.
  public Collection<Member> shown() {
    return shown.values();
  }

  public @Nullable Member shown(MemberSymbol symbol) {
    return shown.get(symbol);
  }

  /// A member's anchors on the type's page, with the preferred one first. A method that the type
  /// overrides has the anchors of its override.
  public List<String> anchors(MemberSymbol symbol) {
    Member overrider = overriders.get(symbol);
    return anchors.getOrDefault(overrider == null ? symbol : overrider.symbol(), List.of());
  }

  /// What the type inherits from one documented supertype.
  public List<Member> inheritedFrom(Ancestor ancestor) {
    return inherited.getOrDefault(ancestor.entry().symbol(), List.of());
  }

  /// The methods that one of the type's methods overrides, in the order of [TypeEntry#ancestors()].
  public List<Member> overridden(MemberSymbol method) {
    return overridden.getOrDefault(method, List.of());
  }

  /// The method of this type that overrides a supertype's `method`, if there is one.
  public @Nullable Member overrider(MemberSymbol method) {
    return overriders.get(method);
  }
}
