package dev.docspan.internal.link;

import java.util.LinkedHashSet;
import java.util.Set;

/// The order in which javadoc searches a type for a member.
final class MemberSearchOrder {
  private MemberSearchOrder() {}

  /// `type` and all its supertypes, depth first, superclasses before interfaces.
  static Set<Entity> of(Entity type) {
    Set<Entity> found = new LinkedHashSet<>();
    add(type, found);
    return found;
  }

  private static void add(Entity type, Set<Entity> found) {
    if (found.add(type)) {
      for (Entity supertype : type.supertypes()) {
        add(supertype, found);
      }
    }
  }
}
