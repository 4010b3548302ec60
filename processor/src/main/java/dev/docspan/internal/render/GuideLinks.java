package dev.docspan.internal.render;

import dev.docspan.internal.lint.PageFacts.DeadLink;
import dev.docspan.internal.model.DocumentSymbol;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.text.Spelling;
import dev.docspan.internal.urls.SiteMap;
import dev.docspan.internal.urls.Urls;
import org.jspecify.annotations.Nullable;

/// Checks the URLs in guides, by the rules that their pages are made with.
public record GuideLinks(SiteMap site) {
  /// Null if a relative URL is fine.
  public @Nullable DeadLink check(DocumentSymbol guide, String url) {
    String relative = RelativeUrl.of(url).path();
    String path = relative.isEmpty() ? guide.path() : AuthoredUrls.from(guide.path(), relative);
    String page = AuthoredUrls.pageOf(path);
    if (!path.startsWith(InputFile.GUIDES) && !site.index().options().isOn(Option.HTML)) {
      // Without HTML output the file may come from the site that these docs are merged into.
      return null;
    }
    if (!site.exists(page)) {
      String meant =
          Spelling.nearest(
              path,
              site.index().files().stream()
                  .map(file -> file.file().path())
                  .filter(name -> name.startsWith(InputFile.GUIDES))
                  .toList(),
              3);
      return new DeadLink(
          "`" + relative + "` is no guide, image or page of this site",
          meant != null
              ? "did you mean `"
                  + Urls.relative(new StringBuilder(), guide.path(), meant, "")
                  + "`?"
              : "a relative link can lead to a file in the guides' folder; give any other as a full URL");
    }
    String fragment = RelativeUrl.of(url).fragment();
    if (fragment.isEmpty()
        || !page.endsWith(".html")
        || AuthoredUrls.idFor(fragment, page, site) != null) {
      return null;
    }
    String meant =
        Spelling.nearest(
            fragment,
            site.idsOn(page).stream()
                .filter(id -> id.endsWith("-heading"))
                .map(id -> id.replaceFirst("-?-heading$", ""))
                .sorted()
                .toList());
    return new DeadLink(
        (relative.isEmpty() ? "this guide" : "`" + relative + "`")
            + " has no heading `#"
            + fragment
            + "`",
        meant != null
            ? "did you mean `#" + meant + "`?"
            : "a heading's anchor is its words in lower case, joined by hyphens");
  }
}
