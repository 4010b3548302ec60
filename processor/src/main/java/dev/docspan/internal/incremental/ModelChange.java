package dev.docspan.internal.incremental;

import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.store.StoredModel;
import org.jspecify.annotations.Nullable;

/// A model that was added, replaced or dropped.
///
/// @param file its name in the site
public record ModelChange(
    InputFile file, @Nullable StoredModel before, @Nullable StoredModel after) {}
