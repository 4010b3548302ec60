package dev.docspan.internal.lint;

import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MethodItem;

/// `missing-docs`: an item that is shown without a comment, and inherits none.
final class MissingDocs implements Check {
  @Override
  public void checkDeclaration(Subject subject, Report report) {
    Item item = subject.item();
    boolean empty = subject.parsed() == null || subject.parsed().text().text().isBlank();
    if (empty
        && item.declaration().impliedBy() == null
        && !(item instanceof MethodItem method && report.overrides(method))) {
      report.add(
          subject.nameOffset(),
          Report.describe(item) + " has no docs",
          "add a `///` or `/** */` comment before it");
    }
  }
}
