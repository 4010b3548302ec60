package dev.docspan.internal.input;

import dev.docspan.internal.lint.Subject;
import dev.docspan.internal.model.FileModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// One file of a compile: its model, and what else the compile knows about it.
///
/// @param origin null for a file that is not on disk
/// @param subjects the declarations for the lints to check
public record Input(FileModel model, @Nullable Origin origin, List<Subject> subjects) {}
