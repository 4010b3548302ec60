package dev.docspan.internal.comment.markdown;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.comment.CommentText;
import dev.docspan.internal.comment.Syntax;
import dev.docspan.internal.comment.javadoc.InlineTagReader;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Node;
import java.util.List;

/// Markdown comments, as JEP 467 has them.
public final class MarkdownSyntax implements Syntax {
  final CommentText source;
  final Definitions definitions = new Definitions();
  final ImmutableList.Builder<BlockTag> footnotes = ImmutableList.builder();
  private final MarkdownEngine engine;

  public MarkdownSyntax(CommentText source, MarkdownEngine engine) {
    this.source = source;
    this.engine = engine;
  }

  @Override
  public List<Integer> blockTagStarts() {
    TagMask mask = new TagMask(source, engine, 0, source.text.length());
    if (source.text.contains("]:")) {
      definitions.collect(engine.parse(mask.text(), new Definitions()));
    }
    return mask.blockTagStarts;
  }

  @Override
  public int tagEnd(int open, int limit) {
    return TagEnds.find(source, open, limit);
  }

  @Override
  public ImmutableList<Node> blocks(int from, int to) {
    if (source.skipSpace(from, to) == to) {
      return ImmutableList.of();
    }
    TagMask mask = new TagMask(source, engine, from, to);
    for (int open : mask.unterminated) {
      InlineTagReader.reportUnterminated(source, open, to);
    }
    return new MarkdownTree(this, from).convert(engine.parse(mask.text(), definitions));
  }

  @Override
  public ImmutableList<Node> phrase(int from, int to) {
    ImmutableList<Node> blocks = blocks(from, to);
    return blocks.size() == 1
            && blocks.get(0) instanceof Node.Element only
            && only.name().equals("p")
        ? only.children()
        : blocks;
  }

  @Override
  public ImmutableList<BlockTag> footnotes() {
    return footnotes.build();
  }
}
