package dev.docspan.internal.comment.html;

import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/// Honours the ways in which authors keep a period from ending the first sentence: a comment after
/// it, an entity, or `{@literal}`. An empty text node then follows the period, so that the summary
/// finds no space there.
public final class Periods {
  // A period as it may be written. Group 1 is one that may end a sentence.
  private static final Pattern WRITTEN =
      Pattern.compile("(?i)(\\.(?!&))|\\.|&#0*46;|&#x0*2e;|&period;");

  private Periods() {}

  /// Adds text in which no period ends a sentence. Nor does one that stands right before it.
  public static void addVerbatim(TreeBuilder tree, Node.Text text, boolean afterPeriod) {
    if (afterPeriod) {
      tree.add(gap(text));
    }
    add(tree, text, () -> true);
  }

  /// Adds text whose entities are already decoded. `written` is the text as the comment has it.
  public static void addDecoded(TreeBuilder tree, Node.Text text, String written) {
    if (written.indexOf('&') < 0) {
      tree.add(text);
    } else {
      Matcher period = WRITTEN.matcher(written);
      add(tree, text, () -> period.find() && period.group(1) == null);
    }
  }

  /// `isKept` is asked once for each period, in order.
  private static void add(TreeBuilder tree, Node.Text node, BooleanSupplier isKept) {
    String text = node.text();
    int added = 0;
    for (int end = text.indexOf('.') + 1; end > 0; end = text.indexOf('.', end) + 1) {
      if (isKept.getAsBoolean()
          && (end == text.length() || Character.isWhitespace(text.charAt(end)))) {
        tree.add(new Node.Text(node.range(), text.substring(added, end)));
        tree.add(gap(node));
        added = end;
      }
    }
    if (added < text.length()) {
      tree.add(new Node.Text(node.range(), text.substring(added)));
    }
  }

  private static Node gap(Node.Text at) {
    return new Node.Text(new Range(at.range().start(), at.range().start()), "");
  }
}
