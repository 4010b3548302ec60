package dev.docspan.internal.lint;

import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.TypeItem;
import java.util.ArrayList;
import java.util.List;

/// `missing-example`: a type, method or constructor whose docs have no code example.
final class MissingExample implements Check {
  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    Item item = subject.item();
    if (item instanceof TypeItem
        || (item instanceof MethodItem method && !report.overrides(method))) {
      List<Node> examples = new ArrayList<>();
      parsed
          .comment()
          .forEachNode(
              node -> {
                if (node instanceof Node.CodeBlock block && block.language().equals("java")) {
                  examples.add(node);
                }
              });
      if (examples.isEmpty()) {
        report.add(
            subject.nameOffset(),
            Report.describe(item) + " has no example",
            parsed.markdown()
                ? "add a fenced block of Java to its comment"
                : "add a `{@snippet}` to its comment");
      }
    }
  }
}
