package dev.docspan.internal.comment;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Node;
import java.util.List;

/// One of the two ways to write the prose of a comment. Indexes are into the [CommentText].
public interface Syntax {
  /// Where each block tag starts.
  List<Integer> blockTagStarts();

  /// The index of the brace that closes the inline tag at `open`, or -1 if none does before
  /// `limit`.
  int tagEnd(int open, int limit);

  /// A description: paragraphs and other blocks.
  ImmutableList<Node> blocks(int from, int to);

  /// The text inside an inline tag, such as a link's label.
  ImmutableList<Node> phrase(int from, int to);

  /// The footnotes met so far.
  ImmutableList<BlockTag> footnotes();
}
