package dev.docspan.internal.lint;

import dev.docspan.internal.comment.ParsedComment;

/// The logic of one lint. Each overrides the method for what it looks at.
interface Check {
  /// Is called before each file, so that what is found in one does not depend on the others.
  default void startFile(int filesOfSite) {}

  /// Looks at a declaration, with or without a comment.
  default void checkDeclaration(Subject subject, Report report) {}

  /// Looks at a declaration's comment.
  default void checkComment(Subject subject, ParsedComment parsed, Report report) {}
}
