package dev.docspan.internal.link.code;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.ValueType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/// One call in a block of Java: which overloads it may mean, and what it returns. It rules an
/// overload out only where the arguments' types leave no doubt.
final class Call {
  /// Stands for the type of a lambda or a method reference. Its name is a keyword, so no variable.
  static final ValueType FUNCTION = ValueType.named("default");

  private static final List<String> WIDENING =
      List.of("byte", "short", "int", "long", "float", "double");

  private final List<ValueType> arguments;
  private final UnaryOperator<ValueType> box;

  /// The overloads that the call may mean; empty if none takes its arguments.
  final List<MemberTypes.Found> candidates;

  /// `box` gives a primitive's class, and any other type as it is.
  Call(List<MemberTypes.Found> overloads, List<ValueType> arguments, UnaryOperator<ValueType> box) {
    this.arguments = arguments;
    this.box = box;
    List<MemberTypes.Found> fitting =
        overloads.stream()
            .filter(overload -> takes(overload, false, true) || takes(overload, true, true))
            .toList();
    if (fitting.size() > 1
        && arguments.stream()
            .noneMatch(argument -> argument.isUnknown() || argument.equals(FUNCTION))) {
      fitting = preferred(fitting);
    }
    this.candidates = fitting;
  }

  /// Java takes a method that needs neither boxing nor varargs first, and then the most specific.
  private List<MemberTypes.Found> preferred(List<MemberTypes.Found> fitting) {
    for (boolean boxing : new boolean[] {false, true}) {
      List<MemberTypes.Found> phase =
          fitting.stream().filter(overload -> takes(overload, false, boxing)).toList();
      // What a type variable accepts depends on its bounds, which are not looked at.
      if (phase.stream()
              .anyMatch(
                  overload ->
                      overload.typing().parameters().stream().anyMatch(ValueType::isVariable))
          && fitting.size() > phase.size()
          && phase.size() > 1) {
        return fitting;
      }
      List<MemberTypes.Found> best =
          phase.stream()
              .filter(
                  one ->
                      phase.stream().allMatch(other -> other.equals(one) || isNarrower(one, other)))
              .toList();
      if (!phase.isEmpty()) {
        return best.size() == 1 ? best : phase;
      }
    }
    return fitting;
  }

  private boolean isNarrower(MemberTypes.Found one, MemberTypes.Found other) {
    return IntStream.range(0, arguments.size())
        .allMatch(
            i -> {
              ValueType narrow = one.typing().parameters().get(i);
              ValueType wide = other.typing().parameters().get(i);
              return narrow.isVariable() ? narrow.equals(wide) : accepts(wide, narrow, false);
            });
  }

  private boolean takes(MemberTypes.Found overload, boolean spread, boolean boxing) {
    int count = overload.typing().parameters().size();
    return (spread
            ? overload.typing().varargs() && arguments.size() >= count - 1
            : arguments.size() == count)
        && IntStream.range(0, arguments.size())
            .allMatch(i -> accepts(parameter(overload, i, spread), arguments.get(i), boxing));
  }

  private static ValueType parameter(MemberTypes.Found overload, int index, boolean spread) {
    List<ValueType> parameters = overload.typing().parameters();
    ValueType declared = parameters.get(Math.min(index, parameters.size() - 1));
    return spread && index >= parameters.size() - 1
        ? declared.withDimensions(declared.dimensions() - 1)
        : declared;
  }

  private boolean accepts(ValueType parameter, ValueType argument, boolean boxing) {
    if (parameter.isUnknown() || argument.isUnknown()) {
      return true;
    }
    Entity wanted = parameter.entity();
    if (argument.equals(FUNCTION)) {
      return parameter.dimensions() == 0
          && (parameter.isVariable() || (wanted != null && wanted.kind().isInterface()));
    }
    if (argument.dimensions() != parameter.dimensions()) {
      return argument.dimensions() > parameter.dimensions()
          && (parameter.isVariable()
              || (wanted != null && wanted.name().matches("Object|Cloneable|Serializable")));
    }
    boolean primitive = argument.entity() == null;
    if (wanted == null && !parameter.isVariable()) {
      return primitive
          ? argument.name().equals(parameter.name())
              || (argument.dimensions() == 0 && widens(argument.name(), parameter.name()))
          : boxing
              && argument.dimensions() == 0
              && Stream.concat(Stream.of(parameter.name(), "char"), WIDENING.stream())
                  .anyMatch(
                      name ->
                          requireNonNull(argument.entity())
                              .equals(box.apply(ValueType.named(name)).entity()));
    }
    Entity given = box.apply(argument).entity();
    return (!primitive || (boxing && argument.dimensions() == 0))
        && (wanted == null || given == null || given.isSubtypeOf(wanted));
  }

  private static boolean widens(String from, String to) {
    int rank = WIDENING.indexOf(from.equals("char") ? "short" : from);
    return rank >= 0 && WIDENING.indexOf(to) > rank;
  }

  /// The type that a lambda must have as the argument at `index`.
  ValueType expected(int index, List<ValueType> written) {
    return common(
        overload -> parameter(overload, index, isSpread(overload)).with(values(overload, written)));
  }

  /// The call's type. `written` are the type arguments before its name.
  ValueType result(List<ValueType> written) {
    return common(overload -> overload.typing().result().with(values(overload, written)));
  }

  /// What all candidates agree on.
  private ValueType common(Function<MemberTypes.Found, ValueType> typeOf) {
    List<ValueType> types = candidates.stream().map(typeOf).distinct().toList();
    if (types.size() == 1) {
      return types.get(0);
    }
    List<ValueType> erased =
        types.stream()
            .map(
                type ->
                    ValueType.of(type.entity(), List.of())
                        .withDimensions(type.dimensions())
                        .asLowerBound(type.lowerBound()))
            .distinct()
            .toList();
    return erased.size() == 1 ? erased.get(0) : ValueType.UNKNOWN;
  }

  private boolean isSpread(MemberTypes.Found overload) {
    return !takes(overload, false, true);
  }

  private Map<String, ValueType> values(MemberTypes.Found overload, List<ValueType> written) {
    List<String> own = overload.typing().variables();
    Map<String, ValueType> values = new HashMap<>(overload.values());
    Map<String, ValueType> inferred = new HashMap<>();
    for (int i = 0; !own.isEmpty() && i < arguments.size(); i++) {
      infer(
          parameter(overload, i, isSpread(overload)),
          arguments.get(i).equals(FUNCTION) ? ValueType.UNKNOWN : arguments.get(i),
          inferred);
    }
    for (int i = 0; i < own.size(); i++) {
      values.put(
          own.get(i),
          written.size() == own.size()
              ? written.get(i)
              : inferred.getOrDefault(own.get(i), ValueType.UNKNOWN));
    }
    return values;
  }

  /// A variable is known only if every argument that bounds it from below has the same type.
  private void infer(ValueType parameter, ValueType argument, Map<String, ValueType> inferred) {
    if (parameter.lowerBound()) {
      return;
    }
    Entity generic = parameter.entity();
    if (parameter.isVariable()) {
      ValueType value =
          argument.lowerBound() || argument.dimensions() < parameter.dimensions()
              ? ValueType.UNKNOWN
              : box.apply(argument.withDimensions(argument.dimensions() - parameter.dimensions()));
      inferred.merge(
          parameter.name(), value, (one, other) -> one.equals(other) ? one : ValueType.UNKNOWN);
    } else if (generic != null
        && parameter.arguments().size() == generic.typing().variables().size()) {
      Map<String, ValueType> given = MemberTypes.valuesIn(argument, generic);
      for (int i = 0; i < parameter.arguments().size(); i++) {
        infer(
            parameter.arguments().get(i),
            given.getOrDefault(generic.typing().variables().get(i), ValueType.UNKNOWN),
            inferred);
      }
    }
  }
}
