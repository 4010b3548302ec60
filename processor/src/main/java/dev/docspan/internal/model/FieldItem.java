package dev.docspan.internal.model;

import org.jspecify.annotations.Nullable;

/// A field or an enum constant.
public record FieldItem(
    MemberSymbol symbol, Declaration declaration, TypeRef type, @Nullable Constant constant)
    implements MemberItem {}
