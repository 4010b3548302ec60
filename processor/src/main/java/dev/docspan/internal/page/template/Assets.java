package dev.docspan.internal.page.template;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import dev.docspan.internal.text.OwnJar;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;

/// The style sheets, scripts and images under `resource-files/`.
public final class Assets {

  /// Each file of the site, and the files of the `templates` module that it joins.
  private static final Map<String, List<String>> BUNDLES =
      Map.of(
          "icon.svg",
          List.of("icon.svg"),
          "forward.js",
          scripts("forward"),
          "base.css",
          List.of("base.css", "controls.css", "panels.css"),
          "items.css",
          List.of("items.css", "summary.css"),
          "text.css",
          List.of("text.css"),
          "source.css",
          List.of("source.css"),
          "page.js",
          scripts(
              "page place old-anchors settings sidebar drawer folding code-blocks summaries member-filter members position toolbar start"),
          "search.js",
          scripts(
              "search-index stems name-search type-query type-table type-search item-search word-search result-row search-view"),
          "highlight.js",
          List.of(
              "highlight/highlight.min.js",
              "highlight/groovy.min.js",
              "highlight/properties.min.js"),
          "code.js",
          scripts("reference-data reference-list references symbol-card line-range source-place"));

  private Assets() {}

  private static List<String> scripts(String names) {
    return Splitter.on(' ').splitToStream(names).map(name -> "js/" + name + ".js").toList();
  }

  public static Set<String> names() {
    return BUNDLES.keySet();
  }

  public static byte[] bundle(String name) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (String part : requireNonNull(BUNDLES.get(name))) {
      all.writeBytes(resource(part));
    }
    return all.toByteArray();
  }

  /// Reads a file of the `templates` module.
  public static byte[] resource(String name) {
    return OwnJar.resource("/dev/docspan/internal/templates/" + name);
  }
}
