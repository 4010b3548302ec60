package dev.docspan.internal.link;

import com.google.common.collect.ImmutableSet;
import com.google.common.graph.Traverser;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.Constant;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// A declaration that a reference can name.
public interface Entity {
  ItemKind kind();

  /// The simple name; the whole name of a package or module; `<init>` for a constructor.
  String name();

  Target target();

  /// The target of a member that is reached through `type`. If the member's own type has no page,
  /// its docs are on the page of a subtype.
  default Target targetFrom(Entity type) {
    return target();
  }

  Access access();

  /// The type around a member, or the declaration that a type parameter belongs to.
  @Nullable Entity enclosing();

  /// A type's direct supertypes, the superclass first; a type parameter's bounds.
  List<Entity> supertypes();

  /// This type and all its supertypes, in the order in which javadoc searches them for a member:
  /// depth first, superclasses before interfaces.
  default Set<Entity> searchOrder() {
    return ImmutableSet.copyOf(Traverser.forGraph(Entity::supertypes).depthFirstPreOrder(this));
  }

  /// A type's own members and member types by name, each list in source order.
  Map<String, List<Entity>> members();

  /// Those of one name. A comment that asks only for them does not depend on the others.
  default List<Entity> members(String name) {
    return members().getOrDefault(name, List.of());
  }

  List<Entity> typeParameters();

  List<ParameterType> parameters();

  @Nullable Constant constant();

  Typing typing();

  /// Whether this is `other`, or extends or implements it.
  default boolean isSubtypeOf(Entity other) {
    return other.target().symbol().equals(TypeSymbol.OBJECT)
        || searchOrder().stream().anyMatch(other::isSameAs);
  }

  /// Whether both are one declaration. A type may be known twice: from its source, and from the
  /// class file that another class's signature leads to.
  default boolean isSameAs(@Nullable Entity other) {
    return equals(other)
        || (other != null
            && kind().isType()
            && other.kind().isType()
            && name().equals(other.name())
            && target().symbol().equals(other.target().symbol()));
  }
}
