package dev.docspan.internal.index.history;

import com.google.common.collect.Iterables;
import dev.docspan.internal.index.Ancestor;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.Members;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.Substitution;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.lint.Presence;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// What one version of a library has for a type or a member of another version.
record Counterpart(Presence presence, boolean deprecated) {
  private static final Counterpart NONE = new Counterpart(Presence.ABSENT, false);

  /// Looks in `version` for a type, or for one of the members on its page. It does not matter
  /// whether a site would show it.
  static Counterpart in(SiteIndex version, TypeEntry type, @Nullable Member member) {
    TypeEntry other = version.type(type.symbol(), type.target().module());
    if (other == null || !isApi(other)) {
      return NONE;
    }
    if (member == null) {
      return new Counterpart(Presence.DECLARED, DocumentedItem.of(other).isDeprecated());
    }
    Member found = find(other, member);
    if (found != null) {
      return new Counterpart(
          found.owner().equals(other) ? Presence.DECLARED : Presence.INHERITED,
          DocumentedItem.of(found).isDeprecated());
    }
    if (overridesMissingType(type, member, other)) {
      return new Counterpart(Presence.INHERITED, DocumentedItem.of(member).isDeprecated());
    }
    boolean replaced =
        other.item().members().stream()
            .anyMatch(
                old ->
                    old.symbol().name().equals(member.symbol().name())
                        && old.parameters().size() == member.item().parameters().size()
                        && find(type, new Member(other, old, Substitution.NONE)) == null);
    return replaced ? new Counterpart(Presence.REPLACED, false) : NONE;
  }

  static boolean isApi(TypeEntry type) {
    TypeEntry outer = type.enclosing();
    return Access.PROTECTED.admits(type.item())
        && !type.file().isTest()
        && (outer == null || isApi(outer));
  }

  /// The member that `type` declares or inherits with the signature of `wanted`.
  static @Nullable Member find(TypeEntry type, Member wanted) {
    MemberSymbol name = wanted.symbol();
    MemberItem own = type.declared(new MemberSymbol(type.symbol(), name.name(), name.parameters()));
    if (own != null && Access.PROTECTED.admits(own)) {
      return new Member(type, own, Substitution.NONE);
    }
    List<String> signatures =
        List.of(name.signature(), wanted.substitution().signature(wanted.item()));
    List<Member> named = new ArrayList<>();
    type.item().members().stream()
        .filter(item -> item.symbol().name().equals(name.name()))
        .forEach(item -> named.add(new Member(type, item, Substitution.NONE)));
    for (Ancestor above : type.ancestors()) {
      for (MemberItem item : above.entry().item().members()) {
        if (item.symbol().name().equals(name.name())
            && Members.isInheritable(item, above.entry(), type)) {
          named.add(new Member(above.entry(), item, above.substitution()));
        }
      }
    }
    return Iterables.find(
        named,
        member ->
            Access.PROTECTED.admits(member.item())
                && (signatures.contains(member.symbol().signature())
                    || signatures.contains(member.substitution().signature(member.item()))),
        null);
  }

  /// A baseline comes without its dependencies, so it does not tell what it inherited from them.
  private static boolean overridesMissingType(TypeEntry type, Member member, TypeEntry other) {
    Set<TypeSymbol> missing = new HashSet<>();
    for (Ancestor above : other.ancestors()) {
      if (above.entry().isOutside() && above.entry().target().mayBeMissing()) {
        missing.add(above.entry().symbol());
      }
    }
    return !missing.isEmpty()
        && type.members().overridden(member.symbol()).stream()
            .anyMatch(above -> missing.contains(above.owner().symbol()));
  }
}
