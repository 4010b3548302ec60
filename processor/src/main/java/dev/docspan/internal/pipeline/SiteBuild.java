package dev.docspan.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import dev.docspan.internal.config.DefaultOut;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.example.JavaParser;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.input.ClassOutput;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.lint.Finding;
import dev.docspan.internal.lint.LintContext;
import dev.docspan.internal.lint.Linter;
import dev.docspan.internal.lint.PageFacts;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.page.template.Templates;
import dev.docspan.internal.render.GuideLinks;
import dev.docspan.internal.site.Site;
import dev.docspan.internal.store.Store;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// The pipeline after extraction. It knows nothing of javac.
public final class SiteBuild implements AutoCloseable {
  private final BackgroundEncoder encoder = new BackgroundEncoder();
  private final Options options;
  private final Messages messages;
  private final Templates templates;
  private final boolean whole;
  private @Nullable SiteIndex index;
  private @Nullable Site site;

  /// With `whole`, the inputs are all that the site is to have; else they update it.
  public SiteBuild(Options options, Messages messages, Templates templates, boolean whole) {
    this.templates = templates;
    this.options = options;
    this.messages = messages;
    this.whole = whole;
  }

  /// The folder that the site of these inputs goes to.
  public Path out(List<Input> inputs) {
    return options.out() != null
        ? options.out()
        : DefaultOut.beside(
            inputs.stream()
                .map(Input::origin)
                .filter(
                    origin ->
                        origin != null
                            && origin.isOnDisk()
                            && (options.guides() == null
                                || !origin
                                    .root()
                                    .equals(options.guides().toAbsolutePath().normalize())))
                .map(Origin::file)
                .min(Comparator.naturalOrder())
                .orElse(null));
  }

  /// Starts work on an input that [#write] will get, while the others are still being read.
  public void prepare(Input input) {
    encoder.start(input.model());
  }

  /// Ends that work. No thread is left afterwards.
  @Override
  public void close() {
    encoder.close();
    templates.close();
  }

  /// Brings the site up to date with `inputs`.
  public void write(List<Input> inputs) {
    try {
      Store.open(out(inputs), store -> update(store, inputs));
    } catch (IOException | RuntimeException e) {
      messages.failure("write the site to " + out(inputs), e);
    }
  }

  private void update(Store store, List<Input> inputs) throws IOException {
    ParallelJobs jobs = new ParallelJobs(messages);
    boolean lagging = store.isStale();
    store.markStale();
    ModelUpdate update = new ModelUpdate(store, options, messages, jobs, encoder, whole);
    Collection<FileModel> models = update.apply(inputs);
    Libraries libraries = new Libraries(options, models, messages);
    SiteIndex all = new SiteIndex(models, libraries.byPackage(), options);
    index = all;
    store.write(Store.shownFile(store.out()), UTF_8.encode(options.shown()));
    if (options.html()) {
      Site site = site(all);
      new PageUpdate(store, site, jobs)
          .apply(
              site.fingerprint() + libraries.fingerprint(),
              lagging ? null : ChangeImpact.of(update.changes(), all));
      site.templateFault()
          .ifPresent(fault -> jobs.fail("use the templates, so DocSpan's own are used", fault));
    } else {
      PageUpdate.deleteAll(store);
    }
    if (jobs.reportFailures() && options.html()) {
      store.markCurrent();
    }
  }

  /// Reports the faults in the comments that the site shows.
  public void lint(List<Input> inputs, JavaParser parser) {
    SiteIndex all = indexOf(inputs);
    PageFacts pages =
        (guide, url) -> {
          try {
            return new GuideLinks(site(all)).check(guide, url);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    Linter linter =
        new Linter(options.lints(), options.extensions(), new LintContext(all, pages, parser));
    for (Input input : inputs) {
      try {
        List<Finding> findings = linter.check(input.subjects(), input.model().file().module());
        if (!findings.isEmpty()) {
          messages.report(input, findings);
        }
      } catch (RuntimeException | StackOverflowError e) {
        messages.failure("check " + input.model().file().path(), e);
      }
    }
  }

  private Site site(SiteIndex all) throws IOException {
    if (site == null) {
      site = new Site(all, templates);
    }
    return site;
  }

  /// Writes the index that projects which depend on this one will find in its jar.
  public void publish(List<Input> inputs, ClassOutput output) {
    try {
      Libraries.publish(indexOf(inputs), inputs, output);
    } catch (IOException | RuntimeException e) {
      messages.failure("write META-INF/docspan to the class output", e);
    }
  }

  /// The site's index; if the store could not be opened, that of this compile alone.
  private SiteIndex indexOf(List<Input> inputs) {
    if (index == null) {
      index = new SiteIndex(Lists.transform(inputs, Input::model), Map.of(), options);
    }
    return index;
  }
}
