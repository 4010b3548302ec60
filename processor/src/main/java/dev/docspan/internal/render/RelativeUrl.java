package dev.docspan.internal.render;

import dev.docspan.internal.comment.html.HtmlVocabulary;

/// The parts of a URL that an author has written.
///
/// @param path empty if it stays on the page
/// @param fragment decoded, and without the `#`
record RelativeUrl(String path, String fragment) {
  static RelativeUrl of(String written) {
    String url = written.strip().replaceAll("[\t\n\r]", "");
    int hash = (url + "#").indexOf('#');
    return new RelativeUrl(
        url.substring(0, Math.min(hash, (url + "?").indexOf('?'))),
        HtmlVocabulary.decodeUrl(url.substring(Math.min(hash + 1, url.length()))));
  }
}
