package dev.docspan.internal.lint;

import com.google.common.base.Ascii;
import dev.docspan.internal.comment.Flaw;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.markdown.FenceInfo;
import dev.docspan.internal.example.Example;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.text.Spelling;

/// `invalid-fence`: a code fence that is never closed, or has a misspelt attribute.
final class InvalidFence implements Check {
  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    for (Example example : Example.in(parsed.comment(), false)) {
      String fault = example.behaviour().fault();
      if (fault != null) {
        report.add(example.block().range().start(), fault, "correct the example's attributes");
      }
    }
    if (!parsed.markdown()) {
      return;
    }
    for (Flaw flaw : parsed.flaws()) {
      if (flaw.kind() == Flaw.Kind.UNCLOSED_FENCE) {
        report.add(
            flaw.range().start(),
            "this code fence is never closed, so the rest of the comment is code",
            "add a line with " + flaw.subject() + " after the code");
      }
    }
    parsed
        .comment()
        .forEachNode(
            node -> {
              if (node instanceof Node.CodeBlock block && block.origin() == Node.Origin.FENCE) {
                // A misspelt first attribute is taken for the language.
                checkWord(block.language(), block, parsed, report);
                block
                    .attributes()
                    .keySet()
                    .forEach(attribute -> checkWord(attribute, block, parsed, report));
              }
            });
  }

  private static void checkWord(
      String word, Node.CodeBlock block, ParsedComment parsed, Report report) {
    String meant =
        FenceInfo.ATTRIBUTES.contains(word)
            ? null
            : word.equals("should_panic")
                ? "should_throw"
                : Spelling.nearest(word, FenceInfo.ATTRIBUTES, 2);
    int column = Ascii.toLowerCase(parsed.written(block.range())).indexOf(Ascii.toLowerCase(word));
    if (meant != null && column >= 0 && !word.equals("gitignore")) {
      int at = parsed.text().indexOf(block.range().start()) + column;
      String written = parsed.text().text().substring(at, at + word.length());
      report.add(
          parsed.text().start(at),
          "`" + written + "` is not an attribute of code fences",
          word.equals("should_panic")
              ? Report.replace(written, meant)
              : Report.respell(written, meant, FenceInfo.ATTRIBUTES));
    }
  }
}
