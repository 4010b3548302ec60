package dev.docspan.internal.link;

import com.google.common.collect.ImmutableSet;
import com.google.common.graph.Traverser;
import java.util.Set;

/// The order in which javadoc searches a type for a member.
final class MemberSearchOrder {
  private MemberSearchOrder() {}

  /// `type` and all its supertypes, depth first, superclasses before interfaces.
  static Set<Entity> of(Entity type) {
    return ImmutableSet.copyOf(Traverser.forGraph(Entity::supertypes).depthFirstPreOrder(type));
  }
}
