package dev.docspan.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.docspan.internal.text.Json;

/// A file of data for the site's scripts. It is itself a script, as a page on `file://` can load
/// nothing else.
final class Script {
  /// Where these files are.
  static final String FOLDER = "site-data/";

  private final StringBuilder text = new StringBuilder("docspan(");
  final Json json = new Json(text);

  byte[] bytes() {
    return text.append(")\n").toString().getBytes(UTF_8);
  }
}
