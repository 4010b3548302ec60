package dev.docspan.internal.cli;

import dev.docspan.internal.config.OptionChecks;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.layout.SiteLayout;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.Setting;
import dev.docspan.internal.store.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/// Reads a site's store for the commands that do not change it.
final class StoredSite {
  private StoredSite() {}

  /// The items of a site, as its last run has shown them.
  static SiteIndex indexOf(Path site) throws IOException, OptionException {
    return indexOf(site, Store.readOnly(site).shown());
  }

  static SiteIndex indexOf(Path site, List<Setting> settings) throws IOException, OptionException {
    List<Setting> all = new ArrayList<>(settings);
    all.add(new Setting(Option.OUT, site.toString()));
    return new SiteIndex(
        SiteLayout.modelsOf(Store.readOnly(site)),
        Map.of(),
        Options.of(all, OptionChecks.newExtensions()));
  }
}
