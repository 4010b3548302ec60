package dev.docspan.internal.export;

import static java.util.stream.Collectors.joining;

import dev.docspan.internal.page.View;
import dev.docspan.internal.render.Html;
import java.util.List;
import java.util.StringJoiner;

/// A Markdown document that is put together from the parts of a page.
final class MarkdownText {
  private final StringJoiner blocks = new StringJoiner("\n\n", "", "\n");
  private final Markdown.Addresses urls;

  MarkdownText(Markdown.Addresses urls) {
    this.urls = urls;
  }

  String of(Html html) {
    return Markdown.of(html, urls);
  }

  void add(String block) {
    if (!block.isEmpty()) {
      blocks.add(block);
    }
  }

  /// A heading with lines below it, if there are any.
  void list(String title, List<String> lines) {
    if (!lines.isEmpty()) {
      add("## " + Markdown.escape(title));
      add(String.join("\n", lines));
    }
  }

  void heading(View.Heading heading) {
    add("# " + Markdown.escape((heading.kind() + " " + heading.name()).strip()));
    if (heading.declaration() != null) {
      add(
          Markdown.fence(
              "java",
              (heading.importName() == null ? "" : "import " + heading.importName() + ";\n\n")
                  + Markdown.textOf(heading.declaration())));
    }
    badges(heading.badges());
  }

  /// A declaration with its docs.
  void item(Html declaration, List<View.Badge> badges, View.Docs docs) {
    add(Markdown.fence("java", Markdown.textOf(declaration)));
    badges(badges);
    docs(docs);
  }

  private void badges(List<View.Badge> badges) {
    for (View.Badge badge : badges) {
      if (badge.detail() != null) {
        add("Since " + of(badge.detail()) + ".");
      }
    }
  }

  void docs(View.Docs docs) {
    if (docs.deprecation() != null) {
      add(
          ("**"
                  + Markdown.escape(docs.deprecation().label())
                  + ".**\n\n"
                  + of(docs.deprecation().reason()))
              .strip());
    }
    add(of(docs.body()));
    for (View.Notes notes : docs.notes()) {
      add("**" + Markdown.escape(notes.title()) + ":**");
      add(
          notes.entries().stream()
              .map(
                  note ->
                      Markdown.item(
                          "- ",
                          (note.term() == null
                                  ? ""
                                  : Markdown.code(Markdown.textOf(note.term())) + ": ")
                              + of(note.text())))
              .collect(joining("\n")));
    }
    add(docs.footnotes().isEmpty() ? "" : "**Footnotes:**\n\n" + of(docs.footnotes()));
  }

  @Override
  public String toString() {
    return blocks.toString();
  }
}
