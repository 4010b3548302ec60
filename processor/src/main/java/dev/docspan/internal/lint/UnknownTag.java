package dev.docspan.internal.lint;

import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.TagNames;
import dev.docspan.internal.model.BlockTag;

/// `unknown-tag`: a block tag that nothing declares.
final class UnknownTag implements Check {
  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    for (BlockTag tag : parsed.comment().tags()) {
      if (!TagNames.BLOCK.contains(tag.name())
          && !report.isOwnTag(tag.name())
          && !InvalidTag.isExtensions(tag)) {
        report.add(
            tag.range().start(),
            "`@" + tag.name() + "` is not a standard tag",
            "declare it with `tag="
                + tag.name()
                + ":TITLE`, or write `{@code @"
                + tag.name()
                + "}` for the word");
      }
    }
  }
}
