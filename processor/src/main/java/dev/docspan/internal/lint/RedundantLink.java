package dev.docspan.internal.lint;

import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.link.ReferenceSyntax;
import dev.docspan.internal.link.Resolution;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Reference;
import org.jspecify.annotations.Nullable;

/// `redundant-link`: a link whose label alone would lead to the same item.
final class RedundantLink implements Check {
  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    parsed
        .comment()
        .forEachNode(
            node -> {
              if (node instanceof Node.Link link
                  && link.children().size() == 1
                  && subject.resolutions().get(link.reference()) instanceof Resolution.Found found
                  && found.fragment().isEmpty()) {
                String shorter = shorter(link, found, subject, parsed);
                if (shorter != null) {
                  report.add(
                      link.range().start(),
                      "this link's target repeats its label",
                      Report.replace(parsed.written(link.range()), shorter));
                }
              }
            });
  }

  private static @Nullable String shorter(
      Node.Link link, Resolution.Found found, Subject subject, ParsedComment parsed) {
    Node only = link.children().get(0);
    String label =
        only instanceof Node.Text text
            ? text.text()
            : only instanceof Node.Code code ? code.text() : "";
    if (link.reference().form().isMarkdown()) {
      boolean same =
          ReferenceSyntax.looksLikeName(label)
              && found.entity().equals(subject.resolver().find(label, Reference.Form.BRACKETS));
      return same ? "[" + parsed.written(only.range()) + "]" : null;
    }
    String written = parsed.written(link.range());
    String head = parsed.written(new Range(link.range().start(), link.reference().range().end()));
    return label.equals(found.label()) ? head + (written.startsWith("{") ? "}" : "") : null;
  }
}
