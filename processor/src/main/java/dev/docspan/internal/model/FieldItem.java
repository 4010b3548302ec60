package dev.docspan.internal.model;

import org.jspecify.annotations.Nullable;

/// A field or an enum constant.
/// @param arguments those of an enum constant with their parentheses, if they are constants; else
///     empty
public record FieldItem(
    MemberSymbol symbol,
    Declaration declaration,
    TypeRef type,
    @Nullable Constant constant,
    String arguments)
    implements MemberItem {}
