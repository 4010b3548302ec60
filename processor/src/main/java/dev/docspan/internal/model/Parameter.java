package dev.docspan.internal.model;

import com.google.common.collect.ImmutableList;

/// A parameter or a record component. The type of a varargs one is an array.
public record Parameter(
    ImmutableList<Annotation> annotations, TypeRef type, String name, boolean varargs) {}
