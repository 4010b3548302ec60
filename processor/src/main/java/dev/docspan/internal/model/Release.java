package dev.docspan.internal.model;

import com.google.common.collect.ImmutableList;

/// The API of an earlier release of the library, as its binary jars have it.
///
/// @param types its public and protected types, and the types of its own that they extend
/// @param outsideTypes outlines of their other supertypes
public record Release(
    String version, ImmutableList<TypeItem> types, ImmutableList<TypeItem> outsideTypes) {}
