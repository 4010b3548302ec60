package dev.docspan.internal.index;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Target;
import java.util.List;

/// Chooses among the members of one name, for a link that gives no parameters.
public final class Namesakes {
  private Namesakes() {}

  /// `target` if it has docs, or no other member of its name has.
  ///
  /// @param known the members that the name fits
  public static Target withDocs(SiteIndex index, Target target, List<Target> known) {
    if (known.isEmpty() || !(target.symbol() instanceof MemberSymbol) || hasDocs(index, target)) {
      return target;
    }
    return known.stream().filter(other -> hasDocs(index, other)).findFirst().orElse(target);
  }

  private static boolean hasDocs(SiteIndex index, Target member) {
    return index.type(requireNonNull(member.type()), member.module()) == null
        ? member.docPath() != null
        : !index.hides(member);
  }
}
