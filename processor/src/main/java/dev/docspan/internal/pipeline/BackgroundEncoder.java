package dev.docspan.internal.pipeline;

import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.store.FreshModel;
import dev.docspan.internal.store.ModelWriter;
import dev.docspan.internal.store.StoredModel;

/// Encodes models on a thread of its own, while javac's thread reads the next files.
final class BackgroundEncoder {
  private final ModelWriter writer = new ModelWriter();
  private final SideThread thread = new SideThread("docspan-store");

  void start(FileModel model) {
    // The result is dropped. A failure happens again in `take`, whose caller can report it.
    thread.start(() -> take(model));
  }

  /// A model's stored form, which the caller makes if no other thread has begun to.
  StoredModel take(FileModel model) {
    return model instanceof FreshModel fresh ? fresh.encoded(writer) : writer.encode(model);
  }

  void close() {
    thread.close();
  }
}
