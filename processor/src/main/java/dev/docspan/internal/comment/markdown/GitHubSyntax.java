package dev.docspan.internal.comment.markdown;

import com.google.common.base.Ascii;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/// Finds GitHub's callouts and inline math in commonmark-java's tree, and takes their marks out.
final class GitHubSyntax {
  private static final Pattern CALLOUT =
      Pattern.compile("\\[!(note|tip|important|warning|caution)\\]\\s*", Pattern.CASE_INSENSITIVE);

  private GitHubSyntax() {}

  /// The kind of callout that a quote is, in lower case; null if it is none.
  static @Nullable String takeCallout(BlockQuote quote) {
    if (!(quote.getFirstChild() instanceof Paragraph paragraph
        && paragraph.getFirstChild() instanceof Text text)) {
      return null;
    }
    Matcher mark = CALLOUT.matcher(text.getLiteral());
    Node next = text.getNext();
    if (!mark.matches()
        || !(next == null || next instanceof SoftLineBreak || next instanceof HardLineBreak)) {
      return null;
    }
    text.unlink();
    (next != null ? next : paragraph).unlink();
    return Ascii.toLowerCase(mark.group(1));
  }

  /// Whether a node is a code span between dollar signs. `text` has the parsed text from `base` on.
  static boolean isMath(@Nullable Node node, String text, int base) {
    return node instanceof Code
        && node.getPrevious() instanceof Text before
        && node.getNext() instanceof Text after
        && before.getLiteral().endsWith("$")
        && after.getLiteral().startsWith("$")
        && !text.startsWith("\\$", base + MarkdownEngine.start(node) - 2);
  }
}
