package dev.docspan.internal.build;

import com.google.common.collect.Lists;
import dev.docspan.internal.config.DefaultOut;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.lint.Finding;
import dev.docspan.internal.lint.Linter;
import dev.docspan.internal.site.Site;
import dev.docspan.internal.store.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/// The pipeline after extraction. It knows nothing of javac.
public final class SiteBuild {
  private final Options options;
  private final Messages messages;
  private @Nullable SiteIndex index;

  public SiteBuild(Options options, Messages messages) {
    this.options = options;
    this.messages = messages;
  }

  /// Brings the site up to date with `inputs`, and lints their comments if `lint` is set.
  public void run(List<Input> inputs, boolean lint) {
    Path out =
        options.out() != null
            ? options.out()
            : DefaultOut.beside(
                inputs.stream()
                    .map(Input::origin)
                    .filter(Objects::nonNull)
                    .map(Origin::file)
                    .min(Comparator.naturalOrder())
                    .orElse(null));
    try {
      Store.open(out, store -> update(store, inputs));
    } catch (IOException | RuntimeException e) {
      messages.failure("write the site to " + out, e);
    }
    if (lint) {
      lint(
          inputs,
          index != null ? index : new SiteIndex(Lists.transform(inputs, Input::model), options));
    }
  }

  private void update(Store store, List<Input> inputs) throws IOException {
    Tasks tasks = new Tasks(messages);
    boolean lagging = store.isStale();
    store.markStale();
    ModelUpdate models = new ModelUpdate(store, options, messages, tasks);
    SiteIndex all = new SiteIndex(models.apply(inputs), options);
    index = all;
    new PageUpdate(store, new Site(all), tasks)
        .apply(lagging ? null : Impact.of(models.changes(), all));
    if (tasks.reportFailures()) {
      store.markCurrent();
    }
  }

  private void lint(List<Input> inputs, SiteIndex site) {
    Linter linter = new Linter(options.lints(), site);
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
}
