package dev.docspan.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Guides;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.page.ItemDocs;
import dev.docspan.internal.page.PageParts;
import dev.docspan.internal.page.View;
import java.util.List;
import java.util.StringJoiner;

/// Pages as plain Markdown, and `llms.txt`, which lists them.
public final class MarkdownPages {
  public static final String LIST = "llms.txt";

  /// How the list describes itself.
  public static final String INTRODUCTION = "> The documentation of a Java library.";

  private final StringJoiner blocks = new StringJoiner("\n\n", "", "\n");

  private MarkdownPages() {}

  public static String path(String page) {
    return page.substring(0, page.length() - "html".length()) + "md";
  }

  public static byte[] of(View.TypePage page) {
    MarkdownPages text = new MarkdownPages();
    text.heading(page.heading());
    text.docs(page.docs());
    for (View.Section section : page.sections()) {
      text.add("## " + section.title());
      for (View.Detail member : section.members()) {
        text.add(
            "### "
                + Markdown.code(
                    member.id().replace(MemberSymbol.CONSTRUCTOR, "new " + page.heading().name())));
        text.add(Markdown.fence("java", Markdown.textOf(member.signature())));
        text.badges(member.badges());
        text.docs(member.docs());
      }
    }
    for (View.Relatives group : page.relatives()) {
      text.add("## " + group.title());
      text.add(
          group.types().stream()
              .map(type -> "- " + Markdown.of(type.type()))
              .collect(joining("\n")));
    }
    return text.bytes();
  }

  public static byte[] of(View.IndexPage page) {
    MarkdownPages text = new MarkdownPages();
    text.heading(page.heading());
    if (page.docs() != null) {
      text.docs(page.docs());
    }
    return text.bytes();
  }

  public static byte[] list(PageParts parts) {
    parts.links.dependOn(PageKey.EVERYTHING);
    MarkdownPages text = new MarkdownPages();
    text.add(
        "# "
            + Markdown.escape(
                (parts.siteTitle() + " " + parts.index.options().text(Option.VERSION)).strip()));
    text.add(INTRODUCTION + " Each link leads to plain Markdown; `api.json` has the same as data.");
    text.links(
        "Guides",
        parts.index.guides().all().stream()
            .map(guide -> line(parts, Guides.item(guide).title(), Guides.page(guide), guide))
            .toList());
    for (PackageEntry entry : parts.index.ownPackages()) {
      text.links(
          entry.symbol().displayName(),
          entry.shownTypes().stream()
              .map(type -> line(parts, type.symbol().name(), type.page(), DocumentedItem.of(type)))
              .toList());
    }
    return text.bytes();
  }

  private static String line(PageParts parts, String name, String page, DocumentedItem documented) {
    String summary = ItemDocs.plainSummary(documented, parts.links);
    return "- "
        + Markdown.link(Markdown.escape(name), parts.links.to(path(page)).url())
        + (summary.isEmpty() ? "" : ": " + Markdown.escape(summary));
  }

  private void links(String title, List<String> lines) {
    if (!lines.isEmpty()) {
      add("## " + Markdown.escape(title));
      add(String.join("\n", lines));
    }
  }

  private void heading(View.Heading heading) {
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

  private void badges(List<View.Badge> badges) {
    for (View.Badge badge : badges) {
      if (badge.detail() != null) {
        add("Since " + Markdown.of(badge.detail()) + ".");
      }
    }
  }

  private void docs(View.Docs docs) {
    if (docs.deprecation() != null) {
      add(
          ("**"
                  + Markdown.escape(docs.deprecation().label())
                  + ".**\n\n"
                  + Markdown.of(docs.deprecation().reason()))
              .strip());
    }
    add(Markdown.of(docs.body()));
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
                              + Markdown.of(note.text())))
              .collect(joining("\n")));
    }
    add(docs.footnotes().isEmpty() ? "" : "**Footnotes:**\n\n" + Markdown.of(docs.footnotes()));
  }

  private void add(String block) {
    if (!block.isEmpty()) {
      blocks.add(block);
    }
  }

  private byte[] bytes() {
    return blocks.toString().getBytes(UTF_8);
  }
}
