package dev.docspan.internal.lint;

import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.Resolution;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/// `undocumented-throw`: an exception that leaves a method, and that no `@throws` covers.
final class UndocumentedThrow implements Check {
  @Override
  public void checkDeclaration(Subject subject, Report report) {
    if (subject.escapes().isEmpty() || !(subject.item() instanceof MethodItem method)) {
      return;
    }
    // An override takes its docs, and those of its `throws` clause, from the method it overrides.
    boolean overrides = report.overrides(method);
    if (overrides && subject.parsed() == null) {
      return;
    }
    List<Entity> covered = new ArrayList<>();
    for (BlockTag tag :
        subject.parsed() == null
            ? List.<BlockTag>of()
            : subject.parsed().comment().tags("throws")) {
      if (subject.resolutions().get(tag.reference()) instanceof Resolution.Found found) {
        covered.add(found.entity());
      }
    }
    for (String tag : report.borrowedTags(subject)) {
      if (tag.startsWith("throws ")) {
        Optional.ofNullable(
                subject.resolver().find(tag.substring("throws ".length()), Reference.Form.TYPE))
            .ifPresent(covered::add);
      }
    }
    for (Subject.Escape escape : subject.escapes()) {
      if (covered.stream().noneMatch(escape.type()::isSubtypeOf)) {
        covered.add(escape.type());
        if (!(overrides && escape.declared())) {
          String name = escape.type().name();
          report.add(
              escape.offset(),
              Report.describe(method) + " throws `" + name + "`, but its docs do not say when",
              "add `@throws " + name + " if …` to its comment");
        }
      }
    }
  }
}
