package dev.docspan.internal.link;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import dev.docspan.internal.model.ItemKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/// Looks for fields and methods in a list of types, choosing among them as javadoc does.
final class MemberSearch {
  private final Collection<Entity> types;

  MemberSearch(Collection<Entity> types) {
    this.types = types;
  }

  /// The members of this name that `wanted` accepts: the nearest type's first.
  List<Entity> all(String name, Predicate<ItemKind> wanted) {
    List<Entity> found = new ArrayList<>();
    for (Entity type : types) {
      for (Entity member : type.members(name)) {
        if (wanted.test(member.kind())) {
          found.add(member);
        }
      }
    }
    return found;
  }

  /// The first field and the first method of this name, in the order in which javadoc prefers them:
  /// the field, unless the method comes from a nearer type.
  List<Entity> fieldAndMethod(String name) {
    Entity field = Iterables.getFirst(all(name, ItemKind::isVariable), null);
    Entity method = Iterables.getFirst(all(name, ItemKind::isExecutable), null);
    if (field == null || method == null) {
      return field != null ? List.of(field) : method != null ? List.of(method) : List.of();
    }
    return requireNonNull(field.enclosing()).isSubtypeOf(requireNonNull(method.enclosing()))
        ? List.of(field, method)
        : List.of(method, field);
  }

  /// The overload with these parameter types; failing that, one that would accept them. If
  /// `lenient`, a name that is not in scope stands for any type, as it does for javadoc.
  static @Nullable Entity overload(
      List<Entity> overloads, List<ParameterType> written, boolean lenient) {
    for (Entity overload : overloads) {
      if (matches(overload, written, ParameterType::isSameAs)) {
        return overload;
      }
    }
    boolean unknown = written.stream().anyMatch(ParameterType::isUnknown);
    BiPredicate<ParameterType, ParameterType> test =
        unknown && lenient
            ? (ours, theirs) -> ours.isUnknown() || ours.isSameAs(theirs)
            : ParameterType::fits;
    Entity found = null;
    for (Entity overload : overloads) {
      // Within one type, javadoc takes the last that fits.
      if ((found == null || Objects.equals(found.enclosing(), overload.enclosing()))
          && matches(overload, written, test)) {
        found = overload;
      }
    }
    return found;
  }

  private static boolean matches(
      Entity overload,
      List<ParameterType> written,
      BiPredicate<ParameterType, ParameterType> test) {
    List<ParameterType> declared = overload.parameters();
    if (declared.size() != written.size()) {
      return false;
    }
    for (int i = 0; i < declared.size(); i++) {
      if (!test.test(written.get(i), declared.get(i))) {
        return false;
      }
    }
    return true;
  }
}
