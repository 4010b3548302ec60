package dev.docspan.internal.lint;

import dev.docspan.internal.comment.Flaw;
import dev.docspan.internal.comment.ParsedComment;

/// `invalid-guide`: a guide's front matter or encoding is wrong.
final class InvalidGuide implements Check {
  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    for (Flaw flaw : parsed.flaws()) {
      if (flaw.kind() == Flaw.Kind.BAD_GUIDE) {
        report.add(flaw.range().start(), flaw.subject(), flaw.detail());
      }
    }
  }
}
