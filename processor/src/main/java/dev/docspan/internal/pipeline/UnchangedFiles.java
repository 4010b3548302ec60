package dev.docspan.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.index.IndexFacts;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.input.Fingerprint;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.NamesInReach;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.store.Digest;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredCompile;
import dev.docspan.internal.store.StoredFindings;
import dev.docspan.internal.store.StoredModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// Tells which files need no lints as nothing that those look at has changed, and records a compile
/// for the next one.
final class UnchangedFiles {
  private final SiteIndex index;
  private final ModelSet models;
  private final Map<String, StoredModel> encoded;
  private final long site;

  /// @param encoded the stored form of each file that was just read, by its key
  /// @param settings all else that the lints depend on
  UnchangedFiles(
      SiteIndex index, ModelSet models, Map<String, StoredModel> encoded, String settings) {
    this.index = index;
    this.models = models;
    this.encoded = encoded;
    Digest digest = new Digest().add(settings);
    index.shownPackages().forEach(entry -> digest.add(entry.folder()));
    index.files().forEach(file -> digest.add(file.file().path()));
    for (ModelSet.Entry entry : models.entries()) {
      FileModel model = entry.located().model();
      StoredModel stored =
          model instanceof StoredModel old ? old : encoded.get(entry.located().key());
      if (stored != null && model.file().is(InputFile.Kind.JAVA) && model.isApi()) {
        // A kept model has the same declarations of this compile in its reach.
        digest.add(entry.input() == null ? stored.header().api() : 0);
        (entry.input() == null ? Set.<Symbol>of() : model.hidden())
            .forEach(symbol -> digest.add(symbol.toString()));
        stored.header().outlines().values().forEach(digest::add);
      }
    }
    this.site = digest.value();
  }

  /// Whether the lints would find in a file just what they found before. Of other files' comments
  /// they see only `@hidden`, which is in the site's hash, and what `{@inheritDoc}` takes.
  boolean stillHas(Input input, String module, List<StoredFindings.Entry> before) {
    Fingerprint fingerprint = input.fingerprint();
    return fingerprint != null
        && fingerprint.lints() == hashOf(before)
        && (!fingerprint.inherits() || (before.isEmpty() && inheritsAll(input.model(), module)));
  }

  private boolean inheritsAll(FileModel model, String module) {
    IndexFacts facts = new IndexFacts(index);
    return model.items().stream()
        .filter(TypeItem.class::isInstance)
        .flatMap(Item::withMembers)
        .allMatch(item -> facts.emptyInheritances(item, module).isEmpty());
  }

  private long hashOf(List<StoredFindings.Entry> findings) {
    Digest digest = new Digest().add(site);
    findings.forEach(found -> digest.add(found.finding().offset()).add(found.finding().message()));
    return digest.value();
  }

  /// Puts this compile in place of the recorded ones that share a file with it, or have none left.
  void record(Store store, @Nullable NamesInReach names, StoredFindings findings)
      throws IOException {
    if (!index.options().source()) {
      // The questions have names from comments that are not shown.
      store.save(List.of());
      return;
    }
    if (names == null) {
      return;
    }
    List<StoredCompile.File> files = new ArrayList<>();
    Set<String> others = new HashSet<>();
    models.stored.forEach(old -> others.add(nameOf(old.file())));
    for (ModelSet.Entry entry : models.entries()) {
      StoredModel model = encoded.get(entry.located().key());
      Fingerprint fingerprint = entry.input() == null ? null : entry.input().fingerprint();
      if (model != null && fingerprint != null) {
        StoredFindings.OfFile found = findings.files().get(entry.located().key());
        files.add(
            new StoredCompile.File(
                fingerprint.file(),
                fingerprint.members(),
                nameOf(store.fileOf(model)),
                model.contentHash(),
                found == null ? 0 : hashOf(found.findings())));
      }
    }
    files.forEach(file -> others.remove(file.model()));
    List<StoredCompile> compiles = new ArrayList<>(store.compiles());
    compiles.removeIf(
        old ->
            old.files().isEmpty()
                || !old.files().stream().allMatch(file -> others.contains(file.model())));
    compiles.add(new StoredCompile(names, files));
    store.save(compiles);
  }

  private static String nameOf(Path file) {
    return requireNonNull(file.getFileName()).toString();
  }
}
