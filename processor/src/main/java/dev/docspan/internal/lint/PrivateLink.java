package dev.docspan.internal.lint;

import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.link.Resolution;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.Reference;
import java.util.Map;

/// `private-link`: docs that are shown link to an item that is not.
final class PrivateLink implements Check {
  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    for (Map.Entry<Reference, Resolution> entry : subject.resolutions().entrySet()) {
      Reference reference = entry.getKey();
      // `{@value}` shows the value itself, and `{@inheritDoc Type}` the text: neither needs a page.
      if (entry.getValue() instanceof Resolution.Found found
          && reference.form() != Reference.Form.VALUE
          && reference.form() != Reference.Form.LENDER
          && found.entity().kind() != ItemKind.TYPE_PARAMETER
          && report.hides(found)
          && isLink(parsed.comment(), reference)) {
        report.add(
            reference.range().start(),
            "these docs link to "
                + Report.describe(found.entity())
                + ", which has no docs in this site",
            "link to an item that readers can use, or set the name as code");
      }
    }
  }

  private static boolean isLink(Comment comment, Reference reference) {
    return reference.form() != Reference.Form.TYPE
        || comment.tags().stream()
            .anyMatch(
                tag -> reference.equals(tag.reference()) && !tag.name().equals("serialField"));
  }
}
