package dev.docspan.internal.model;

import com.google.common.collect.ImmutableList;
import org.jspecify.annotations.Nullable;

/// A block tag, such as `@param`. `@exception` is kept as `@throws`.
///
/// @param argument the word before the description, for tags that have one: a parameter's name
///     (`<T>` for a type parameter), a serial field's name, a specification's URL
/// @param reference the type that `@throws`, `@uses`, `@provides` or `@serialField` names
public record BlockTag(
    Range range,
    String name,
    String argument,
    Range argumentRange,
    @Nullable Reference reference,
    ImmutableList<Node> content) {}
