package dev.docspan.internal.lint;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.text.Spelling;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/// Finds markup that other tools know, or that is nearly right, and that DocSpan shows as text.
final class NearMisses {
  // Not the `Proxy$$Enhancer$$1` of a generated class, nor a `$$` that stands alone.
  private static final Pattern DISPLAY_MATH =
      Pattern.compile("(?<![\\w$\\\\])\\$\\$([^$]{1,500}+)\\$\\$(?![\\w$])");
  private static final Pattern TEX = Pattern.compile("[\\\\^_=+]|^\\S+$");
  private static final Pattern CALLOUT = Pattern.compile("\\[!(\\p{L}+)\\]");
  private static final List<String> CALLOUTS =
      List.of("NOTE", "TIP", "IMPORTANT", "WARNING", "CAUTION");
  private static final Pattern ADDRESS =
      Pattern.compile("[\\w.+-]++@[\\p{L}\\d-]++(\\.[\\p{L}\\d-]++)*\\.?");
  private static final Pattern FILE =
      Pattern.compile("(?i).*\\.(html?|md|txt|pdf|png|gif|jpe?g|svg|webp)");

  private NearMisses() {}

  /// Reports `$$…$$`.
  static void checkMath(ParsedComment parsed, Report report) {
    if (!parsed.text().text().contains("$$")) {
      return;
    }
    for (MatchResult match : Prose.find(parsed, DISPLAY_MATH)) {
      String tex = match.group(1).strip();
      if (TEX.matcher(tex).find()) {
        boolean replaceable =
            !match.group().contains("\n")
                && CharMatcher.is('{').countIn(tex) == CharMatcher.is('}').countIn(tex);
        report.add(
            parsed.text().start(match.start()),
            "`$$…$$` is shown as text, not as a formula",
            replaceable
                ? Report.replace(match.group(), "{@math " + tex + "}")
                : parsed.markdown()
                    ? "put the formula in a code block whose language is `math`"
                    : "write the formula as `{@math …}`");
      }
    }
  }

  /// Reports a quote that opens like a callout, but is none.
  static void checkCallouts(ParsedComment parsed, Report report) {
    if (!parsed.markdown() || !parsed.text().text().contains("[!")) {
      return;
    }
    String text = parsed.text().text();
    Set<Integer> quotes = new HashSet<>();
    parsed
        .comment()
        .forEachNode(
            node -> {
              if (node instanceof Node.Element quote
                  && quote.name().equals("blockquote")
                  && !quote.children().isEmpty()) {
                quotes.add(parsed.text().indexOf(quote.children().get(0).range().start()));
              }
            });
    for (MatchResult match :
        CALLOUT.matcher(text).results().filter(found -> quotes.contains(found.start())).toList()) {
      int at = parsed.text().start(match.start());
      String word = Ascii.toUpperCase(match.group(1));
      String meant = Spelling.nearest(word, CALLOUTS);
      if (CALLOUTS.contains(word)) {
        report.add(
            at,
            "`" + match.group() + "` makes a callout only on a line of its own",
            "start the text on the next line");
      } else {
        report.add(
            at,
            "there is no callout `" + match.group() + "`",
            meant != null
                ? Report.replace(match.group(), "[!" + meant + "]")
                : "the callouts are " + String.join(", ", CALLOUTS));
      }
    }
  }

  /// Reports a link to an e-mail address that lacks `mailto:`.
  static void checkAddresses(ParsedComment parsed, Report report) {
    if (!parsed.text().text().contains("href")
        && !parsed.text().text().contains("HREF")
        && !parsed.markdown()) {
      return;
    }
    for (Map.Entry<Range, String> link : parsed.comment().urls()) {
      String url = link.getValue();
      if (isAddress(url)) {
        String written = parsed.written(link.getKey());
        int inside =
            written.startsWith("<") ? written.indexOf(url) : written.lastIndexOf("(" + url) + 1;
        boolean found = inside > 0;
        report.add(
            parsed
                .text()
                .start(parsed.text().indexOf(link.getKey().start()) + (found ? inside : 0)),
            "this link leads to a file named `" + url + "`, not to an e-mail address",
            found ? Report.replace(url, "mailto:" + url) : "put `mailto:` before the address");
      }
    }
  }

  static boolean isAddress(String url) {
    return url.indexOf('.', url.indexOf('@')) > 0
        && ADDRESS.matcher(url).matches()
        && !FILE.matcher(url).matches();
  }
}
