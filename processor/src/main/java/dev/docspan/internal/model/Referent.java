package dev.docspan.internal.model;

import org.jspecify.annotations.Nullable;

/// What a [Reference] names.
///
/// @param label what a link shows if its author gave no text
/// @param fragment an anchor on the target's page, from `##anchor`; or empty
/// @param constant for `{@value}`, the value as it was when the comment was compiled
public record Referent(Target target, String label, String fragment, @Nullable Constant constant) {}
