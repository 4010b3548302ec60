package dev.docspan.internal.site;

import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.page.TermAnchors;
import dev.docspan.internal.page.View;
import dev.docspan.internal.search.DataScript;
import dev.docspan.internal.search.InheritedData;
import dev.docspan.internal.search.SearchData;
import dev.docspan.internal.search.SearchSection;
import dev.docspan.internal.search.SignatureData;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/// The data that the scripts load for the search and the sidebar.
final class SearchFiles {
  private SearchFiles() {}

  /// Gives `add` the path of each, and the code that makes it. `drafts` builds a page to learn its
  /// ids.
  static void forEach(
      SiteIndex index,
      Function<String, View.@Nullable Page> drafts,
      BiConsumer<String, SiteFile.Content> add) {
    add.accept(
        DataScript.FOLDER + "site-names.js",
        parts -> new SearchData(parts).names(new TermAnchors(drafts)));
    add.accept(DataScript.FOLDER + "site-packages.js", parts -> new SearchData(parts).packages());
    add.accept(DataScript.FOLDER + "site-signatures.js", parts -> new SignatureData(parts).build());
    add.accept(DataScript.FOLDER + "site-inherited.js", parts -> new InheritedData(parts).build());
    for (SearchSection section : SearchSection.all(index)) {
      add.accept(
          DataScript.FOLDER + section.prefix() + "summaries.js",
          parts -> new SearchData(parts).summaries(section));
      add.accept(
          DataScript.FOLDER + section.prefix() + "words.js",
          parts -> new SearchData(parts).words(section));
      PackageEntry home = section.home();
      if (home != null) {
        add.accept(
            DataScript.FOLDER + section.prefix() + "types.js",
            parts -> new SearchData(parts).siblings(home));
      }
    }
  }
}
