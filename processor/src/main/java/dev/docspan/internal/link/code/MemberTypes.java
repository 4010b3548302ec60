package dev.docspan.internal.link.code;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.Typing;
import dev.docspan.internal.link.ValueType;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/// Finds the members of a type that an outside user can reach, with the type's arguments filled in.
final class MemberTypes {
  /// A member, and the values of the type variables of the type that declares it.
  record Found(Entity member, Map<String, ValueType> values) {
    Typing typing() {
      return member.typing();
    }
  }

  private MemberTypes() {}

  /// The nearest first, and without those that are overridden or hidden.
  static List<Found> named(
      ValueType receiver, String name, Predicate<ItemKind> wanted, @Nullable Entity object) {
    List<Found> found = new ArrayList<>();
    Entity type = receiver.entity();
    if (type == null || receiver.dimensions() > 0 || receiver.lowerBound()) {
      return found;
    }
    Set<Entity> owners =
        new LinkedHashSet<>(
            name.equals(MemberSymbol.CONSTRUCTOR) ? Set.of(type) : type.searchOrder());
    if (object != null && !name.equals(MemberSymbol.CONSTRUCTOR)) {
      // Last, so that an interface's own `equals` comes before it.
      owners.remove(object);
      owners.add(object);
    }
    for (Entity owner : owners) {
      for (Entity member : owner.members(name)) {
        boolean inherited =
            owner.equals(type)
                || !owner.kind().isInterface()
                || member.kind().isVariable()
                || !member.typing().isStatic();
        if (wanted.test(member.kind())
            && inherited
            && member.access().compareTo(Access.PROTECTED) <= 0) {
          add(new Found(member, valuesIn(receiver, owner)), found);
        }
      }
    }
    return found;
  }

  private static void add(Found next, List<Found> found) {
    Entity owner = requireNonNull(next.member.enclosing());
    for (int i = 0; i < found.size(); i++) {
      Entity other = requireNonNull(found.get(i).member.enclosing());
      if (!other.equals(owner) && hasSameParameters(found.get(i), next)) {
        // The search is depth first, so it may meet an interface before one that extends it.
        if (owner.isSubtypeOf(other)) {
          found.set(i, next);
        }
        return;
      }
    }
    found.add(next);
  }

  private static boolean hasSameParameters(Found one, Found other) {
    List<ValueType> ours = one.typing().parameters();
    List<ValueType> theirs = other.typing().parameters();
    return ours.size() == theirs.size()
        && IntStream.range(0, ours.size())
            .allMatch(
                i -> {
                  ValueType a =
                      ours.get(i).isVariable() ? ours.get(i).with(one.values) : ours.get(i);
                  ValueType b =
                      theirs.get(i).isVariable() ? theirs.get(i).with(other.values) : theirs.get(i);
                  return a.dimensions() == b.dimensions()
                      && a.name().equals(b.name())
                      && Objects.equals(a.entity(), b.entity());
                });
  }

  /// The values that a type gives the variables of `owner`, which is itself or a supertype.
  static Map<String, ValueType> valuesIn(ValueType type, Entity owner) {
    return requireNonNullElse(valuesIn(type, owner, new HashSet<>()), Map.of());
  }

  private static @Nullable Map<String, ValueType> valuesIn(
      ValueType type, Entity owner, Set<Entity> seen) {
    Entity entity = type.entity();
    if (entity == null || !seen.add(entity)) {
      return null;
    }
    Map<String, ValueType> values = new HashMap<>();
    List<String> variables = entity.typing().variables();
    for (int i = 0; variables.size() == type.arguments().size() && i < variables.size(); i++) {
      values.put(variables.get(i), type.arguments().get(i));
    }
    if (entity.equals(owner)) {
      return values;
    }
    for (ValueType supertype : entity.typing().supertypes()) {
      Map<String, ValueType> above = valuesIn(supertype.with(values), owner, seen);
      if (above != null) {
        return above;
      }
    }
    return null;
  }

  /// The parameter types of a lambda for a functional interface; empty if they are not known.
  static List<ValueType> lambdaParameters(ValueType function, int count) {
    Entity type = function.entity();
    List<Found> methods = new ArrayList<>();
    for (String name :
        type == null || !type.kind().isInterface() ? Set.<String>of() : type.memberNames()) {
      named(function.asLowerBound(false), name, kind -> kind == ItemKind.METHOD, null).stream()
          .filter(
              method ->
                  method.typing().isAbstract()
                      && !name.equals("equals")
                      && method.typing().parameters().size() == count)
          .forEach(methods::add);
    }
    return methods.size() != 1
        ? List.of()
        : methods.get(0).typing().parameters().stream()
            .map(parameter -> parameter.with(methods.get(0).values).asLowerBound(false))
            .toList();
  }
}
