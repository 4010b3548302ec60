package dev.docspan.internal.model;

import com.google.common.collect.ImmutableList;
import org.jspecify.annotations.Nullable;

/// What a [Reference] names.
///
/// @param label what a link shows if its author gave no text
/// @param fragment an anchor on the target's page, from `##anchor`; or empty
/// @param constant for `{@value}`, the value
/// @param namesakes all members that a name without parameters fits. If the target has no docs, the
///     link leads to one that has.
public record Referent(
    Target target,
    String label,
    String fragment,
    @Nullable Constant constant,
    ImmutableList<Target> namesakes) {}
