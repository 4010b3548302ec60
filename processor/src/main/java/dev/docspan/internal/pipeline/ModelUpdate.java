package dev.docspan.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.config.Options;
import dev.docspan.internal.incremental.ModelChange;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.input.Redaction;
import dev.docspan.internal.layout.SiteLayout;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.store.ModelSettings;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/// Brings the models in the store into line with a [ModelSet].
final class ModelUpdate {
  private final ModelSet models;
  private final Options options;
  private final SortedMap<InputFile, ModelSettings> outdated = new TreeMap<>();

  ModelUpdate(ModelSet models, Options options) {
    this.models = models;
    this.options = options;
  }

  /// With `source=off`, takes out of the models all that no page could come to show.
  void cutDown() {
    SiteLayout layout = models.layout();
    Predicate<InputFile> packageShown =
        options.isOn(Option.SOURCE) ? file -> true : shownPackages();
    models.removeIf(
        entry -> entry.file().isInDocFiles() && !packageShown.test(layout.fileOf(entry.model())));
    models.replaceAll(
        entry -> {
          InputFile placed = layout.fileOf(entry.model());
          ModelSettings wanted = wanted(packageShown.test(placed));
          ModelSettings had = entry.model().header().settings();
          if (layout.shows(entry.model())
              && placed.is(InputFile.Kind.JAVA)
              && (had.allMarkdown() != wanted.allMarkdown() || had.lacks(wanted))) {
            outdated.put(placed, had);
          }
          return wanted.show() == null || had.narrowedTo(wanted).equals(had)
              ? entry
              : entry.with(Redaction.of(entry.model(), had.narrowedTo(wanted)));
        });
  }

  private ModelSettings wanted(boolean packageShown) {
    return new ModelSettings(
        options.allMarkdown(),
        options.isOn(Option.SOURCE) ? null : options.show(),
        !options.isOn(Option.SOURCE) && !packageShown);
  }

  /// Tells whether a file's package can have item docs.
  private Predicate<InputFile> shownPackages() {
    SiteIndex index = new SiteIndex(models.shown(), Map.of(), options);
    return file -> {
      PackageEntry home = index.packageNamed(file.packageName(), file.module());
      boolean inPackage =
          !file.isInGuides()
              && !file.is(InputFile.Kind.OVERVIEW)
              && !file.is(InputFile.Kind.LIBRARY_INDEX)
              && (file.module().isEmpty() || !file.packageName().isEmpty());
      return !inPackage
          || home == null
          || (file.isInDocFiles() ? home.shown() : index.canShow(home));
    };
  }

  /// Says which files have to be compiled again for the options to apply; null if none has.
  @Nullable String outdated() {
    if (outdated.isEmpty()) {
      return null;
    }
    InputFile first = outdated.firstKey();
    return first.path()
        + (outdated.size() > 1 ? " and " + (outdated.size() - 1) + " more files were" : " was")
        + " compiled with `"
        + requireNonNull(outdated.get(first)).text()
        + "`; compile everything again to apply `"
        + wanted(true).text()
        + "`";
  }

  /// Saves and deletes models. Returns what has changed among the files that the site shows.
  List<ModelChange> save(Store store, ParallelJobs jobs) throws IOException {
    SiteLayout layout = models.layout();
    List<ModelChange> changes = new ArrayList<>();
    Set<ModelSet.Stored> dropped = new LinkedHashSet<>(models.stored);
    Set<Path> obsolete = new HashSet<>(models.damaged);
    models.stored.forEach(old -> obsolete.add(old.file()));
    models.entries().forEach(entry -> dropped.remove(models.storedAs(entry.model())));
    // Another model may be about to take the file of one of these.
    models.stored.stream()
        .filter(old -> old.moved() || dropped.contains(old))
        .forEach(old -> old.model().hold());
    for (ModelSet.Entry entry : models.entries()) {
      StoredModel model = entry.model();
      ModelSet.Stored old = models.storedAs(model);
      boolean same = old != null && !old.moved() && old.model().isSameAs(model);
      if (!same && old != null) {
        old.model().hold();
      } else if (old != null && entry.input() != null) {
        Store.hasAlready(old.file(), model);
      }
      if (!same && layout.shows(model)) {
        changes.add(new ModelChange(layout.fileOf(model), old == null ? null : old.model(), model));
      }
      if (!same
          && jobs.run(model, failed -> "store the model of " + failed.file().path(), store::save)) {
        obsolete.remove(store.fileOf(model));
      } else if (old != null) {
        // After a failure too, as the old model is better than none.
        obsolete.remove(old.file());
      }
    }
    dropped.forEach(
        old -> changes.add(new ModelChange(layout.fileOf(old.model()), old.model(), null)));
    for (Path file : obsolete) {
      store.delete(file);
      if (models.damaged.contains(file)) {
        jobs.fail(
            "read " + file,
            new IOException(
                "it is damaged, and was dropped; compile everything again to bring its pages back"));
      }
    }
    return changes;
  }
}
