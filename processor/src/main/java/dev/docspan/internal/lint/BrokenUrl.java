package dev.docspan.internal.lint;

import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.DocumentSymbol;
import dev.docspan.internal.model.Range;
import java.util.List;
import java.util.Map;

/// `broken-url`: a relative link, image or anchor in a comment that leads nowhere in the site.
public final class BrokenUrl implements Check {
  BrokenUrl() {}

  /// Whether a comment has a relative URL.
  public static boolean hasWork(Comment comment) {
    return !relativeUrls(comment).isEmpty();
  }

  private static List<Map.Entry<Range, String>> relativeUrls(Comment comment) {
    return comment.urls().stream()
        .filter(
            url ->
                HtmlVocabulary.scheme(url.getValue()).isEmpty() && !url.getValue().startsWith("/"))
        .toList();
  }

  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    if (!(subject.item().symbol() instanceof DocumentSymbol document && document.isGuide())) {
      report(subject, parsed, report);
    }
  }

  /// In a guide, these findings are `broken-link`'s.
  static void report(Subject subject, ParsedComment parsed, Report report) {
    for (Map.Entry<Range, String> url : relativeUrls(parsed.comment())) {
      // `invalid-html` tells of an address that lacks `mailto:`.
      PageFacts.DeadLink dead =
          NearMisses.isAddress(url.getValue())
              ? null
              : report.check(subject.item(), url.getValue());
      if (dead != null) {
        String written = parsed.written(url.getKey());
        int column =
            Math.max(
                0,
                written.startsWith("<")
                    ? written.indexOf(url.getValue())
                    : written.lastIndexOf(url.getValue()));
        report.add(
            parsed.text().start(parsed.text().indexOf(url.getKey().start()) + column),
            dead.fault(),
            dead.help());
      }
    }
  }
}
