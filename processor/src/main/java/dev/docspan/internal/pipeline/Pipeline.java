package dev.docspan.internal.pipeline;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.extension.Extensions;
import dev.docspan.internal.incremental.ChangeImpact;
import dev.docspan.internal.incremental.ModelChange;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.input.CompilerView;
import dev.docspan.internal.input.Heap;
import dev.docspan.internal.input.InputSource;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.lint.LintContext;
import dev.docspan.internal.lint.PageFacts;
import dev.docspan.internal.model.DocumentSymbol;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.page.template.Templates;
import dev.docspan.internal.render.CommentUrls;
import dev.docspan.internal.render.GuideLinks;
import dev.docspan.internal.resolve.Reach;
import dev.docspan.internal.site.Site;
import dev.docspan.internal.store.Routes;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredFindings;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.StoredOptions;
import dev.docspan.internal.text.PathNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/// Takes the files of one compile or command to a site and to diagnostics. It knows nothing of
/// javac. An instance serves one run, reports every failure, and leaves no thread.
public final class Pipeline {
  /// Decides which files the site has.
  private interface Choice {
    void make(ModelSet models, DocumentUpdate documents) throws IOException;
  }

  /// What a run works with.
  public record Tools(CompilerView compiler, Extensions extensions, Templates templates) {}

  private final Path out;
  private final Options options;
  private final Tools tools;
  private final CompilerView compiler;
  private final Messages messages;
  private final ParallelJobs jobs;
  private final Heap heap = new Heap();
  private boolean pagesLater;
  private @Nullable ModelSet models;
  private @Nullable Site site;
  private boolean checked;
  private boolean current;

  public Pipeline(Path out, Options options, Tools tools, Messages messages) {
    this.out = out;
    this.options = options;
    this.tools = tools;
    this.compiler = tools.compiler;
    this.messages = messages;

    this.jobs = new ParallelJobs(messages, heap);
  }

  /// Makes the run leave the pages to a later `update`, and only note which are out of date.
  @CanIgnoreReturnValue
  public Pipeline withPagesLater(boolean later) {
    pagesLater = later;
    return this;
  }

  /// Puts the files of a compile in the place of their stored models.
  public void add(InputSource compile) {
    // A build tool that says what the sources are also gives each compile the whole class path.
    run(
        compile,
        options.sources() != null ? Reach.WHOLE : Reach.PARTS,
        (all, documents) -> {
          all.keepStored();
          all.addInputs();
          documents.readForCompile();
        });
  }

  /// Makes a site of exactly these files.
  public void replace(InputSource source) {
    run(
        source,
        Reach.NOTHING,
        (all, documents) -> {
          all.addInputs();
          documents.readForWholeSite();
        });
  }

  /// Looks at every stored file again. Returns false if only a compile can make the site right.
  ///
  /// @param classPath how much of the sources' class path the compiler has
  /// @param keepsNamedFiles whether the guides and overviews that earlier runs named stay
  public boolean update(Reach classPath, boolean keepsNamedFiles) {
    run(
        (unchanged, made) -> List.of(),
        classPath,
        (all, documents) -> {
          all.keepStored();
          all.takeAllTrees();
          documents.readAgain(keepsNamedFiles);
        });
    return current;
  }

  /// Drops all models of a site, so that it has only the files of the compiles that follow.
  public static void forget(Path out) throws IOException {
    Store.open(out, Store::forget);
  }

  /// Notes that a compile has passed of which the store has nothing, as the heap was too small.
  public static void missedCompile(Path out) throws IOException {
    Store.open(
        out,
        store -> {
          store.set(Store.Mark.STALE, true);
          store.set(Store.Mark.INCOMPLETE, true);
          store.set(Store.Mark.SMALL_HEAP, true);
        });
  }

  /// The models that the site has after the run. Their large parts may be only in the store, so use
  /// them at once.
  public List<StoredModel> models() {
    return models == null
        ? List.of()
        : models.entries().stream().map(ModelSet.Entry::model).toList();
  }

  /// Those of them that the site shows, each in its place, and whole in memory.
  public List<StoredModel> shown() {
    List<StoredModel> shown = models == null ? List.of() : models.shown();
    shown.forEach(StoredModel::hold);
    return shown;
  }

  private void run(InputSource source, Reach classPath, Choice choice) {
    try {
      Store.open(
          out,
          store -> {
            try {
              run(store, source, classPath, choice);
            } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
              OutOfMemoryError full = Heap.errorIn(e);
              if (full != null) {
                // The store's marks tell the next run what is left to do.
                letGo(source);
                store.set(Store.Mark.SMALL_HEAP, true);
                throw full;
              }
              if (!checked) {
                store.takeBack();
              }
              throw e;
            }
          });
    } catch (OutOfMemoryError e) {
      letGo(source);
      messages.failure("write the site to " + out, e);
    } catch (IOException | RuntimeException e) {
      messages.failure("write the site to " + out, e);
      checkWithoutStore(source);
    }
    tools.extensions.failures().forEach(failure -> messages.failure("run an extension", failure));
  }

  private void letGo(InputSource source) {
    models = null;
    site = null;
    current = false;
    source.release();
  }

  /// From the inputs to the models, their links, the index, the findings, and the site's files.
  private void run(Store store, InputSource source, Reach classPath, Choice choice)
      throws IOException {
    boolean lagging = store.is(Store.Mark.STALE);
    boolean incomplete = store.is(Store.Mark.INCOMPLETE);
    store.set(Store.Mark.STALE, true);
    store.set(Store.Mark.INCOMPLETE, incomplete || source.isCompile());
    ModelSet all =
        new ModelSet(
            store.routes(),
            store.readModels(),
            source,
            made -> {
              heap.check();
              store.setAside(made);
            },
            options);
    models = all;
    OwnFiles own = new OwnFiles(store, options);
    choice.make(
        all, new DocumentUpdate(all, tools, options, messages, own::contains, store.options()));

    LinkUpdate links = new LinkUpdate(all, compiler, classPath, options);
    ModelUpdate update = new ModelUpdate(all, options);
    update.cutDown();
    links.apply(jobs);
    Libraries.collect(all, source, messages);

    Checked result;
    try {
      result = check(store, all, links, source);
    } catch (IOException | RuntimeException e) {
      Heap.throwIfFull(e);
      // The next compile may not have these files.
      save(store, all, links, update, source, incomplete);
      throw e;
    }
    List<ModelChange> changes = save(store, all, links, update, source, incomplete);
    store.save(result.findings);
    store.save(StoredOptions.of(options, tools.extensions.names(), store.routes()));
    reportWhatIsLeft(store, all, update.outdated(), result.lints);

    // No page can be kept if there is none, or if an earlier run has not said what it changed.
    boolean allStale = lagging || own.manifest().fingerprint().isEmpty();
    Set<PageKey> touched = allStale ? null : ChangeImpact.of(changes, result.index);
    writePages(store, result.index, own, all, result.fingerprint, touched);
    OwnIndex.publish(result.index, all, links, source, messages);
  }

  /// Returns what has changed. `incomplete` says whether the store lacked something before.
  @CanIgnoreReturnValue
  private List<ModelChange> save(
      Store store,
      ModelSet all,
      LinkUpdate links,
      ModelUpdate update,
      InputSource source,
      boolean incomplete)
      throws IOException {
    links.finish();
    source.release();
    List<ModelChange> changes = update.save(store, jobs);
    boolean stillLacking = incomplete && !UncompiledChanges.isWholeBuild(all, options);
    store.set(Store.Mark.INCOMPLETE, stillLacking || source.lostFiles() || jobs.hasFailed());
    if (!stillLacking) {
      store.set(Store.Mark.SMALL_HEAP, false);
    }
    return changes;
  }

  /// A site whose lints have run.
  ///
  /// @param fingerprint changes with the layout, the libraries and the baselines
  private record Checked(
      SiteIndex index, String fingerprint, LintRun lints, StoredFindings findings) {}

  private Checked check(Store store, ModelSet all, LinkUpdate links, InputSource source)
      throws IOException {
    List<StoredModel> shown = all.shown();
    Libraries libraries = new Libraries(options, shown, messages);
    Baselines baselines =
        Baselines.of(store, options, SiteIndex.releaseOf(shown), compiler, messages);
    SiteIndex index = new SiteIndex(shown, libraries.byPackage(), baselines.releases(), options);
    String fingerprint =
        all.layout().fingerprint() + libraries.fingerprint() + baselines.fingerprint();
    // Without pages, these models are only a part of the site that a merge makes.
    if (options.isOn(Option.HTML) && !source.failed()) {
      new IdlePatterns(index, messages).report();
    }
    StoredFindings before = store.findings();
    LintRun lints = lints(all, links, index);
    StoredFindings findings = lints.apply(before, fingerprint, source.failed(), heap);
    return new Checked(index, fingerprint, lints, findings);
  }

  /// Says what only a compile can bring up to date.
  private void reportWhatIsLeft(
      Store store, ModelSet all, @Nullable String outdated, LintRun lints) {
    if (all.isCompile() || all.isMerge()) {
      Optional.ofNullable(outdated).ifPresent(messages::note);
    } else {
      Optional.ofNullable(outdated).ifPresent(messages::warning);
      boolean allChecked = lints.reportUnchecked();
      current =
          UncompiledChanges.report(all, store.is(Store.Mark.INCOMPLETE), options, messages)
              && allChecked
              && outdated == null;
    }
  }

  private void writePages(
      Store store,
      SiteIndex index,
      OwnFiles own,
      ModelSet all,
      String fingerprint,
      @Nullable Set<PageKey> touched)
      throws IOException {
    Set<String> inputs =
        all.entries().stream()
            .filter(entry -> !entry.file().is(InputFile.Kind.JAVA))
            .map(entry -> store.routes().resolve(entry.origin()))
            .filter(file -> file != null && file.startsWith(store.out()))
            .map(file -> PathNames.slashed(store.out().relativize(file)))
            .collect(Collectors.toSet());
    // Only the run that finds the manifest lost knows which files are in doubt.
    boolean later = pagesLater && !own.recovered();
    if (!options.isOn(Option.HTML)) {
      PageUpdate.deleteAll(store, own.manifest());
    } else if (later) {
      PageUpdate.postpone(store, own.manifest(), touched);
    } else {
      new PageUpdate(store, site(index), jobs, inputs)
          .apply(own, site(index).fingerprint() + fingerprint, touched);
    }
    if (options.isOn(Option.HTML) && !options.text(Option.FOOTER).isBlank()) {
      reportRefused(site(index).frame().refused());
    }
    own.reportRecovery(
        options.isOn(Option.HTML) && !later ? site(index).paths() : Set.of(), inputs, messages);
    store.set(Store.Mark.STALE, !jobs.reportFailures() || !options.isOn(Option.HTML));
  }

  private void reportRefused(List<String> inFooter) {
    if (!inFooter.isEmpty()) {
      messages.note(
          "the footer's `"
              + String.join("`, `", inFooter)
              + "` is not allowed in docs; a `footer.ftlh` in the folder of `templates=` may have any HTML");
    }
  }

  /// A denied lint fails the compile even if the site cannot be written.
  private void checkWithoutStore(InputSource source) {
    if (!checked) {
      ModelSet all =
          new ModelSet(
              new Routes(out.toAbsolutePath()), Store.Models.NONE, source, made -> {}, options);
      all.addInputs();
      LinkUpdate links = new LinkUpdate(all, compiler, Reach.NOTHING, options);
      links.apply(jobs);
      lints(all, links, new SiteIndex(all.shown(), Map.of(), options))
          .apply(new StoredFindings(new TreeMap<>()), "", source.failed(), heap);
    }
  }

  private LintRun lints(ModelSet all, LinkUpdate links, SiteIndex index) {
    checked = true;
    PageFacts pages =
        (item, module, url) -> {
          try {
            return item instanceof DocumentSymbol guide && guide.isGuide()
                ? new GuideLinks(site(index)).check(guide, url)
                : new CommentUrls(site(index), all.isMerge()).check(item, module, url);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    return new LintRun(
        all,
        links,
        index,
        new LintContext(
            new IndexFacts(index),
            pages,
            compiler,
            options.tags().titles().keySet(),
            tools.extensions),
        messages);
  }

  private Site site(SiteIndex index) throws IOException {
    if (site == null) {
      SortedMap<InputFile, String> inRepository = new TreeMap<>();
      for (FileModel file :
          options.text(Option.REPOSITORY).isEmpty() ? List.<FileModel>of() : index.files()) {
        if (file instanceof StoredModel model && !model.origin().inRepository().isEmpty()) {
          inRepository.put(file.file(), model.origin().inRepository());
        }
      }
      site = new Site(index, tools.templates, inRepository, tools.extensions);
    }
    return site;
  }
}
