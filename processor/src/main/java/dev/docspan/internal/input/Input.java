package dev.docspan.internal.input;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import dev.docspan.internal.comment.WrittenComments;
import dev.docspan.internal.model.Attachment;
import dev.docspan.internal.model.CompiledModel;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.store.ModelWriter;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.text.Checksums;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// A file that this run has read.
///
/// @param origin null for a file that is not on disk
/// @param checksum that of the bytes which the model was made from
/// @param snippets that of each file which its snippets looked for
public record Input(
    StoredModel model, @Nullable Origin origin, long checksum, Map<Path, Long> snippets) {
  /// A file that javac has not compiled, and that every run reads anew.
  public static Input of(
      FileModel model, WrittenComments written, Origin origin, SnippetFolder snippets) {
    return new Input(
        new ModelWriter().encode(model, written, 0),
        origin,
        Checksums.of(origin.file()),
        snippets.lookedFor());
  }

  /// A file that is kept as it is.
  public static Input ofBytes(InputFile file, byte[] bytes, @Nullable Origin origin) {
    FileModel model =
        new CompiledModel(
            file,
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableMap.of(),
            ImmutableSet.of(),
            CompiledModel.Code.NONE,
            new Attachment(bytes));
    return new Input(
        new ModelWriter().encode(model, null, 0), origin, Checksums.of(bytes), Map.of());
  }
}
