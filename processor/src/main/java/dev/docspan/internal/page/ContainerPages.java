package dev.docspan.internal.page;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Guides;
import dev.docspan.internal.index.ModuleEntry;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.index.history.History;
import dev.docspan.internal.index.inheritance.DocPart;
import dev.docspan.internal.index.inheritance.DocText;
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
import dev.docspan.internal.render.Headings;
import dev.docspan.internal.render.Html;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.urls.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// Builds the pages of modules, packages and documents.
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

  public View.IndexPage guide(DocumentedItem guide) {
    parts.crumbsTo("", null);
    return prose(Guides.item(guide).title(), docsId(guide), guide);
  }

  /// The id of a guide's docs. It stands in for the hidden opening heading, so links to that work.
  static String docsId(DocumentedItem guide) {
    Node opening = DocumentItem.opening(requireNonNull(guide.comment()));
    return opening == null ? "document-text" : Headings.id(Headings.words(opening, guide));
  }

  public View.IndexPage document(FileModel file, DocumentItem document, String path) {
    links.dependOn(PageKey.onFile(file.file()));
    parts.crumbsTo(
        file.file().module(), index.packageNamed(file.file().packageName(), file.file().module()));
    return prose(document.title(), "document-text", DocumentedItem.of(file, path));
  }

  private View.IndexPage prose(String title, String id, @Nullable DocumentedItem documented) {
    return parts.indexPage(parts.titleOf(title, documented), id, documented, tables);
  }

  public View.IndexPage ofPackage(PackageEntry entry) {
    links.dependOn(PageKey.onContents(entry.name()));
    parts.crumbsTo(entry.module(), null);
    parts.showDependency(entry.dependency());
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
    parts.menus.add(
        new View.Menu(
            "Package",
            null,
            List.of(
                new View.Link("Type hierarchy", links.to(TreePages.path(entry))),
                new View.Link("Uses", links.to(ForwardingPages.packageUsePath(entry))))));
    parts.addPackagesMenu();
    DocumentedItem documented = PageParts.documented(entry);
    String source = parts.source(entry.target());
    return parts.indexPage(
        heading(
            "Package",
            entry.symbol(),
            documented,
            PageParts.documented(index.module(entry.module())),
            History.of(index).since(entry),
            source != null || entry.sources().isEmpty()
                ? source
                : links.to(Urls.filesPage(entry)).url()),
        "package-description",
        documented,
        tables);
  }

  public View.IndexPage ofModule(ModuleEntry module) {
    parts.crumbsTo("", null);
    DocumentedItem documented = PageParts.documented(module);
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
    if (documented != null) {
      directives(documented, "qualified-exports", "Qualified exports", "exports");
      directives(documented, "opened-packages", "Opens", "opens");
      directives(documented, "modules-summary", "Requires", "requires");
      directives(documented, "services-summary", "Provides", "provides");
      directives(documented, "used-services", "Uses", "uses");
    }
    ModuleSymbol symbol = new ModuleSymbol(module.name());
    return parts.indexPage(
        heading(
            "Module",
            symbol,
            documented,
            null,
            null,
            parts.source(new Target(symbol, module.name(), null))),
        "module-description",
        documented,
        tables);
  }

  private View.Heading heading(
      String kind,
      Symbol symbol,
      @Nullable DocumentedItem documented,
      @Nullable DocumentedItem parent,
      History.@Nullable Span came,
      @Nullable String source) {
    List<View.Badge> badges =
        documented == null ? new ArrayList<>() : Badges.all(documented, parent, links);
    badges.addAll(Badges.computedSince(documented, came));
    boolean plain =
        documented == null
            || (documented.item().declaration().annotations().isEmpty()
                && documented.item().declaration().modifiers().isEmpty());
    return new View.Heading(
        kind,
        symbol.displayName(),
        badges,
        source,
        documented == null || plain ? null : parts.signatures.container(documented.item()));
  }

  private void directives(DocumentedItem module, String id, String title, String keyword) {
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
  private Html serviceText(DocumentedItem module, ModuleItem.Directive line) {
    for (DocText docText : DocPart.of(line.keyword()).writtenOn(module)) {
      Referent named =
          requireNonNull(module.comment()).links().get(requireNonNull(docText.tag()).reference());
      if (named != null
          && named.target().symbol().equals(line.subject().symbol())
          && !docText.nodes().isEmpty()) {
        return new CommentRenderer(links, 6).line(docText);
      }
    }
    TypeEntry service = links.type(line.subject());
    return service == null || !service.shown()
        ? Html.EMPTY
        : parts.docs(DocumentedItem.of(service), 6).summary();
  }
}
