package dev.docspan.internal.lint;

import dev.docspan.internal.comment.Flaw;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.link.Resolution;
import dev.docspan.internal.model.Reference;

/// `invalid-guide`: a guide's front matter or encoding is wrong.
final class InvalidGuide implements Check {
  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    for (Flaw flaw : parsed.flaws()) {
      if (flaw.kind() == Flaw.Kind.BAD_GUIDE) {
        report.add(flaw.range().start(), flaw.subject(), flaw.detail());
      } else if (flaw.kind() == Flaw.Kind.IMPORT
          && !(subject.resolver().resolve(flaw.subject(), Reference.Form.BRACKETS)
              instanceof Resolution.Found)) {
        report.add(
            flaw.range().start(),
            "there is no `" + flaw.subject() + "` to import",
            "write the qualified name of a type, or a package's with `.*`");
      }
    }
  }
}
