package dev.docspan.internal.lint;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.spi.DocComment;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/// A lint that an extension has added.
record ExtensionLint(Function<DocComment, @Nullable String> check) implements Check {
  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    Object unused =
        check.apply(
            new DocComment() {
              @Override
              public String itemName() {
                return subject.item().symbol().displayName();
              }

              @Override
              public String itemKind() {
                return subject.item().kind().noun();
              }

              @Override
              public String text() {
                return parsed.text().text();
              }

              @Override
              public void warn(int index, String fault, String help) {
                report.add(
                    parsed.text().start(Math.max(0, Math.min(index, text().length() - 1))),
                    requireNonNull(fault),
                    help);
              }
            });
  }
}
