package dev.docspan.internal.lint;

import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.TypeItem;

/// `default-constructor`: a class whose only constructor is the one that the compiler adds.
final class DefaultConstructor implements Check {
  @Override
  public void checkDeclaration(Subject subject, Report report) {
    if (subject.item() instanceof TypeItem type && type.kind() == ItemKind.CLASS) {
      for (MemberItem member : type.members()) {
        if (member.symbol().isConstructor()
            && member.parameters().isEmpty()
            && member.declaration().impliedBy() != null
            && report.shows(member)) {
          report.add(
              subject.nameOffset(),
              Report.describe(type) + " has a default constructor, which has no docs",
              "declare it with a comment, or make it private");
        }
      }
    }
  }
}
