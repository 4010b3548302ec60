package dev.docspan.internal.render;

import dev.docspan.internal.comment.html.HtmlVocabulary;

/// The parts of a URL that an author has written.
///
/// @param path empty if it stays on the page
/// @param fragment decoded, and without the `#`
/// @param query with its `?`; or empty
/// @param directive what a browser is to find on the page, such as `:~:text=word`; or empty
record RelativeUrl(String path, String query, String fragment, String directive) {
  static RelativeUrl of(String written) {
    String url = written.strip().replaceAll("[\t\n\r]", "");
    int hash = (url + "#").indexOf('#');
    int query = Math.min(hash, (url + "?").indexOf('?'));
    int directive = (url + ":~:").indexOf(":~:", hash);
    return new RelativeUrl(
        url.substring(0, query),
        url.substring(query, hash),
        HtmlVocabulary.decodeUrl(url.substring(Math.min(hash + 1, directive), directive)),
        url.substring(directive));
  }

  /// A link to the place that this URL names, with its query and its directive.
  Href addTo(Href place) {
    int hash = (place.url() + "#").indexOf('#');
    String anchor = place.url().substring(hash);
    return new Href(
        place.url().substring(0, hash)
            + query
            + (anchor.isEmpty() && !directive.isEmpty() ? "#" : anchor)
            + directive,
        place.kind());
  }
}
