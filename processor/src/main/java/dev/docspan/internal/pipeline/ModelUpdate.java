package dev.docspan.internal.pipeline;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.input.Redaction;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.store.Header;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/// Replaces the stored models of the files that a compile saw, and drops those whose source is
/// gone.
final class ModelUpdate {
  private final Store store;
  private final Options options;
  private final Messages messages;
  private final ParallelJobs jobs;
  private final boolean whole;
  private final BackgroundEncoder encoder;
  private final String settings;
  private final Map<InputFile, StoredModel> stored = new TreeMap<>();
  private final Collection<ModelChange> changes = new ConcurrentLinkedQueue<>();

  ModelUpdate(
      Store store,
      Options options,
      Messages messages,
      ParallelJobs jobs,
      BackgroundEncoder encoder,
      boolean whole) {
    this.encoder = encoder;
    this.whole = whole;
    this.store = store;
    this.options = options;
    this.messages = messages;
    this.jobs = jobs;
    this.settings =
        "markdown="
            + (options.allMarkdown() ? "all" : "slashes")
            + (options.source()
                ? " source=on"
                : " source=off show=" + Ascii.toLowerCase(options.show().name()));
  }

  Collection<ModelChange> changes() {
    return changes;
  }

  /// Returns all the site's models, the new ones among them.
  Collection<FileModel> apply(List<Input> inputs) throws IOException {
    List<Path> damaged = new ArrayList<>();
    for (StoredModel model : store.models(damaged)) {
      stored.put(model.file(), model);
    }
    Map<InputFile, Input> fresh = new TreeMap<>();
    for (Input input : inputs) {
      InputFile file = input.model().file();
      FileModel other =
          fresh.containsKey(file) ? fresh.get(file).model() : whole ? null : stored.get(file);
      // A test's class does not take the place of the library's.
      if (!input.model().isTest() || (wantsTests() && (other == null || other.isTest()))) {
        fresh.put(file, input);
      }
    }
    SourceLocations sources = new SourceLocations(store.out(), fresh.values(), stored);
    jobs.forEach(
        List.of(List.copyOf(fresh.values())),
        input -> "store the model of " + input.model().file().path(),
        input -> {
          // One that `merge` brings from another store has no source here, and so is never dropped.
          StoredModel model =
              input.model() instanceof StoredModel merged
                  ? redacted(merged.movedTo(null))
                  : encoder
                      .take(input.model())
                      .placed(
                          sources.root(input.origin()),
                          SourceLocations.path(input.origin()),
                          settings);
          changes.add(new ModelChange(stored.get(model.file()), model));
          store.save(model);
        });
    discard(damaged, fresh.keySet());
    List<FileModel> all =
        new ArrayList<>(Lists.transform(List.copyOf(fresh.values()), Input::model));
    Path readGuides =
        inputs.stream().allMatch(input -> input.model().isTest()) ? null : options.guides();
    List<StoredModel> otherwise = new ArrayList<>();
    for (StoredModel model : stored.values()) {
      StoredModel kept = fresh.containsKey(model.file()) ? null : keep(model, sources, readGuides);
      if (kept != null) {
        all.add(kept);
        if (kept.file().is(InputFile.Kind.JAVA) && !kept.header().settings().equals(settings)) {
          otherwise.add(kept);
        }
      }
    }
    if (!otherwise.isEmpty()) {
      messages.note(
          otherwise.get(0).file().path()
              + (otherwise.size() > 1
                  ? " and " + (otherwise.size() - 1) + " more files were"
                  : " was")
              + " compiled with `"
              + otherwise.get(0).header().settings()
              + "`; compile everything again to apply `"
              + settings
              + "`");
    }
    return all;
  }

  /// The model of a file that was not compiled this time, or null if that file is gone.
  private @Nullable StoredModel keep(
      StoredModel model, SourceLocations sources, @Nullable Path readGuides) throws IOException {
    Header header = model.header();
    if (whole
        || sources.isGone(header)
        || (model.isTest() && !wantsTests())
        || (readGuides != null
            && model.file().isInGuides()
            && sources.hasRoot(header, readGuides))) {
      changes.add(new ModelChange(model, null));
      store.delete(store.fileOf(model.file()));
      return null;
    }
    List<String> root = sources.currentRoot(header);
    StoredModel kept = redacted(Objects.equals(root, header.root()) ? model : model.movedTo(root));
    if (kept.hasListing() != model.hasListing()) {
      changes.add(new ModelChange(model, kept));
    }
    if (!kept.equals(model)) {
      store.save(kept);
    }
    return kept;
  }

  private boolean wantsTests() {
    return options.tests() && options.source();
  }

  /// The model without its code, if that is how the site is to be now.
  private StoredModel redacted(StoredModel model) {
    Header header = model.header();
    return options.source() || !model.hasListing()
        ? model
        : encoder
            .take(Redaction.of(model, options.show()))
            .placed(
                header.root(),
                header.path(),
                header
                    .settings()
                    .replaceFirst(" source=.*", settings.substring(settings.indexOf(' '))));
  }

  /// Deletes the damaged models that this compile has not just replaced.
  private void discard(List<Path> damaged, Set<InputFile> fresh) throws IOException {
    if (!damaged.isEmpty()) {
      fresh.forEach(file -> damaged.remove(store.fileOf(file)));
    }
    for (Path file : damaged) {
      store.delete(file);
      jobs.fail(
          "read " + file,
          new IOException(
              "it is damaged, and was dropped; compile everything again to bring its pages back"));
    }
  }
}
