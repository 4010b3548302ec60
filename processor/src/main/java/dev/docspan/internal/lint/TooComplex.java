package dev.docspan.internal.lint;

import dev.docspan.internal.comment.Flaw;
import dev.docspan.internal.comment.ParsedComment;

/// `too-complex`: a comment that goes past one of the parser's limits.
final class TooComplex implements Check {
  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    for (Flaw flaw : parsed.flaws()) {
      if (flaw.kind() == Flaw.Kind.TOO_COMPLEX) {
        report.add(
            flaw.range().start(),
            "this comment is shown as plain text: " + flaw.subject(),
            "simplify it, or move the bulk to a file in `doc-files`");
      }
    }
  }
}
