package dev.docspan.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import dev.docspan.internal.config.DefaultOut;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.example.JavaParser;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.input.ClassOutput;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.InputSource;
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

/// Takes the files of one compile or command to a site and to diagnostics. It knows nothing of
// javac.
public final class Pipeline {
  private final Options options;
  private final Messages messages;
  private final Templates templates;
  private final BackgroundEncoder encoder = new BackgroundEncoder();
  // Null until the store has been read; `site` also while no page is asked for.
  private @Nullable SiteIndex index;
  private @Nullable Site site;

  private Pipeline(Options options, Messages messages, Templates templates) {
    this.options = options;
    this.messages = messages;
    this.templates = templates;
  }

  /// What a run did.
  ///
  /// @param inputs the files that it read
  /// @param out the site's folder
  public record Result(List<Input> inputs, Path out) {}

  /// Brings the site up to date with `source`. A failure is reported to `messages`, and no thread
  // is left.
  public static Result run(
      InputSource source, Options options, Messages messages, Templates templates) {
    Pipeline pipeline = new Pipeline(options, messages, templates);
    try {
      return pipeline.run(source);
    } finally {
      pipeline.encoder.close();
      templates.close();
    }
  }

  private Result run(InputSource source) {
    List<Input> inputs = source.read(input -> encoder.start(input.model()));
    Path out = options.out() != null ? options.out() : defaultOut(inputs);
    if (!inputs.isEmpty() || source.isWholeSite()) {
      try {
        Store.open(out, store -> write(store, inputs, source.isWholeSite()));
      } catch (IOException | RuntimeException e) {
        messages.failure("write the site to " + out, e);
      }
      lint(inputs, source.parser());
      publish(inputs, source.classOutput());
    }
    options
        .extensions()
        .failures()
        .forEach(failure -> messages.failure("run an extension", failure));
    return new Result(inputs, out);
  }

  /// From models to the store, the index, and the site's files.
  private void write(Store store, List<Input> inputs, boolean whole) throws IOException {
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
      Site pages = site(all);
      new PageUpdate(store, pages, jobs)
          .apply(
              pages.fingerprint() + libraries.fingerprint(),
              lagging ? null : ChangeImpact.of(update.changes(), all));
    } else {
      PageUpdate.deleteAll(store);
    }
    if (jobs.reportFailures() && options.html()) {
      store.markCurrent();
    }
  }

  private Path defaultOut(List<Input> inputs) {
    return DefaultOut.beside(
        inputs.stream()
            .filter(input -> !input.model().file().isInGuides())
            .map(Input::origin)
            .filter(origin -> origin != null && origin.isOnDisk())
            .map(Origin::file)
            .min(Comparator.naturalOrder())
            .orElse(null));
  }

  /// Reports the faults in the comments that the site shows.
  private void lint(List<Input> inputs, @Nullable JavaParser parser) {
    if (parser == null) {
      return;
    }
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

  /// Writes the index that projects which depend on this one will find in its jar.
  private void publish(List<Input> inputs, @Nullable ClassOutput output) {
    try {
      if (output != null) {
        Libraries.publish(indexOf(inputs), inputs, output);
      }
    } catch (IOException | RuntimeException e) {
      messages.failure("write META-INF/docspan to the class output", e);
    }
  }

  private Site site(SiteIndex all) throws IOException {
    if (site == null) {
      site = new Site(all, templates);
    }
    return site;
  }

  /// The site's index; if the store could not be opened, that of these inputs alone.
  private SiteIndex indexOf(List<Input> inputs) {
    if (index == null) {
      index = new SiteIndex(Lists.transform(inputs, Input::model), Map.of(), options);
    }
    return index;
  }
}
