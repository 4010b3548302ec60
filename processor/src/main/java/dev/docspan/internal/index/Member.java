package dev.docspan.internal.index;

import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Target;
import org.jspecify.annotations.Nullable;

/// A member as one type has it, whether it declares or inherits it.
///
/// @param owner the type that declares it
public record Member(TypeEntry owner, MemberItem item, Substitution substitution) {
  public MemberSymbol symbol() {
    return item.symbol();
  }

  public Target target() {
    return owner.target(item);
  }

  public @Nullable Comment comment() {
    return owner.comment(item.symbol());
  }
}
