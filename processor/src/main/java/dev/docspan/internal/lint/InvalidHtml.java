package dev.docspan.internal.lint;

import dev.docspan.internal.comment.Flaw;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/// `invalid-html`: markup that will not show as its author meant it to.
final class InvalidHtml implements Check {
  // The start of a type whose own brackets are entities, as in `Map&lt;K, List<V>&gt;`.
  private static final Pattern OPEN_ARGUMENTS = Pattern.compile("\\w&lt;[\\w\\s,.?]*$");

  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    NearMisses.checkAddresses(parsed, report);
    for (Flaw flaw : parsed.flaws()) {
      int at = flaw.range().start();
      String name = flaw.subject();
      switch (flaw.kind()) {
        case TYPE_ARGUMENTS ->
            report.add(at, "`" + name + "` outside code reads as HTML", asCode(flaw, parsed));
        case UNKNOWN_ELEMENT ->
            report.add(at, "`<" + name + ">` is not an HTML element", unknown(flaw, parsed));
        case FORBIDDEN_ELEMENT ->
            report.add(
                at,
                "`<" + name + ">` is not allowed in docs",
                "remove it",
                "if it is meant as text, " + asCode(flaw, parsed));
        case FORBIDDEN_ATTRIBUTE ->
            report.add(
                at,
                flaw.detail().isEmpty()
                    ? "the event handler `" + name + "` is not allowed in docs"
                    : "a `" + flaw.detail() + ":` URL is not allowed in docs",
                "remove it; it is left out of the page");
        case UNCLOSED_ELEMENT ->
            report.add(
                at,
                "`<" + name + ">` is never closed",
                "add `</" + name + ">` where it should end");
        case UNTERMINATED_ELEMENT ->
            report.add(
                at,
                "this `<" + name + "` tag is malformed, and will show as text",
                "check its quotes and its closing `>`");
        case STRAY_END_TAG ->
            report.add(
                at,
                "`</" + name + ">` has no `<" + name + ">` to close",
                "remove it, or add the start tag");
        case GUESSED_ENCODING ->
            report.add(
                at,
                "`" + name + "` is not UTF-8, and was read as Windows-1252",
                "save it as UTF-8, or name its encoding in a `<meta charset>`");
        default -> {}
      }
    }
  }

  private static List<String> unknown(Flaw flaw, ParsedComment parsed) {
    String name = flaw.subject();
    String meant = name.length() > 3 ? Spelling.nearest(name, HtmlVocabulary.allowed(), 1) : null;
    // With an end tag it is meant as markup, such as a custom element.
    boolean paired = parsed.text().text().contains("</" + name + ">");
    String asText =
        (paired ? "if it is meant as text, " : "to show it as text, ") + asCode(flaw, parsed);
    return meant == null ? List.of(asText) : List.of("did you mean `<" + meant + ">`?", asText);
  }

  private static String asCode(Flaw flaw, ParsedComment parsed) {
    String written = parsed.written(flaw.range());
    String before = parsed.text().text().substring(0, parsed.text().indexOf(flaw.range().start()));
    if (written.contains("\n")
        || OPEN_ARGUMENTS.matcher(before.substring(before.lastIndexOf('\n') + 1)).find()) {
      return "put all of it in `{@code …}`";
    }
    return Report.replace(
        written,
        takesBackticks(flaw.range(), parsed) ? "`" + written + "`" : "{@code " + written + "}");
  }

  /// In Markdown they are text inside a block of HTML, and would join those beside them.
  private static boolean takesBackticks(Range range, ParsedComment parsed) {
    String text = parsed.text().text();
    int start = parsed.text().indexOf(range.start());
    int end = parsed.text().indexOf(range.end());
    List<Node> around = new ArrayList<>();
    parsed
        .comment()
        .forEachNode(
            node -> {
              if (HtmlVocabulary.isBlock(node)
                  && node.range().start() < range.start()
                  && range.end() <= node.range().end()) {
                around.add(node);
              }
            });
    return parsed.markdown()
        && !text.substring(Math.max(0, start - 1), Math.min(text.length(), end + 1)).contains("`")
        && around.stream().noneMatch(block -> parsed.written(block.range()).startsWith("<"));
  }
}
