package dev.docspan.internal.lint;

import com.google.common.collect.Lists;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MethodItem;
import java.util.List;
import java.util.Set;

/// `missing-tag`: a comment that says nothing of a parameter or of the result.
final class MissingTag implements Check {
  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    Item item = subject.item();
    if (item.declaration().impliedBy() != null
        || parsed.text().text().isBlank()
        || (item instanceof MethodItem method && report.overrides(method))) {
      return;
    }
    Comment comment = parsed.comment();
    List<String> documented = Lists.transform(comment.tags("param"), BlockTag::argument);
    Set<String> borrowed = report.borrowedTags(subject);
    for (String name : ParamMismatch.names(item)) {
      if (!documented.contains(name) && !borrowed.contains("param " + name)) {
        report.add(
            subject.nameOffset(),
            Report.describe(item) + " has no `@param` for `" + name + "`",
            "add `@param " + name + " …` to its comment");
      }
    }
    if (item instanceof MethodItem method
        && method.returnsValue()
        && comment.tag("return") == null
        && !borrowed.contains("return")
        && !parsed.text().text().contains("{@return")) {
      report.add(
          subject.nameOffset(),
          Report.describe(item) + " has no `@return`",
          "add `@return …` to its comment, or start it with `{@return …}`");
    }
  }
}
