package dev.docspan.internal.link;

import dev.docspan.internal.model.Target;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// What a reference names, or why it names nothing.
public sealed interface Resolution {
  /// The reference resolved.
  ///
  /// @param rivals items of other kinds that the same short name could mean
  /// @param namesakes all members that a name without parameters fits
  record Found(
      Entity entity,
      Target target,
      String label,
      String fragment,
      List<Entity> rivals,
      List<Target> namesakes)
      implements Resolution {}

  /// The text is not a reference from `offset` on.
  record Malformed(String expected, int offset) implements Resolution {}

  /// The first name that is not in scope.
  ///
  /// @param container the package that was searched, if the name is qualified by one
  record UnknownName(Word name, @Nullable Entity container) implements Resolution {}

  /// There is no module of this name.
  record UnknownModule(Word name) implements Resolution {}

  /// The type was found, but has no such member.
  record NoSuchMember(Entity owner, Word name) implements Resolution {}

  /// There are methods or constructors of that name, but none with these parameters.
  record NoSuchOverload(List<Entity> overloads, Word parameters) implements Resolution {}

  /// The item is not what its disambiguator says.
  record WrongKind(Entity entity, Disambiguator written) implements Resolution {}

  /// A name follows something that cannot have members.
  record NoMembers(Entity entity, Word name) implements Resolution {}

  /// The item is not of the kind that its tag needs.
  record Unsuitable(Entity entity, String needed) implements Resolution {}
}
