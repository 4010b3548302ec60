package dev.docspan.internal.export;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.index.Ancestor;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.page.PageParts;
import dev.docspan.internal.page.SingleItems;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/// One item as Markdown that is read apart from any site, and so has no link to one.
public final class MarkdownItems {
  private static final int LONGEST_DECLARATION = 400;
  private static final Pattern JDK_DOCS =
      Pattern.compile("https://docs\\.oracle\\.com/.*/docs/api/.*");

  private final PageParts parts;
  private final SingleItems items;

  public MarkdownItems(PageParts parts) {
    this.parts = parts;
    this.items = new SingleItems(parts);
  }

  private static MarkdownText start() {
    return new MarkdownText(
        url ->
            HtmlVocabulary.scheme(url).isEmpty() || JDK_DOCS.matcher(url).matches() ? null : url);
  }

  /// A type's declaration and comment, a line for each member, and the names of those it inherits.
  public String of(TypeEntry type) {
    MarkdownText text = start();
    add(items.of(type), text);
    text.list(
        "Nested types",
        lines(
            type.item().nested().stream()
                .map(parts.links::type)
                .filter(
                    nested -> nested != null && parts.index.admits(nested.item(), nested.file())),
            text));
    items
        .sections(type)
        .forEach(
            (title, members) ->
                text.list(title, members.stream().map(member -> line(member, text)).toList()));
    text.list(
        "Inherited members",
        type.ancestors().stream().flatMap(above -> inherited(type, above).stream()).toList());
    return text.toString();
  }

  /// A member of `type`, which may inherit it.
  public String of(TypeEntry type, Member member) {
    MarkdownText text = start();
    SingleItems.Full full = items.of(type, member);
    add(full, text);
    if (full.docs().origin() != null) {
      text.add(
          "The description is that of "
              + Markdown.code(Markdown.textOf(full.docs().origin()))
              + ".");
    }
    return text.toString();
  }

  /// A package's comment, and a line for each type.
  public String of(PackageEntry entry) {
    MarkdownText text = start();
    SingleItems.Full full = items.of(entry);
    if (full != null) {
      add(full, text);
    }
    text.list(
        "Types", lines(entry.shownTypes().stream().filter(type -> type.enclosing() == null), text));
    return text.toString();
  }

  /// A member's declaration on one line.
  public String declaration(Member member) {
    String line =
        Markdown.textOf(items.briefDeclaration(member))
            .replaceAll("(?<=\\()\\n\\s*|\\n(?=\\))", "")
            .replaceAll("\\s*\\n\\s*", " ")
            .replaceFirst("^((?:@[\\w.]+ )*)public ", "$1");
    return Ascii.truncate(line, LONGEST_DECLARATION, "…");
  }

  public String declaration(TypeEntry type) {
    return Markdown.textOf(parts.signatures.brief(type));
  }

  /// An item's first sentence, after a word on its deprecation.
  public String summary(DocumentedItem documented) {
    return summary(documented, start());
  }

  private String summary(DocumentedItem documented, MarkdownText text) {
    return ((documented.isDeprecated() ? "**Deprecated.** " : "")
            + text.of(items.summary(documented)).replaceAll("\\\\?\\n\\s*", " "))
        .strip();
  }

  private static void add(SingleItems.Full full, MarkdownText text) {
    text.item(full.declaration(), full.badges(), full.docs());
  }

  private List<String> lines(Stream<TypeEntry> types, MarkdownText text) {
    return types
        .sorted(TypeEntry.BY_NAME)
        .map(type -> line(declaration(type), summary(DocumentedItem.of(type), text)))
        .toList();
  }

  private String line(Member member, MarkdownText text) {
    return line(declaration(member), summary(DocumentedItem.of(member), text));
  }

  private static String line(String declaration, String summary) {
    return "- " + Markdown.code(declaration) + (summary.isEmpty() ? "" : ": " + summary);
  }

  private static Optional<String> inherited(TypeEntry type, Ancestor above) {
    String names =
        type.members().inheritedFrom(above).stream()
            .map(member -> member.symbol().name())
            .distinct()
            .sorted()
            .map(Markdown::code)
            .collect(joining(", "));
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "- From " + Markdown.code(above.entry().symbol().qualifiedName()) + ": " + names);
  }
}
