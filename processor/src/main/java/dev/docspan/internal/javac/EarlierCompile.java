package dev.docspan.internal.javac;

import dev.docspan.internal.input.MembersInReach;
import dev.docspan.internal.javac.scope.OutsideQuestions;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredCompile;
import dev.docspan.internal.store.StoredModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/// The models of an earlier compile whose comments could reach exactly the types that this one's
/// can. A file with the same fingerprint, and the same members in its reach, would get the same
/// model again.
///
/// It takes no lock, as a store's files are replaced whole, and each model is checked by its hash.
final class EarlierCompile {
  /// A model that still holds.
  ///
  /// @param lints as `Fingerprint.lints`
  record Kept(StoredModel model, MembersInReach members, long lints) {}

  private final Map<Long, StoredCompile.File> files = new HashMap<>();
  private final DeclarationHashes hashes;
  private @Nullable Store store;

  /// Looks in the site `out` for a compile with these declarations and the same answers.
  EarlierCompile(Path out, long declarations, DeclarationHashes hashes, OutsideQuestions outside) {
    this.hashes = hashes;
    try {
      store = Store.readOnly(out);
      for (StoredCompile compile : store.compiles()) {
        if (compile.names().declarations() == declarations
            && Objects.equals(
                outside.answers(compile.names().questions()), compile.names().answers())) {
          compile.files().forEach(file -> files.put(file.fingerprint(), file));
        }
      }
    } catch (IOException | RuntimeException noUsableStore) {
      // Every file is read, and a store that cannot be written is reported then.
      files.clear();
    }
  }

  /// Null if the file has to be read.
  @Nullable Kept find(long fingerprint) {
    StoredCompile.File file = files.get(fingerprint);
    if (file == null
        || store == null
        || hashes.members(file.members().keys()) != file.members().hash()) {
      return null;
    }
    try {
      StoredModel model = store.model(file);
      return model == null ? null : new Kept(model, file.members(), file.lints());
    } catch (IOException unreadable) {
      return null;
    }
  }
}
