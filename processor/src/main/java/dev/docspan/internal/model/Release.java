package dev.docspan.internal.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;

/// The API of an earlier release of the library, as its binary jars have it.
///
/// @param items its public and protected types, the types of its own that they extend, and its
///     annotated packages
/// @param outsideTypes outlines of their other supertypes
/// @param exceptions what its methods throw, with the supertypes of those
/// @param unexported the packages that a module's descriptor keeps to itself
/// @param hidden what its docs left out, if its jars have DocSpan's index to tell
public record Release(
    String version,
    ImmutableList<Item> items,
    ImmutableList<TypeItem> outsideTypes,
    ImmutableList<TypeItem> exceptions,
    ImmutableSet<String> unexported,
    ImmutableSet<Symbol> hidden) {}
