package dev.docspan.internal.cli;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Collections2;
import dev.docspan.internal.api.Report;
import dev.docspan.internal.config.OptionChecks;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.extension.Extensions;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.javac.Compilers;
import dev.docspan.internal.layout.SiteLayout;
import dev.docspan.internal.model.Artifact;
import dev.docspan.internal.model.DocumentSymbol;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.Setting;
import dev.docspan.internal.page.template.Templates;
import dev.docspan.internal.pipeline.Pipeline;
import dev.docspan.internal.store.Routes;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.StoredOptions;
import dev.docspan.internal.store.StoredOrigin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/// The `merge` command.
final class Merge {
  private Merge() {}

  /// The first `otherModules` of the sites are those of other modules than the one that this site
  /// is for.
  static int run(
      List<Path> sites,
      int otherModules,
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
    for (Path site : sites) {
      Store store = Store.readOnly(site);
      if (LostCompile.report(store, console)) {
        return Commands.FINDINGS;
      }
      store.checkComplete();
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
        inputs.addAll(
            Collections2.filter(
                read(entry.site(), ++number, null, coordinates), input -> !isFrontPage(input)));
      }
    }
    Routes routes = Routes.from(out);
    List<List<Input>> parts = new ArrayList<>();
    for (Path site : sites) {
      parts.add(read(site, ++number, routes.to(site), ""));
    }
    if (!shareFrontPage(parts)) {
      parts.subList(0, otherModules).forEach(part -> part.removeIf(Merge::isFrontPage));
    }
    parts.forEach(inputs::addAll);
    try (Compilers compiler = new Compilers(classPath)) {
      new Pipeline(
              out, options, new Pipeline.Tools(compiler, extensions, new Templates()), messages)
          .replace((unchanged, made) -> inputs);
    }
    long files = inputs.stream().map(input -> input.model().file()).distinct().count();
    if (!messages.failed()) {
      console.print(
          Report.Level.DETAIL,
          "Merged " + files + (files == 1 ? " file into " : " files into ") + out);
    }
    return messages.failed() ? Commands.FINDINGS : Commands.FINE;
  }

  private static boolean isFrontPage(Input input) {
    return !input.model().file().is(InputFile.Kind.JAVA)
        && input.model().items().stream()
            .map(Item::symbol)
            .anyMatch(
                name ->
                    name.equals(DocumentSymbol.OVERVIEW)
                        || name.equals(DocumentSymbol.FRONT_GUIDE));
  }

  /// Whether all sites have the same text in front, which then speaks for them all.
  private static boolean shareFrontPage(List<List<Input>> parts) {
    return parts.stream()
            .map(
                part ->
                    part.stream()
                        .filter(Merge::isFrontPage)
                        .map(input -> input.model().origin().checksum())
                        .collect(Collectors.toSet()))
            .distinct()
            .count()
        == 1;
  }

  /// The models that a site shows, each with the module and the overlay that it has there. They
  /// have no source here, and so are never dropped for want of one.
  private static List<Input> read(
      Path site, int number, @Nullable List<String> way, String dependency) throws IOException {
    Store store = Store.readOnly(site);
    Collection<StoredModel> models = store.models();
    SiteLayout layout = new SiteLayout(models, store.routes());
    StoredOptions options = store.options();
    Artifact artifact = options == null ? Artifact.NONE : options.artifact();
    List<Input> inputs = new ArrayList<>();
    for (StoredModel model : models) {
      if (layout.shows(model)) {
        InputFile file = layout.fileOf(model);
        StoredOrigin moved = model.origin().moved(route -> Routes.merged(number, way, route));
        List<String> root = requireNonNullElse(moved.root(), Routes.merged(number, way, List.of()));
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
                dependency.isEmpty() ? moved.dependency() : dependency,
                moved.artifact().isKnown() ? moved.artifact() : artifact);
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
