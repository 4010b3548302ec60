package dev.docspan.internal.link;

import java.util.List;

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
    List<ValueType> supertypes) {}
