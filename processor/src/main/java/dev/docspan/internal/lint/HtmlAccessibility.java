package dev.docspan.internal.lint;

import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.model.Node;
import java.util.ArrayList;
import java.util.List;

/// `html-accessibility`: markup that leaves the user of a screen reader without a clue.
final class HtmlAccessibility implements Check {
  @Override
  public void checkComment(Subject subject, ParsedComment parsed, Report report) {
    List<Node.Element> headings = new ArrayList<>();
    parsed
        .comment()
        .forEachNode(
            node -> {
              if (node instanceof Node.Element element && level(element) > 0) {
                headings.add(element);
              } else if (node instanceof Node.Element element) {
                check(element, parsed, report);
              }
            });
    // The page moves the comment's highest heading to the level that fits there.
    int before = headings.stream().mapToInt(HtmlAccessibility::level).min().orElse(0) - 1;
    for (Node.Element heading : headings) {
      if (level(heading) > before + 1) {
        report.add(
            heading.range().start(),
            "this heading of level "
                + level(heading)
                + " has none of level "
                + (level(heading) - 1)
                + " above it",
            "make it level " + (before + 1));
      }
      before = level(heading);
    }
  }

  private static int level(Node node) {
    return node instanceof Node.Element element ? HtmlVocabulary.headingLevel(element.name()) : 0;
  }

  private static void check(Node.Element element, ParsedComment parsed, Report report) {
    int at = element.range().start();
    switch (element.name()) {
      case "img" -> {
        if (!element.attributes().containsKey("alt")) {
          report.add(
              at,
              "this image has no `alt`",
              "say what it shows in `alt=\"…\"`; leave that empty for a decoration");
        }
      }
      case "table" -> {
        // Markdown's tables cannot have a caption.
        if (parsed.written(element.range()).startsWith("<")
            && !"presentation".equals(element.attributes().get("role"))
            && element.children().stream()
                .noneMatch(
                    child -> child instanceof Node.Element part && part.name().equals("caption"))) {
          report.add(at, "this table has no caption", "start it with a `<caption>`");
        }
      }
      case "section", "article" -> {
        if (element.children().stream()
            .noneMatch(
                child ->
                    level(child) > 0
                        || child.children().stream().anyMatch(inner -> level(inner) > 0))) {
          report.add(
              at, "this `<" + element.name() + ">` has no heading", "give it one, or use `<div>`");
        }
      }
      default -> {}
    }
  }
}
