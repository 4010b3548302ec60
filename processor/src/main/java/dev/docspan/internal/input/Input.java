package dev.docspan.internal.input;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.docspan.internal.lint.Subject;
import dev.docspan.internal.model.Attachment;
import dev.docspan.internal.model.CompiledModel;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/// One file of a compile: its model, and what else the compile knows about it.
///
/// @param origin null for a file that is not on disk
/// @param subjects gives the declarations for the lints to check
/// @param text gives the file's text, for the lines of findings
/// @param snippetFiles the files that its snippets looked for
/// @param fingerprint null if a later compile cannot keep its model
public record Input(
    FileModel model,
    @Nullable Origin origin,
    Supplier<List<Subject>> subjects,
    Supplier<String> text,
    Set<Path> snippetFiles,
    @Nullable Fingerprint fingerprint) {

  /// A file that every run reads anew.
  public Input(
      FileModel model,
      @Nullable Origin origin,
      Supplier<List<Subject>> subjects,
      Supplier<String> text,
      Set<Path> snippetFiles) {
    this(model, origin, subjects, text, snippetFiles, null);
  }

  /// A file that has no comment to check.
  public Input(FileModel model, @Nullable Origin origin) {
    this(model, origin, List::of, () -> "", Set.of());
  }

  /// A file that is kept as it is.
  public static Input ofBytes(InputFile file, byte[] bytes, @Nullable Origin origin) {
    return new Input(
        CompiledModel.withoutCode(
            file, ImmutableList.of(), ImmutableList.of(), ImmutableMap.of(), new Attachment(bytes)),
        origin);
  }
}
