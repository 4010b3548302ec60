package dev.docspan.internal.lint;

import dev.docspan.internal.comment.ParsedComment;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/// `bare-url`: a URL in prose that will not be a link.
final class BareUrl implements Check {
  // A host starts with a letter, a digit, or the bracket of an IPv6 address.
  private static final Pattern URL =
      Pattern.compile("\\bhttps?://(?=[\\p{L}\\d\\[])[^\\s<>\"{}]*[^\\s<>\"{}.,;:!?'\\]]");

  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    if (!parsed.text().text().contains("://")) {
      return;
    }
    for (MatchResult match : Prose.find(parsed, URL)) {
      String url = match.group().replaceFirst("&(gt|quot)\\b.*", "");
      url = url.endsWith(")") && !url.contains("(") ? url.replaceFirst("[.,;]?\\)$", "") : url;
      report.add(
          parsed.text().start(match.start()),
          "this URL will not be a link",
          Report.replace(url, "<a href=\"" + url + "\">" + url + "</a>"));
    }
  }
}
