package dev.docspan.internal.model;

import com.google.common.collect.ImmutableList;

/// A declared type variable. A lone, unannotated bound of `Object` is left out.
public record TypeParameter(
    ImmutableList<Annotation> annotations, String name, ImmutableList<TypeRef> bounds) {}
