package dev.docspan.internal.link;

import com.google.common.collect.Lists;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.Parameter;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeParameter;
import dev.docspan.internal.model.TypeRef;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/// What is needed of a declaration to follow the types through a chain of calls.
///
/// @param variables the names of its own type variables
/// @param result a field's type, or a method's result
/// @param supertypes a type's direct ones, with their type arguments
public record Typing(
    boolean isStatic,
    boolean isAbstract,
    boolean varargs,
    List<String> variables,
    ValueType result,
    List<ValueType> parameters,
    List<ValueType> supertypes) {
  /// `classes` gives the class that a type names.
  static Typing of(Item item, Function<TypeRef, @Nullable Entity> classes) {
    TypeRef result =
        item instanceof FieldItem field
            ? field.type()
            : item instanceof MethodItem method ? method.returns() : null;
    List<Parameter> parameters = item instanceof MethodItem ? item.parameters() : List.of();
    return new Typing(
        item.is(Modifier.STATIC),
        item.is(Modifier.ABSTRACT),
        parameters.stream().anyMatch(Parameter::varargs),
        Lists.transform(item.typeParameters(), TypeParameter::name),
        valueType(result, classes),
        parameters.stream().map(parameter -> valueType(parameter.type(), classes)).toList(),
        item instanceof TypeItem type
            ? type.supertypes().stream().map(above -> valueType(above, classes)).toList()
            : List.of());
  }

  private static ValueType valueType(
      @Nullable TypeRef type, Function<TypeRef, @Nullable Entity> classes) {
    if (type instanceof TypeRef.Array array) {
      ValueType component = valueType(array.component(), classes);
      return component.withDimensions(component.dimensions() + 1);
    }
    if (type instanceof TypeRef.Wildcard wildcard) {
      return valueType(wildcard.bound(), classes).asLowerBound(wildcard.lower());
    }
    if (type instanceof TypeRef.Named named) {
      return ValueType.of(
          classes.apply(named),
          named.arguments().stream().map(argument -> valueType(argument, classes)).toList());
    }
    String name = type == null ? "void" : type.spell(false);
    return name.equals("void") ? ValueType.UNKNOWN : ValueType.named(name);
  }
}
