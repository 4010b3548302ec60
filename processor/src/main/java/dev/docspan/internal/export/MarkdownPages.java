package dev.docspan.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.Artifacts;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Guides;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.model.Artifact;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.page.ItemDocs;
import dev.docspan.internal.page.PageParts;
import dev.docspan.internal.page.View;
import dev.docspan.internal.urls.Urls;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/// Pages as plain Markdown, `llms.txt`, which lists them, and `llms-full.txt`, which has them all.
public final class MarkdownPages {
  public static final String LIST = "llms.txt";
  public static final String FULL = "llms-full.txt";

  /// How both of those describe themselves.
  public static final String INTRODUCTION = "> The documentation of a Java library.";

  private MarkdownPages() {}

  public static String path(String page) {
    return page.substring(0, page.length() - "html".length()) + "md";
  }

  public static byte[] of(View.Page page) {
    return of(page, url -> url).getBytes(UTF_8);
  }

  private static String of(View.Page page, Markdown.Addresses urls) {
    MarkdownText text = new MarkdownText(urls);
    if (page instanceof View.TypePage type) {
      add(type, text);
    } else if (page instanceof View.IndexPage index) {
      text.heading(index.heading());
      if (index.docs() != null) {
        text.docs(index.docs());
      }
    }
    return text.toString();
  }

  private static void add(View.TypePage page, MarkdownText text) {
    text.heading(page.heading());
    text.docs(page.docs());
    for (View.Section section : page.sections()) {
      text.add("## " + section.title());
      for (View.Detail member : section.members()) {
        text.add(
            "### "
                + Markdown.code(
                    member.id().replace(MemberSymbol.CONSTRUCTOR, "new " + page.heading().name())));
        text.item(member.signature(), member.badges(), member.docs());
      }
    }
    for (View.Relatives group : page.relatives()) {
      text.add("## " + group.title());
      text.add(
          group.types().stream().map(type -> "- " + text.of(type.type())).collect(joining("\n")));
    }
  }

  public static byte[] list(PageParts parts) {
    MarkdownText text =
        start(parts, "Each link leads to plain Markdown; `api.json` has the same as data.");
    text.list(
        "Guides",
        parts.index.guides().all().stream()
            .map(guide -> line(parts, Guides.item(guide).title(), Guides.page(guide), guide))
            .toList());
    for (PackageEntry entry : parts.index.ownPackages()) {
      text.list(
          entry.symbol().displayName(),
          entry.shownTypes().stream()
              .map(type -> line(parts, type.symbol().name(), type.page(), DocumentedItem.of(type)))
              .toList());
    }
    return text.toString().getBytes(UTF_8);
  }

  /// The overview, the guides, the modules, and each of the project's packages with its types.
  ///
  /// @param pages builds the page that has a path
  public static byte[] full(PageParts parts, Function<String, View.Page> pages) {
    Set<String> paths = new LinkedHashSet<>(List.of(Urls.OVERVIEW));
    parts.index.guides().all().forEach(guide -> paths.add(Guides.page(guide)));
    parts.index.modules().forEach(module -> paths.add(module.page()));
    for (PackageEntry entry : parts.index.ownPackages()) {
      paths.add(entry.page());
      entry.shownTypes().forEach(type -> paths.add(type.page()));
    }
    MarkdownText text = start(parts, "This file has all of it; `" + LIST + "` has only a list.");
    for (String path : paths) {
      text.add(of(pages.apply(path), url -> fromRoot(path, url)).stripTrailing());
    }
    return text.toString().getBytes(UTF_8);
  }

  /// The URL that leads from the site's root to where `url` leads from `page`.
  private static String fromRoot(String page, String url) {
    if (url.startsWith("/") || !HtmlVocabulary.scheme(url).isEmpty()) {
      return url;
    }
    String path = Urls.encodePath(page);
    if (url.startsWith("#") || url.startsWith("?")) {
      return path + url;
    }
    int folder = path.lastIndexOf('/');
    int rest = 0;
    for (; folder >= 0 && url.startsWith("../", rest); rest += "../".length()) {
      folder = path.lastIndexOf('/', folder - 1);
    }
    return path.substring(0, folder + 1) + url.substring(rest);
  }

  private static MarkdownText start(PageParts parts, String purpose) {
    parts.links.dependOn(PageKey.EVERYTHING);
    MarkdownText text = new MarkdownText(url -> url);
    text.add(
        "# "
            + Markdown.escape(
                (parts.siteTitle() + " " + parts.index.options().text(Option.VERSION)).strip()));
    text.add(INTRODUCTION + " " + purpose);
    Artifact library = Artifacts.of(parts.index).whole();
    if (!library.description().isEmpty()) {
      text.add(Markdown.escape(library.description()));
    }
    if (library.isKnown()) {
      text.add("Its coordinates are " + Markdown.code(library.coordinates()) + ".");
    }
    return text;
  }

  private static String line(PageParts parts, String name, String page, DocumentedItem documented) {
    String summary = ItemDocs.plainSummary(documented, parts.links);
    return "- "
        + Markdown.link(Markdown.escape(name), parts.links.to(path(page)).url())
        + (summary.isEmpty() ? "" : ": " + Markdown.escape(summary));
  }
}
