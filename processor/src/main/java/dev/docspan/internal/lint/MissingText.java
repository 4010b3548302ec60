package dev.docspan.internal.lint;

import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MethodItem;
import java.util.Set;

/// `missing-text`: a tag without text, or a comment without a description.
final class MissingText implements Check {
  private static final Set<String> NEED_TEXT =
      Set.of(
          "apiNote",
          "author",
          "deprecated",
          "implNote",
          "implSpec",
          "param",
          "return",
          "serialData",
          "serialField",
          "since",
          "throws",
          "version");

  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    Comment comment = parsed.comment();
    Item item = subject.item();
    for (BlockTag tag : comment.tags()) {
      if (NEED_TEXT.contains(tag.name()) && tag.content().isEmpty()) {
        report.add(
            tag.range().start(),
            "this `@" + tag.name() + "` has no text",
            "write some, or remove the tag");
      }
    }
    if (comment.body().isEmpty()
        && !comment.tags().isEmpty()
        && comment.tag("deprecated") == null
        && item.declaration().impliedBy() == null
        && !(item instanceof MethodItem method && report.overrides(method))) {
      report.add(
          comment.tags().get(0).range().start(),
          Report.describe(item) + " has tags, but no description",
          "write a sentence before the first tag");
    }
  }
}
