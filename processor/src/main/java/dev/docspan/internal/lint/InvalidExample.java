package dev.docspan.internal.lint;

import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.example.Behaviour;
import dev.docspan.internal.example.CompileError;
import dev.docspan.internal.example.Example;
import dev.docspan.internal.example.ExampleWrapper;
import dev.docspan.internal.example.Program;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.text.Lines;
import dev.docspan.internal.text.MappedText;
import java.util.List;
import java.util.Set;

/// `invalid-example`: an example that does not parse.
final class InvalidExample implements Check {
  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    for (Example example : Example.in(parsed.comment(), false)) {
      Behaviour behaviour = example.behaviour();
      if (behaviour.reasonToSkip() == null && behaviour.compileError() == null) {
        Program program = ExampleWrapper.wrap(example.code(), "", 0, List.of(), 0, Set.of());
        CompileError error = report.syntaxError(program.source());
        if (error != null) {
          report.add(
              offset(
                  example.block(),
                  program.code(),
                  program.offsetInCode(error.offset()),
                  parsed.text()),
              "this example does not parse: " + error.text(),
              "if it is not meant to compile, mark it `ignore` or `compile_fail`, or name its language, such as `text`");
        }
      }
    }
  }

  /// Where in the file a character of the code is; for a snippet's own file, where the tag is.
  private static int offset(Node.CodeBlock block, Lines code, int inCode, MappedText comment) {
    Node.Written written = block.written();
    if (!written.file().isEmpty()) {
      return block.range().start();
    }
    Lines lines = new Lines(comment.text());
    int row = code.at(inCode);
    int line =
        Math.min(
            lines.count(),
            lines.at(comment.indexOf(block.range().start()))
                + written.firstLine()
                - written.line()
                + row
                - 1);
    // The comment's line is the code's, after some margin or mark.
    String text = code.line(row).stripLeading();
    int column =
        Math.max(0, lines.line(line).indexOf(text))
            + Math.max(0, text.length() - (code.end(row) - inCode));
    return comment.start(Math.min(lines.start(line) + column, lines.end(line)));
  }
}
