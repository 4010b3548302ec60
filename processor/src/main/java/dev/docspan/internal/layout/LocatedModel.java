package dev.docspan.internal.layout;

import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.StoredOrigin;
import java.util.List;

/// A model, and where its file is.
public record LocatedModel(FileModel model, StoredOrigin origin) {
  public static LocatedModel of(StoredModel model) {
    return new LocatedModel(model, model.origin());
  }

  public InputFile file() {
    return model.file();
  }

  public String key() {
    return origin.key(file());
  }

  /// Whether it is a `module-info.java`.
  public boolean isDescriptor() {
    return file().is(InputFile.Kind.JAVA)
        && file().name().equals("module-info.java")
        && !file().module().isEmpty();
  }

  /// The source root that it belongs to. Files that have none share one.
  List<String> tree() {
    return origin.trees().isEmpty() ? List.of("") : origin.trees().get(0);
  }
}
