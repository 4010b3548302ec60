package dev.docspan.internal.lint;

import com.google.common.base.CharMatcher;
import dev.docspan.internal.comment.ParsedComment;
import java.net.URL;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/// `bare-url`: a URL in prose that will not be a link.
final class BareUrl implements Check {
  // A host starts with a letter, a digit, or the bracket of an IPv6 address.
  private static final Pattern URL =
      Pattern.compile("\\bhttps?://(?=[\\p{L}\\d\\[])[^\\s<>\"{}[\\p{P}&&\\P{ASCII}]]++");

  // What makes a URL a pattern, as in `/users/{id}`, `?q=<word>` and `/...`.
  private static final Pattern GAP =
      Pattern.compile("[.:?]*+\\{|(?<=[/=#-])(?:<\\p{L}|\\.\\.\\.|…)|[.:?]*+&lt;");

  private static final Pattern NO_ADDRESS =
      Pattern.compile("\\.\\.\\.|^\\w+://[^/@\\[]*:\\p{L}[^/@]*(/|$)");

  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    if (!parsed.text().text().contains("://")) {
      return;
    }
    for (MatchResult match : Prose.find(parsed, URL)) {
      String url = withoutWhatFollows(match.group());
      int end = match.start() + url.length();
      report.add(
          parsed.text().start(match.start()),
          "this URL will not be a link",
          NO_ADDRESS.matcher(url).find()
                  || parsed.text().text().startsWith(":", match.start() - 1)
                  || GAP.matcher(parsed.text().text())
                      .useTransparentBounds(true)
                      .region(end, parsed.text().text().length())
                      .lookingAt()
              ? "make it one with `<a href=\"…\">`, or set it as code if it is a pattern"
              : Report.replace(url, "<a href=\"" + url + "\">" + url + "</a>"));
    }
  }

  /// Takes off what belongs to the sentence.
  private static String withoutWhatFollows(String match) {
    String url = match.replaceFirst("&(?!amp;)(#?\\w+;|(gt|lt|quot|nbsp)\\b).*", "");
    while (".,;:!?'".indexOf(url.charAt(url.length() - 1)) >= 0
        || endsUnopened(url, '(', ')')
        || endsUnopened(url, '[', ']')) {
      url = url.substring(0, url.length() - 1);
    }
    return url;
  }

  private static boolean endsUnopened(String url, char open, char close) {
    return url.charAt(url.length() - 1) == close
        && CharMatcher.is(open).countIn(url) < CharMatcher.is(close).countIn(url);
  }
}
