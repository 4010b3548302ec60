package dev.docspan.internal.model;

import com.google.common.collect.ImmutableList;

/// A file's raw text and its span map.
///
/// @param spans in source order, none overlapping another
public record Listing(String text, ImmutableList<Span> spans) {}
