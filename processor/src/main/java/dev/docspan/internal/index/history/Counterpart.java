package dev.docspan.internal.index.history;

import com.google.common.collect.Iterables;
import dev.docspan.internal.index.Ancestor;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.Members;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.Substitution;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.lint.Presence;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.MemberItem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// What one version of a library has for a type or a member of another version.
///
/// @param entry null unless it can be used there
record Counterpart(Presence presence, History.@Nullable Entry entry) {
  private static final Counterpart NONE = new Counterpart(Presence.ABSENT, null);

  /// Looks in `version` for a type, or for one of the members on its page. It does not matter
  /// whether a site would show it.
  static Counterpart in(SiteIndex version, History.Entry item) {
    return in(version.type(item.type().symbol(), item.type().target().module()), item);
  }

  /// The same, where `other` is known to be that version of the item's type.
  static Counterpart in(@Nullable TypeEntry other, History.Entry item) {
    TypeEntry type = item.type();
    Member member = item.member();
    if (other == null || !other.isApi()) {
      return NONE;
    }
    Member found = member == null ? null : find(other, member);
    if (member == null || found != null) {
      return new Counterpart(
          found == null || found.owner().equals(other) ? Presence.DECLARED : Presence.INHERITED,
          new History.Entry(other, found));
    }
    boolean replaced =
        other.item().members().stream()
            .anyMatch(
                old ->
                    old.symbol().name().equals(member.symbol().name())
                        && old.parameters().size() == member.item().parameters().size()
                        && find(type, new Member(other, old, Substitution.NONE)) == null);
    return replaced ? new Counterpart(Presence.REPLACED, null) : NONE;
  }

  boolean deprecated() {
    return entry != null && entry.documented().isDeprecated();
  }

  /// The member that `type` declares or inherits with the signature of `wanted`, as callers see
  /// both: a `Comparable<Rank>` has `compareTo(Rank)`, and no `compareTo(Object)`.
  static @Nullable Member find(TypeEntry type, Member wanted) {
    String name = wanted.symbol().name();
    String signature = wanted.substitution().signature(wanted.item());
    List<Member> named = new ArrayList<>();
    type.item().members().stream()
        .filter(item -> item.symbol().name().equals(name))
        .forEach(item -> named.add(new Member(type, item, Substitution.NONE)));
    for (Ancestor above : type.ancestors()) {
      for (MemberItem item : above.entry().item().members()) {
        if (item.symbol().name().equals(name) && Members.isInheritable(item, above.entry(), type)) {
          named.add(new Member(above.entry(), item, above.substitution()));
        }
      }
    }
    return Iterables.find(
        named,
        member ->
            Access.PROTECTED.admits(member.item())
                && signature.equals(member.substitution().signature(member.item())),
        null);
  }
}
