package dev.docspan.internal.lookup.library;

import dev.docspan.internal.config.OptionChecks;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.extension.Extensions;
import dev.docspan.internal.lookup.cache.Progress;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.Setting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/// The options of a store in the cache, or of a site that is never written.
public final class StoreOptions {
  public final Extensions extensions = OptionChecks.newExtensions();
  public final Options options;

  /// Those of `settings` that cannot be used here are left out, with a warning.
  public StoreOptions(Path store, List<Setting> settings, Progress progress) throws IOException {
    List<Setting> all = new ArrayList<>();
    for (Setting setting : settings) {
      try {
        Options.check(Path.of(""), setting, extensions);
        all.add(setting);
      } catch (OptionException e) {
        progress.say("warning: the option " + setting + " is left out: " + e.getMessage());
      }
    }
    all.add(new Setting(Option.OUT, store.toString()));
    all.add(new Setting(Option.HTML, "off"));
    all.add(new Setting(Option.SOURCES, "main"));
    try {
      options = Options.of(all, extensions);
    } catch (OptionException e) {
      throw new IOException(e.text(), e);
    }
  }
}
