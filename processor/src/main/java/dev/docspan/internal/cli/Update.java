package dev.docspan.internal.cli;

import dev.docspan.internal.api.Report;
import dev.docspan.internal.config.OptionChecks;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.extension.Extensions;
import dev.docspan.internal.javac.Compilers;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.Setting;
import dev.docspan.internal.page.template.Templates;
import dev.docspan.internal.pipeline.Pipeline;
import dev.docspan.internal.resolve.Reach;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.StoredOptions;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// The `update` command.
final class Update {

  private Update() {}

  /// Updates a site with its stored options, if `stored`, and then the `given` ones.
  ///
  /// @param reach how much of the sources' class path `classPath` is
  static int run(
      Path site,
      boolean stored,
      List<Setting> given,
      List<Path> classPath,
      Reach reach,
      boolean pagesLater,
      Console console)
      throws IOException, OptionException {
    Store store = Store.readOnly(site);
    if (LostCompile.report(store, console)) {
      return Commands.FINDINGS;
    }
    Path here = site.getFileSystem().getPath("");
    Extensions extensions = OptionChecks.newExtensions();
    StoredOptions last = store.options();
    if (last != null) {
      checkExtensions(last, extensions);
    }
    List<Setting> settings = new ArrayList<>(List.of(new Setting(Option.OUT, site.toString())));
    for (Setting setting : stored ? storedSettings(store, last, console) : List.<Setting>of()) {
      if (setting.option().repeats() == Option.Repeats.IN_ORDER
          || Setting.last(setting.option(), given).isEmpty()) {
        try {
          Options.check(here, setting, extensions);
        } catch (OptionException e) {
          throw new IOException(
              "the last compile's `"
                  + setting.option().key()
                  + "` no longer holds: "
                  + e.text()
                  + "\nhelp: give it again, or give `--defaults` and all the options",
              e);
        }
        settings.add(setting);
      }
    }
    settings.addAll(given);
    Options options = Options.of(here, settings, extensions);
    ConsoleMessages messages = new ConsoleMessages(console, options.lints());
    try (Compilers compiler = new Compilers(classPath)) {
      Pipeline pipeline =
          new Pipeline(
                  site,
                  options,
                  new Pipeline.Tools(compiler, extensions, new Templates()),
                  messages)
              .withPagesLater(pagesLater);
      if (!pipeline.update(reach, stored) || messages.failed()) {
        return Commands.FINDINGS;
      }
      if (console.report() != null) {
        UsedDependencies.find(pipeline.models(), classPath, options, console.report());
      }
    }
    console.print(Report.Level.DETAIL, "Updated " + site);
    return Commands.FINE;
  }

  /// Without its extensions, the tags that they add would turn into plain text in every document.
  private static void checkExtensions(StoredOptions last, Extensions extensions)
      throws IOException {
    for (String extension : last.extensions()) {
      if (!extensions.names().contains(extension)) {
        throw new IOException(
            "this site was made with the extension "
                + extension
                + ", which is not on the class path\nhelp: run `java -cp docspan.jar"
                + File.pathSeparator
                + "EXTENSION.jar dev.docspan.Main update`");
      }
    }
  }

  private static List<Setting> storedSettings(
      Store store, @Nullable StoredOptions last, Console console) throws IOException {
    if (last != null) {
      try {
        return StoredOptions.resolved(last.settings(), store.routes());
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    }
    console.complain(
        Report.Level.WARNING,
        Report.Age.UNKNOWN,
        "warning: [docspan] this store does not have the options of its last compile, so give `--title`, `--deny` and the like again");
    List<Setting> known = new ArrayList<>(store.shown());
    Collection<StoredModel> models = store.models();
    known.add(
        new Setting(
            Option.SOURCE,
            models.stream().anyMatch(model -> model.header().settings().show() != null)
                ? "off"
                : "on"));
    known.add(
        new Setting(
            Option.MARKDOWN,
            models.stream().anyMatch(model -> model.header().settings().allMarkdown())
                ? "all"
                : "slashes"));
    known.add(
        new Setting(Option.TESTS, models.stream().anyMatch(StoredModel::isTest) ? "on" : "off"));
    return known;
  }
}
