package dev.docspan.internal.cli;

import static java.util.Objects.requireNonNullElse;

import dev.docspan.internal.api.Report;
import dev.docspan.internal.config.OptionChecks;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.extension.Extensions;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.javac.Compilers;
import dev.docspan.internal.layout.SiteLayout;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.Setting;
import dev.docspan.internal.page.template.Templates;
import dev.docspan.internal.pipeline.Pipeline;
import dev.docspan.internal.store.Routes;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.StoredOrigin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/// The `merge` command.
final class Merge {
  private Merge() {}

  static int run(
      List<Path> sites,
      List<DependencyCache.Entry> dependencies,
      List<Setting> settings,
      List<Path> classPath,
      Console console)
      throws IOException, OptionException {
    Extensions extensions = OptionChecks.newExtensions();
    Options options = Options.of(settings, extensions);
    Path out = options.path(Option.OUT);
    if (out == null) {
      throw new IOException("`merge` needs `--out DIR`");
    }
    List<Input> inputs = new ArrayList<>();
    ConsoleMessages messages = new ConsoleMessages(console, options.lints());
    // Of two files for one place the later site's wins, so the dependencies come first.
    int number = 0;
    for (DependencyCache.Entry entry : dependencies) {
      String coordinates = entry.dependency().coordinates();
      if (!entry.note().isEmpty()) {
        messages.note("the dependency " + coordinates + " " + entry.note());
      }
      if (entry.site() != null) {
        inputs.addAll(read(entry.site(), ++number, coordinates));
      }
    }
    for (Path site : sites) {
      inputs.addAll(read(site, ++number, ""));
    }
    try (Compilers compiler = new Compilers(classPath)) {
      new Pipeline(
              out, options, new Pipeline.Tools(compiler, extensions, new Templates()), messages)
          .replace(unchanged -> inputs);
    }
    long files = inputs.stream().map(input -> input.model().file()).distinct().count();
    if (!messages.failed()) {
      console.print(
          Report.Level.DETAIL,
          "Merged " + files + (files == 1 ? " file into " : " files into ") + out);
    }
    return messages.failed() ? Commands.FINDINGS : Commands.FINE;
  }

  /// The models that a site shows, each with the module and the overlay that it has there. They
  /// have no source here, and so are never dropped for want of one.
  private static List<Input> read(Path site, int number, String dependency) throws IOException {
    Store store = Store.readOnly(site);
    Collection<StoredModel> models = store.models();
    SiteLayout layout = new SiteLayout(models, store.routes());
    List<Input> inputs = new ArrayList<>();
    for (StoredModel model : models) {
      // The front page is the project's.
      if (layout.shows(model)
          && (dependency.isEmpty() || !model.file().is(InputFile.Kind.OVERVIEW))) {
        InputFile file = layout.fileOf(model);
        StoredOrigin moved = model.origin().moved(route -> Routes.merged(number, route));
        List<String> root = requireNonNullElse(moved.root(), Routes.merged(number, List.of()));
        List<String> path = moved.root() == null ? List.of(file.path()) : moved.path();
        StoredOrigin origin =
            new StoredOrigin(
                root,
                path,
                moved.root() == null ? List.of(root) : moved.trees(),
                null,
                moved.namedByOption(),
                file.overlay() > 0 ? file.overlay() : moved.overlay(),
                moved.checksum(),
                Map.of(),
                moved.inRepository(),
                dependency.isEmpty() ? moved.dependency() : dependency);
        inputs.add(
            new Input(
                model.with(file.in(file.module(), 0), origin, model.header().settings()),
                null,
                0,
                Map.of()));
      }
    }
    return inputs;
  }
}
