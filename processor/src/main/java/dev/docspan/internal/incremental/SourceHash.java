package dev.docspan.internal.incremental;

import com.google.common.collect.Iterables;
import dev.docspan.internal.comment.WrittenComments;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.store.ModelWriter;
import dev.docspan.internal.store.codec.Digest;
import dev.docspan.internal.text.OwnJar;
import java.util.List;

/// Tells whether a compiled file would get the model that it has already.
public final class SourceHash {
  private SourceHash() {}

  /// A hash of all that a model is made from; 0 if the model has to be made anew in any case.
  ///
  /// @param withoutComments the model before its comments are parsed
  /// @param entries its declarations, likewise
  public static long of(
      FileModel withoutComments,
      List<WrittenComments.Entry> entries,
      Options options,
      ModelWriter writer) {
    Listing code = withoutComments.listing();
    // Without source pages the store has only a part of a model.
    if (code == null) {
      return 0;
    }
    Digest digest =
        new Digest()
            .add(OwnJar.build())
            .add(Runtime.version() + " " + System.getProperty("java.vendor"))
            .add(options.affecting(Option.Effect::onModels))
            .add(withoutComments.file().path())
            .add(withoutComments.release())
            .add(withoutComments.isTest() ? 1 : 0)
            .add(code.text())
            .add(code.spansHash())
            .addItems(withoutComments.items());
    for (TypeItem type :
        Iterables.concat(withoutComments.outsideTypes(), withoutComments.mentionedTypes())) {
      digest.add(writer.hashOf(type));
    }
    // These can change with a constant or a supertype in another file.
    for (WrittenComments.Entry entry : entries) {
      entry.suppressed().forEach(digest::add);
      entry.thrown().forEach(thrown -> digest.add(thrown.offset()));
    }
    return digest.value();
  }
}
