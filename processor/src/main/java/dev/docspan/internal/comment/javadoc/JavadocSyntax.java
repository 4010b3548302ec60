package dev.docspan.internal.comment.javadoc;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.comment.CommentText;
import dev.docspan.internal.comment.Syntax;
import dev.docspan.internal.comment.TagNames;
import dev.docspan.internal.comment.html.Paragraphs;
import dev.docspan.internal.comment.html.TreeBuilder;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Node;
import java.util.ArrayList;
import java.util.List;

/// Traditional comments: HTML with tags.
public final class JavadocSyntax implements Syntax {
  private final CommentText source;

  public JavadocSyntax(CommentText source) {
    this.source = source;
  }

  @Override
  public List<Integer> blockTagStarts() {
    String text = source.text;
    List<Integer> starts = new ArrayList<>();
    int preEnd = -1;
    int lastCommentEnd = text.lastIndexOf("-->");
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '{' && source.startsInlineTag(at)) {
        at = Math.max(at, source.closingBrace(at, text.length()));
      } else if (c == '<' && at < lastCommentEnd && text.startsWith("<!--", at)) {
        at = text.indexOf("-->", at);
      } else if (c == '<' && at > preEnd && text.regionMatches(true, at, "<pre", 0, 4)) {
        preEnd = CommentText.findEndTag(text, "pre", at, text.length());
        preEnd = preEnd < 0 ? Integer.MAX_VALUE : preEnd;
      } else if (c == '@' && source.startsBlockTag(at)) {
        // `@Override` in a <pre> is code, though javadoc would take it for a tag.
        boolean inPre = at < preEnd && preEnd != Integer.MAX_VALUE;
        if (!inPre
            || TagNames.BLOCK.contains(
                text.substring(at + 1, source.tagNameEnd(at + 1, text.length())))) {
          starts.add(at);
        }
      }
    }
    return starts;
  }

  @Override
  public int tagEnd(int open, int limit) {
    return source.closingBrace(open, limit);
  }

  @Override
  public ImmutableList<Node> blocks(int from, int to) {
    return Paragraphs.imply(phrase(from, to));
  }

  @Override
  public ImmutableList<Node> phrase(int from, int to) {
    int start = source.skipSpace(from, to);
    if (start == to) {
      return ImmutableList.of();
    }
    TreeBuilder tree = new TreeBuilder(source);
    new HtmlReader(source, this, tree, start, source.trimEnd(start, to)).read();
    return tree.finish();
  }

  @Override
  public ImmutableList<BlockTag> footnotes() {
    return ImmutableList.of();
  }
}
