package dev.docspan.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.store.StoredModel;
import org.jspecify.annotations.Nullable;

/// A model that was added, replaced or dropped.
record ModelChange(@Nullable StoredModel before, @Nullable StoredModel after) {
  InputFile file() {
    return requireNonNull(before != null ? before : after).file();
  }
}
