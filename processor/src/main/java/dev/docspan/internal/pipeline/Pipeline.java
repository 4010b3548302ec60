package dev.docspan.internal.pipeline;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Lists;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.input.ClassOutput;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.InputSource;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.layout.SiteLayout;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.page.template.Templates;
import dev.docspan.internal.render.GuideLinks;
import dev.docspan.internal.site.Site;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredFindings;
import dev.docspan.internal.store.StoredOptions;
import dev.docspan.internal.text.PathNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/// Takes the files of one compile or command to a site and to diagnostics. It knows nothing of
/// javac.
public final class Pipeline {
  private final InputSource source;
  private final Options options;
  private final Messages messages;
  private final Templates templates;
  private final BackgroundEncoder encoder = new BackgroundEncoder();
  private final ParallelJobs jobs;
  private @Nullable Site site;
  private SortedMap<InputFile, String> repositoryPaths = ImmutableSortedMap.of();
  private boolean checked;
  private boolean current = true;

  private Pipeline(InputSource source, Options options, Messages messages, Templates templates) {
    this.source = source;
    this.options = options;
    this.messages = messages;
    this.templates = templates;
    this.jobs = new ParallelJobs(messages);
  }

  /// What a run did.
  ///
  /// @param inputs the files that `source` gave it
  /// @param out the site's folder
  /// @param current false if only a compile can make the site right
  public record Result(List<Input> inputs, Path out, boolean current) {}

  /// Brings the site up to date with `source`. A failure is reported to `messages`, and no thread
  /// is left.
  public static Result run(
      InputSource source, Options options, Messages messages, Templates templates) {
    Pipeline pipeline = new Pipeline(source, options, messages, templates);
    try {
      return pipeline.run();
    } finally {
      pipeline.encoder.close();
      templates.close();
    }
  }

  private Result run() {
    // With `source=off` a model is cut down before it is encoded.
    List<Input> inputs =
        source.read(
            input -> {
              if (options.source()) {
                encoder.start(input.model());
              }
            });
    Path out = options.out() != null ? options.out() : source.defaultOut();
    if (!inputs.isEmpty() || source.extent() != InputSource.Extent.SOME_FILES) {
      try {
        Store.open(
            out,
            store -> {
              try (ModelSaver saver = new ModelSaver(store, jobs)) {
                update(store, saver, inputs);
              }
            });
      } catch (IOException | RuntimeException e) {
        messages.failure("write the site to " + out, e);
        checkWithoutStore(inputs);
      }
    }
    options
        .extensions()
        .failures()
        .forEach(failure -> messages.failure("run an extension", failure));
    return new Result(inputs, out, current);
  }

  /// From the inputs to the models in the store, their index, the findings, and the site's files.
  private void update(Store store, ModelSaver saver, List<Input> inputs) throws IOException {
    boolean lagging = store.isStale();
    store.markStale();
    OwnFiles own = new OwnFiles(store, options);
    ModelSet models = new ModelSet(store, inputs, source, options);
    new DocumentUpdate(models, source, options, messages, own::contains).apply(store.options());
    SiteLayout layout = models.layout();
    ModelUpdate update = new ModelUpdate(saver, options, jobs, encoder);
    List<FileModel> shown = update.apply(models, layout);
    if (!options.repository().isEmpty()) {
      repositoryPaths = models.repositoryPaths(layout);
    }
    Libraries libraries = new Libraries(options, shown, messages);
    Baselines baselines =
        Baselines.of(store, options, SiteIndex.releaseOf(shown), source.compiler(), messages);
    SiteIndex index = new SiteIndex(shown, libraries.byPackage(), baselines.releases(), options);
    String outside = libraries.fingerprint() + baselines.fingerprint();
    check(store, saver, index, models, layout, update, outside);
    source.release();
    store.save(StoredOptions.of(options, store.routes()));
    writePages(
        store,
        index,
        own,
        models,
        layout.fingerprint() + outside,
        lagging ? null : ChangeImpact.of(update.changes(), index));
    publish(index, models, layout);
  }

  private void writePages(
      Store store,
      SiteIndex index,
      OwnFiles own,
      ModelSet models,
      String fingerprint,
      @Nullable Set<String> touched)
      throws IOException {
    Set<String> inputs =
        models.entries().stream()
            .filter(entry -> !entry.file().is(InputFile.Kind.JAVA))
            .map(entry -> store.routes().resolve(entry.origin()))
            .filter(file -> file != null && file.startsWith(store.out()))
            .map(file -> PathNames.slashed(store.out().relativize(file)))
            .collect(Collectors.toSet());
    if (options.html()) {
      new PageUpdate(store, site(index), jobs, inputs)
          .apply(own, site(index).fingerprint() + fingerprint, touched);
      List<String> refused = site(index).frame().refused();
      if (!refused.isEmpty()) {
        messages.note(
            "the footer's `"
                + String.join("`, `", refused)
                + "` is not allowed in docs; a `footer.ftlh` in the folder of `templates=` may have any HTML");
      }
    } else {
      PageUpdate.deleteAll(store, own.manifest());
    }
    own.reportRecovery(options.html() ? site(index).paths() : Set.of(), inputs, messages);
    if (jobs.reportFailures() && options.html()) {
      store.markCurrent();
    }
  }

  /// Runs the lints, and says what only a compile can bring up to date. `outside` changes with the
  /// libraries and the baselines.
  private void check(
      Store store,
      ModelSaver saver,
      SiteIndex index,
      ModelSet models,
      SiteLayout layout,
      ModelUpdate update,
      String outside)
      throws IOException {
    String outdated = update.outdated();
    boolean updating = source.extent() == InputSource.Extent.STORED_FILES;
    if (outdated != null && updating) {
      messages.warning(outdated);
    } else if (outdated != null) {
      messages.note(outdated);
    }
    // Without pages, these models are only a part of the site that a merge makes.
    if (options.html() && !source.failed()) {
      new IdlePatterns(index, models, messages).report();
    }
    LintRun lints = lints(index);
    checked = true;
    UnchangedFiles unchanged =
        new UnchangedFiles(
            index, models, update.encoded(), lints.settings() + layout.fingerprint() + outside);
    StoredFindings findings = lints.apply(models, layout, store.findings(), unchanged);
    saver.finish();
    store.save(findings);
    unchanged.record(store, source.namesInReach(), findings);
    if (updating) {
      boolean allChecked = lints.reportUnchecked();
      current =
          UncompiledChanges.report(models, options, messages) && allChecked && outdated == null;
    }
  }

  /// A denied lint fails the compile even if the site cannot be written.
  private void checkWithoutStore(List<Input> inputs) {
    if (!checked && !source.lacksDependencies()) {
      LintRun lints =
          lints(new SiteIndex(Lists.transform(inputs, Input::model), Map.of(), options));
      inputs.forEach(input -> lints.check(input, input.model().file(), true));
    }
  }

  private LintRun lints(SiteIndex index) {
    return new LintRun(
        options,
        messages,
        source,
        index,
        (guide, url) -> {
          try {
            return new GuideLinks(site(index)).check(guide, url);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /// Writes the index that projects which depend on this one will find in its jar.
  private void publish(SiteIndex index, ModelSet models, SiteLayout layout) {
    ClassOutput output = source.classOutput();
    try {
      if (output != null) {
        Libraries.publish(
            index,
            models.entries().stream()
                .filter(entry -> entry.input() != null && ModelSet.isLibraryCode(entry))
                .map(entry -> layout.placed(entry.located()))
                .toList(),
            output);
      }
    } catch (IOException | RuntimeException e) {
      messages.failure("write META-INF/docspan to the class output", e);
    }
  }

  private Site site(SiteIndex index) throws IOException {
    if (site == null) {
      site = new Site(index, templates, repositoryPaths);
    }
    return site;
  }
}
