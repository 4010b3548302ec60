package dev.docspan.internal.comment;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.text.MappedText;

/// A comment, with what only lints need to know about it.
///
/// @param text the comment without its margins
public record ParsedComment(
    Comment comment, boolean markdown, MappedText text, ImmutableList<Flaw> flaws) {
  public ParsedComment with(Flaw flaw) {
    return new ParsedComment(
        comment, markdown, text, ImmutableList.<Flaw>builder().add(flaw).addAll(flaws).build());
  }

  public ParsedComment with(Comment.Links links) {
    return new ParsedComment(comment.with(links), markdown, text, flaws);
  }

  /// The text that stands in `range` of the file, without margins.
  public String written(Range range) {
    return text.text().substring(text.indexOf(range.start()), text.indexOf(range.end()));
  }
}
