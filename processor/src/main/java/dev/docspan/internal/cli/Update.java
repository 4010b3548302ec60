package dev.docspan.internal.cli;

import dev.docspan.internal.config.Option;
import dev.docspan.internal.config.OptionException;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.config.OptionsBuilder;
import dev.docspan.internal.config.Setting;
import dev.docspan.internal.javac.Compilers;
import dev.docspan.internal.page.template.Templates;
import dev.docspan.internal.pipeline.Pipeline;
import dev.docspan.internal.resolve.Reach;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.StoredOptions;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// The `update` command.
final class Update {
  // Repeating these adds to their values, so a new value has to take the stored ones away.
  private static final Set<Option> LISTS =
      Set.of(
          Option.EXCLUDE,
          Option.HIDE,
          Option.GROUP,
          Option.TAG,
          Option.BASELINE,
          Option.LINK,
          Option.SNIPPETS);

  private Update() {}

  /// Updates a site with its stored options, if `stored`, and then the `given` ones.
  static int run(
      Path site,
      boolean stored,
      List<Setting> given,
      List<Path> classPath,
      PrintWriter out,
      PrintWriter err)
      throws IOException, OptionException {
    Store store = Store.readOnly(site);
    OptionsBuilder builder = new OptionsBuilder(site.getFileSystem().getPath(""));
    builder.set(Option.OUT, site.toString());
    StoredOptions last = store.options();
    if (last != null) {
      checkExtensions(last, builder.defaults());
    }
    for (Setting setting : stored ? storedSettings(store, last, err) : List.<Setting>of()) {
      if (given.stream()
          .noneMatch(
              other ->
                  other.option() == setting.option()
                      && (LISTS.contains(other.option()) || other.option().isOneValue()))) {
        try {
          builder.set(setting.option(), setting.value());
        } catch (OptionException e) {
          throw new IOException(
              "the last compile's `"
                  + setting.option().key()
                  + "` no longer holds: "
                  + e.text()
                  + "\nhelp: give it again, or give `--defaults` and all the options",
              e);
        }
      }
    }
    for (Setting setting : given) {
      builder.set(setting.option(), setting.value());
    }
    Options options = builder.build();
    ConsoleMessages messages = new ConsoleMessages(err, options.lints());
    Templates templates = new Templates();
    boolean current;
    try (Compilers compiler = new Compilers(classPath)) {
      current =
          new Pipeline(site, options, compiler, messages, templates).update(Reach.NOTHING, stored);
    }
    if (current && !messages.failed()) {
      out.println("Updated " + site);
    }
    return current && !messages.failed() ? Commands.FINE : Commands.FINDINGS;
  }

  /// Without its extensions, the tags that they add would turn into plain text in every document.
  private static void checkExtensions(StoredOptions last, Options options) throws IOException {
    for (String extension : last.extensions()) {
      if (!options.extensions().names().contains(extension)) {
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
      Store store, @Nullable StoredOptions last, PrintWriter err) throws IOException {
    if (last != null) {
      try {
        return StoredOptions.resolved(last.settings(), store.routes());
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    }
    err.println(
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
