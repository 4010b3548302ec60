package dev.docspan.internal.link;

import dev.docspan.internal.text.JavaLexer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// A type with its type arguments, as far as they are known.
///
/// @param entity the class; null for a primitive, a type variable or an unknown type
/// @param name that of a primitive or a type variable; else empty
/// @param lowerBound whether it stands for `? super` this type
public record ValueType(
    @Nullable Entity entity,
    String name,
    List<ValueType> arguments,
    int dimensions,
    boolean lowerBound) {
  public static final ValueType UNKNOWN = named("");

  /// A primitive or a type variable.
  public static ValueType named(String name) {
    return new ValueType(null, name, List.of(), 0, false);
  }

  /// Unknown if `entity` is null.
  public static ValueType of(@Nullable Entity entity, List<ValueType> arguments) {
    return entity == null ? UNKNOWN : new ValueType(entity, "", arguments, 0, false);
  }

  public ValueType withDimensions(int count) {
    return isUnknown() ? this : new ValueType(entity, name, arguments, count, lowerBound);
  }

  public ValueType asLowerBound(boolean lower) {
    return isUnknown() ? this : new ValueType(entity, name, arguments, dimensions, lower);
  }

  public boolean isUnknown() {
    return entity == null && name.isEmpty();
  }

  public boolean isVariable() {
    return !name.isEmpty() && !JavaLexer.isKeyword(name);
  }

  /// The type with its variables filled in. One that `values` lacks becomes unknown.
  public ValueType with(Map<String, ValueType> values) {
    if (isVariable()) {
      ValueType value = values.getOrDefault(name, UNKNOWN);
      return value
          .withDimensions(value.dimensions + dimensions)
          .asLowerBound(lowerBound || value.lowerBound);
    }
    return arguments.isEmpty()
        ? this
        : new ValueType(
            entity,
            name,
            arguments.stream().map(argument -> argument.with(values)).toList(),
            dimensions,
            lowerBound);
  }
}
