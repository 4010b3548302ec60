package dev.docspan.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.config.Options;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.input.Redaction;
import dev.docspan.internal.layout.LocatedModel;
import dev.docspan.internal.layout.SiteLayout;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.store.ModelSettings;
import dev.docspan.internal.store.StoredModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/// Brings the models in the store into line with a [ModelSet].
final class ModelUpdate {
  private final ModelSaver saver;
  private final Options options;
  private final ParallelJobs jobs;
  private final BackgroundEncoder encoder;
  private final Collection<ModelChange> changes = new ConcurrentLinkedQueue<>();
  private final Map<String, StoredModel> encoded = new ConcurrentHashMap<>();
  private final SortedMap<InputFile, ModelSettings> outdated = new TreeMap<>();

  ModelUpdate(ModelSaver saver, Options options, ParallelJobs jobs, BackgroundEncoder encoder) {
    this.saver = saver;
    this.options = options;
    this.jobs = jobs;
    this.encoder = encoder;
  }

  /// What has changed among the files that the site shows.
  Collection<ModelChange> changes() {
    return changes;
  }

  /// The stored form of each file that was just read, by its key.
  Map<String, StoredModel> encoded() {
    return encoded;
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

  private ModelSettings wanted(boolean packageShown) {
    return new ModelSettings(
        options.allMarkdown(),
        options.source() ? null : options.show(),
        !options.source() && !packageShown);
  }

  /// Starts to save and delete models, and returns those that the site shows.
  List<FileModel> apply(ModelSet models, SiteLayout layout) {
    Predicate<InputFile> packageShown =
        options.source() ? file -> true : shownPackages(models, layout);
    models.removeIf(
        entry -> entry.file().isInDocFiles() && !packageShown.test(layout.fileOf(entry.located())));
    Map<String, ModelSet.Stored> before = new HashMap<>();
    models.stored.forEach(old -> before.put(old.model().key(), old));
    List<FileModel> shown = new ArrayList<>();
    List<Map.Entry<LocatedModel, ModelSettings>> toSave = new ArrayList<>();
    Set<Path> obsolete =
        models.stored.stream()
            .map(ModelSet.Stored::file)
            .collect(Collectors.toCollection(ConcurrentHashMap::newKeySet));
    for (ModelSet.Entry entry : models.entries()) {
      InputFile placed = layout.fileOf(entry.located());
      ModelSettings wanted = wanted(packageShown.test(placed));
      FileModel model = entry.located().model();
      ModelSettings had =
          model instanceof StoredModel stored
              ? stored.header().settings()
              : new ModelSettings(options.allMarkdown(), null, false);
      ModelSettings settings = had.narrowedTo(wanted);
      LocatedModel located =
          settings.equals(had)
              ? entry.located()
              : new LocatedModel(
                  Redaction.of(model, requireNonNull(settings.show()), !settings.inHiddenPackage()),
                  entry.origin());
      ModelSet.Stored old = before.get(located.key());
      if (old != null && located.model().equals(old.model()) && !old.moved()) {
        obsolete.remove(old.file());
      } else {
        toSave.add(Map.entry(located, settings));
      }
      if (layout.shows(located)) {
        shown.add(layout.placed(located));
        if (placed.is(InputFile.Kind.JAVA)
            && (had.allMarkdown() != wanted.allMarkdown() || had.lacks(wanted))) {
          outdated.put(placed, had);
        }
      }
    }
    Collection<ModelSaver.Unsaved> unsaved = new ConcurrentLinkedQueue<>();
    jobs.forEach(
        List.of(toSave),
        job -> "store the model of " + job.getKey().file().path(),
        job -> {
          LocatedModel located = job.getKey();
          ModelSet.Stored old = before.get(located.key());
          StoredModel model =
              (located.model() instanceof StoredModel stored
                      ? stored
                      : encoder.take(located.model()))
                  .with(located.file(), located.origin(), job.getValue());
          encoded.put(located.key(), model);
          if (old != null && !old.moved() && old.model().isSameAs(model)) {
            obsolete.remove(old.file());
            return;
          }
          if (layout.shows(located)) {
            changes.add(
                new ModelChange(layout.fileOf(located), old == null ? null : old.model(), model));
          }
          unsaved.add(new ModelSaver.Unsaved(model, old == null ? null : old.file()));
        });
    models.entries().forEach(entry -> before.remove(entry.located().key()));
    before
        .values()
        .forEach(
            old ->
                changes.add(
                    new ModelChange(
                        layout.fileOf(LocatedModel.of(old.model())), old.model(), null)));
    saver.start(unsaved, obsolete, models.damaged);
    return shown;
  }

  /// Tells whether a file's package can have item docs.
  private Predicate<InputFile> shownPackages(ModelSet models, SiteLayout layout) {
    SiteIndex index =
        new SiteIndex(
            models.entries().stream()
                .map(ModelSet.Entry::located)
                .filter(layout::shows)
                .map(layout::placed)
                .toList(),
            Map.of(),
            options);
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
}
