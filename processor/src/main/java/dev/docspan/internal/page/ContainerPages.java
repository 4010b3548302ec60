package dev.docspan.internal.page;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import dev.docspan.internal.index.Author;
import dev.docspan.internal.index.Guides;
import dev.docspan.internal.index.ModuleEntry;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.Passage;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.Slot;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.DocumentItem;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.ModuleItem;
import dev.docspan.internal.model.ModuleSymbol;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Referent;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.render.CodeLine;
import dev.docspan.internal.render.CommentRenderer;
import dev.docspan.internal.render.Dependencies;
import dev.docspan.internal.render.Headings;
import dev.docspan.internal.render.Html;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.render.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// Builds the pages of what holds types: the overview, modules and packages; and documents.
public final class ContainerPages {
  private static final ImmutableMap<ItemKind, String> TYPE_TABLES =
      ImmutableMap.of(
          ItemKind.INTERFACE,
          "Interfaces",
          ItemKind.CLASS,
          "Classes",
          ItemKind.RECORD,
          "Records",
          ItemKind.ENUM,
          "Enums",
          ItemKind.ANNOTATION,
          "Annotations");
  private static final TypeSymbol THROWABLE = new TypeSymbol("java.lang", "Throwable");

  private final PageParts parts;
  private final Links links;
  private final SiteIndex index;
  private final List<View.Table> tables = new ArrayList<>();

  public ContainerPages(PageParts parts) {
    this.parts = parts;
    this.links = parts.links;
    this.index = parts.index;
  }

  public View.IndexPage overview(@Nullable Author text) {
    parts.table(
        tables,
        "all-modules",
        "Modules",
        index.modules().stream()
            .map(
                module ->
                    parts.row(
                        new CodeLine().link(module.name(), links.to(module.page())).html(),
                        PageParts.author(module)))
            .toList());
    parts.table(
        tables,
        "all-packages",
        "Packages",
        index.shownPackages().stream().map(parts::row).toList());
    boolean titled =
        text != null
            && Guides.item(text).symbol().isGuide()
            && !Guides.item(text).title().equals("index");
    return prose(
        text != null && titled ? Guides.item(text).title() : parts.siteTitle(),
        text != null && titled ? docsId(text) : "overview-description",
        text);
  }

  public View.IndexPage guide(Author guide) {
    parts.crumbsTo("", null);
    return prose(Guides.item(guide).title(), docsId(guide), guide);
  }

  /// The heading that a guide opens with is not shown, but links to it must hold.
  private static String docsId(Author guide) {
    Node opening = DocumentItem.opening(requireNonNull(guide.comment()));
    return opening == null ? "document-text" : Headings.id(Headings.words(opening, guide));
  }

  public View.IndexPage document(FileModel file, DocumentItem document, String path) {
    links.dependOn(Dependencies.onFile(file.file()));
    parts.crumbsTo(
        file.file().module(), index.packageNamed(file.file().packageName(), file.file().module()));
    return prose(document.title(), "document-text", Author.of(file, path));
  }

  private View.IndexPage prose(String title, String id, @Nullable Author author) {
    return parts.indexPage(
        new View.Heading(
            "", title, author == null ? List.of() : Badges.all(author, null, links), null, null),
        id,
        author,
        tables);
  }

  public View.IndexPage ofPackage(PackageEntry entry) {
    links.dependOn(Dependencies.onContents(entry.name()));
    parts.crumbsTo(entry.module(), null);
    Map<String, List<View.Row>> rows = new HashMap<>();
    for (TypeEntry type : entry.shownTypes().stream().sorted(TypeEntry.BY_NAME).toList()) {
      boolean throwable =
          type.ancestors().stream()
              .anyMatch(ancestor -> ancestor.entry().symbol().equals(THROWABLE));
      rows.computeIfAbsent(
              throwable ? "Exceptions" : TYPE_TABLES.get(type.item().kind()),
              title -> new ArrayList<>())
          .add(parts.row(type));
    }
    for (String title : Iterables.concat(TYPE_TABLES.values(), List.of("Exceptions"))) {
      parts.table(
          tables,
          tables.isEmpty() ? "class-summary" : "package-" + Ascii.toLowerCase(title),
          title,
          rows.getOrDefault(title, List.of()));
    }
    parts.table(
        tables,
        "related-package-summary",
        "Subpackages",
        index.shownPackages().stream()
            .filter(other -> other.name().startsWith(entry.name() + "."))
            .map(parts::row)
            .toList());
    Author author = PageParts.author(entry);
    String source = parts.source(entry.target());
    return parts.indexPage(
        heading(
            "Package",
            entry.symbol(),
            author,
            PageParts.author(index.module(entry.module())),
            source != null || entry.sources().isEmpty()
                ? source
                : links.to(Urls.filesPage(entry)).url()),
        "package-description",
        author,
        tables);
  }

  public View.IndexPage ofModule(ModuleEntry module) {
    parts.crumbsTo("", null);
    Author author = PageParts.author(module);
    List<PackageEntry> packages =
        index.shownPackages().stream()
            .filter(entry -> entry.module().equals(module.name()))
            .toList();
    parts.table(
        tables,
        "packages-summary",
        "Exports",
        packages.stream().filter(entry -> module.exports(entry.name())).map(parts::row).toList());
    parts.table(
        tables,
        "other-packages",
        "Other packages",
        packages.stream().filter(entry -> !module.exports(entry.name())).map(parts::row).toList());
    if (author != null) {
      directives(author, "qualified-exports", "Qualified exports", "exports");
      directives(author, "opened-packages", "Opens", "opens");
      directives(author, "modules-summary", "Requires", "requires");
      directives(author, "services-summary", "Provides", "provides");
      directives(author, "used-services", "Uses", "uses");
    }
    ModuleSymbol symbol = new ModuleSymbol(module.name());
    return parts.indexPage(
        heading(
            "Module", symbol, author, null, parts.source(new Target(symbol, module.name(), null))),
        "module-description",
        author,
        tables);
  }

  private View.Heading heading(
      String kind,
      Symbol symbol,
      @Nullable Author author,
      @Nullable Author parent,
      @Nullable String source) {
    boolean plain =
        author == null
            || (author.item().declaration().annotations().isEmpty()
                && author.item().declaration().modifiers().isEmpty());
    return new View.Heading(
        kind,
        symbol.displayName(),
        author == null ? List.of() : Badges.all(author, parent, links),
        source,
        author == null || plain ? null : parts.signatures.container(author.item()));
  }

  private void directives(Author module, String id, String title, String keyword) {
    List<View.Row> rows = new ArrayList<>();
    for (ModuleItem.Directive line : ((ModuleItem) module.item()).directives()) {
      if (line.keyword().equals(keyword)
          && !(keyword.equals("exports") && line.others().isEmpty())) {
        CodeLine name =
            new CodeLine().link(line.subject().symbol().displayName(), links.best(line.subject()));
        for (int i = 0; i < line.others().size(); i++) {
          Target other = line.others().get(i);
          (i > 0 ? name.text(", ") : name.keyword(keyword.equals("provides") ? " with " : " to "))
              .link(other.symbol().displayName(), links.best(other));
        }
        rows.add(
            new View.Row(
                null,
                name.html(),
                Splitter.on(' ')
                    .omitEmptyStrings()
                    .splitToStream(line.modifiers())
                    .map(word -> new View.Badge("kind", word))
                    .toList(),
                serviceText(module, line)));
      }
    }
    parts.table(tables, id, title, rows);
  }

  /// What the module's `@uses` or `@provides` says of a service, else the service's own summary.
  private Html serviceText(Author module, ModuleItem.Directive line) {
    for (Passage passage : Slot.of(line.keyword()).writtenBy(module)) {
      Referent named =
          requireNonNull(module.comment()).links().get(requireNonNull(passage.tag()).reference());
      if (named != null
          && named.target().symbol().equals(line.subject().symbol())
          && !passage.nodes().isEmpty()) {
        return new CommentRenderer(links, 6).line(passage);
      }
    }
    TypeEntry service = links.type(line.subject());
    return service == null || !service.shown()
        ? Html.EMPTY
        : parts.docs(Author.of(service), 6).summary();
  }
}
