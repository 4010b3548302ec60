package dev.docspan.internal.lint;

import com.google.common.base.CharMatcher;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.model.Item;

/// `missing-since`: an item that the baselines show to be newer than its type, and that does not
/// say so.
final class MissingSince implements Check {
  @Override
  public void checkDeclaration(Subject subject, Report report) {
    Item item = subject.item();
    ParsedComment parsed = subject.parsed();
    String version =
        item.declaration().impliedBy() != null
                || (parsed != null && parsed.comment().tag("since") != null)
            ? null
            : report.since(item);
    if (version == null) {
      return;
    }
    String fault = Report.describe(item) + " is new in " + version + ", but has no `@since`";
    String tag = "@since " + version;
    if (parsed == null || parsed.text().text().isBlank()) {
      report.add(subject.nameOffset(), fault, "write a comment that ends in `" + tag + "`");
      return;
    }
    if (report.sharesCommentAcrossVersions(item)) {
      report.add(
          subject.nameOffset(),
          fault,
          "declare it by itself, with a comment that ends in `" + tag + "`");
      return;
    }
    // The tag goes on a line of its own, after the comment's last word.
    String text = parsed.text().text().stripTrailing();
    int lastWord = CharMatcher.whitespace().lastIndexIn(text) + 1;
    String word = text.substring(lastWord);
    int end = parsed.text().end(text.length());
    boolean slashes =
        parsed.markdown()
            && parsed.comment().range().end() == parsed.text().end(parsed.text().text().length());
    String margin =
        slashes
            ? "/// "
            : text.contains("\n") || parsed.text().text().startsWith("\n") ? "* " : " * ";
    report.add(
        end - word.length(),
        fault,
        Report.replace(word, word + Replacement.LINE_BREAK + margin + tag));
  }
}
