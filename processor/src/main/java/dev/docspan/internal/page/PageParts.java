package dev.docspan.internal.page;

import com.google.common.base.CharMatcher;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.Artifacts;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Guides;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.ModuleEntry;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.Substitution;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.index.history.History;
import dev.docspan.internal.model.Artifact;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.page.frame.SiteFrame;
import dev.docspan.internal.page.signature.Signatures;
import dev.docspan.internal.page.signature.TypeNames;
import dev.docspan.internal.render.CodeLine;
import dev.docspan.internal.render.Href;
import dev.docspan.internal.render.Html;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.urls.Urls;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// What all kinds of page are built from. One instance serves one page.
public final class PageParts {
  private static final int LONGEST_DESCRIPTION = 300;

  public final Links links;
  public final SiteIndex index;
  final TypeNames names = new TypeNames();
  public final Signatures signatures;
  final List<View.Link> crumbs = new ArrayList<>();
  final List<View.Menu> menus = new ArrayList<>();
  /// The folder of the package that the page's type is in.
  @Nullable String folder;
  /// Whether the page is built only to learn its ids, so that parts without ids may be skipped.
  final boolean draft;

  private final SiteFrame frame;

  public PageParts(Links links, SiteFrame frame, boolean draft) {
    this.draft = draft;

    this.links = links;
    this.index = links.index();
    this.signatures = new Signatures(links, names);
    this.frame = frame;
  }

  public String siteTitle() {
    return frame.title();
  }

  /// The layout, with the crumbs and menus added so far and the site's own menu after them.
  View.Layout layout(String title, @Nullable DocumentedItem subject) {
    List<View.Link> guides = new ArrayList<>();
    for (DocumentedItem guide : index.guides().around(links.page())) {
      guides.add(new View.Link(Guides.item(guide).title(), links.to(Guides.page(guide))));
    }
    if (index.guides().areMany()) {
      guides.add(
          new View.Link(
              "All " + index.guides().all().size() + " guides", links.to(ListPages.ALL_GUIDES)));
    }
    if (!guides.isEmpty()) {
      // The guides go above the menu of types or files, which a script makes long.
      menus.add(
          menus.size() - (!menus.isEmpty() && menus.get(menus.size() - 1).neighbours() ? 1 : 0),
          new View.Menu("Guides", null, guides));
    }
    List<String> styles = new ArrayList<>();
    for (String sheet : frame.sheets()) {
      styles.add(links.to(sheet).url());
    }
    List<View.Link> site = new ArrayList<>();
    site.add(new View.Link("Overview", links.to(Urls.OVERVIEW)));
    site.add(new View.Link("All types", links.to(ListPages.ALL_TYPES)));
    site.add(new View.Link("Index", links.to(ForwardingPages.INDEX)));
    if (History.of(index).isKnown()) {
      site.add(new View.Link("Changes", links.to(TagLists.NEW)));
    }
    site.add(new View.Link("Deprecated", links.to(ListPages.DEPRECATED)));
    site.add(new View.Link("Constants", links.to(ListPages.CONSTANTS)));
    if (index.options().isOn(Option.SOURCE)) {
      site.add(new View.Link("Source files", links.to(Urls.ALL_FILES)));
    }
    menus.add(new View.Menu("Site", null, site));
    if (!index.dependencies().isEmpty()) {
      menus.add(
          new View.Menu(
              "Dependencies",
              null,
              index.dependencies().keySet().stream()
                  .map(
                      coordinates ->
                          new View.Link(
                              coordinates.substring(coordinates.indexOf(':') + 1).replace(':', ' '),
                              links.to(Urls.OVERVIEW, dependencyId(coordinates))))
                  .toList()));
    }
    String siteTitle = frame.title();
    String logo = Urls.logo(index.options());
    return new View.Layout(
        title.equals(siteTitle) ? title : title + " – " + siteTitle,
        siteTitle,
        index.options().text(Option.VERSION),
        links.to("").url(),
        logo == null ? null : links.to(logo).url(),
        folder,
        styles,
        crumbs,
        menus,
        draft ? null : frame.footer(links),
        links.to(logo == null ? Urls.ASSETS + "icon.svg" : logo).url(),
        draft ? "" : description(title, subject),
        Urls.published(index.options(), links.page()));
  }

  /// The first sentence of the page's subject, for search engines; else the page's title.
  private String description(String title, @Nullable DocumentedItem subject) {
    String given =
        links.page().equals(Urls.OVERVIEW) ? Artifacts.of(index).whole().description() : "";
    String sentence =
        subject == null || !given.isEmpty()
            ? given
            : CharMatcher.whitespace()
                .trimAndCollapseFrom(ItemDocs.plainSummary(subject, links), ' ');
    if (sentence.isEmpty()) {
      return title.equals(frame.title())
          ? "The API of " + title + "."
          : title + ", in the API of " + frame.title() + ".";
    }
    return sentence.codePointCount(0, sentence.length()) <= LONGEST_DESCRIPTION
        ? sentence
        : sentence.substring(0, sentence.offsetByCodePoints(0, LONGEST_DESCRIPTION)) + "…";
  }

  /// Adds the menu of the project's packages. A script fills it, as it is the same on many pages.
  void addPackagesMenu() {
    menus.add(
        new View.Menu(
            "Packages",
            null,
            List.of(new View.Link("All packages", links.to(ListPages.ALL_PACKAGES))),
            true));
  }

  /// Adds the crumbs that lead down to a module, and to a package if one is given.
  void crumbsTo(String moduleName, @Nullable PackageEntry entry) {
    ModuleEntry module = index.module(moduleName);
    crumbs.add(new View.Link("Overview", links.to(Urls.OVERVIEW)));
    if (module != null) {
      crumbs.add(new View.Link(module.name(), links.to(module.page())));
    }
    showDependency(entry == null ? "" : entry.dependency());
    if (entry != null && entry.shown()) {
      crumbs.add(new View.Link(entry.symbol().displayName(), links.to(entry.page())));
    }
  }

  /// Adds a crumb that says which dependency the page is about, if `coordinates` is not empty.
  void showDependency(String coordinates) {
    if (index.dependencies().containsKey(coordinates)) {
      crumbs.add(dependencyLink(coordinates));
    }
  }

  private View.Link dependencyLink(String coordinates) {
    return new View.Link(coordinates, links.to(Urls.OVERVIEW, dependencyId(coordinates)));
  }

  /// Adds a crumb, after the first, that says which artifact has the file, if there are several.
  void showArtifact(FileModel file) {
    if (Artifacts.of(index).names(file)) {
      crumbs.add(
          1,
          new View.Link(
              file.artifact().name(), links.to(Urls.OVERVIEW, artifactId(file.artifact()))));
    }
  }

  static String artifactId(Artifact artifact) {
    return "artifact-" + artifact.group() + ":" + artifact.name();
  }

  static String dependencyId(String coordinates) {
    return "dependency-" + coordinates;
  }

  ItemDocs docs(DocumentedItem documented, int topHeading) {
    return new ItemDocs(links, signatures, documented, Substitution.NONE, topHeading);
  }

  ItemDocs docs(Member member) {
    return new ItemDocs(
        links,
        signatures,
        DocumentedItem.of(member),
        member.substitution().within(member.item()),
        4);
  }

  /// The URL of a declaration: on its source page, or else in the repository.
  public @Nullable String source(Target target) {
    Href href = links.source(target);
    return href == null ? frame.repository().to(target, links) : href.url();
  }

  @Nullable String inRepository(InputFile file) {
    return frame.repository().to(file);
  }

  View.Row row(Html name, @Nullable DocumentedItem documented) {
    return row(name, documented, null);
  }

  /// `came` is when the item came, if the row is to say so.
  View.Row row(Html name, @Nullable DocumentedItem documented, History.@Nullable Span came) {
    return new View.Row(
        null,
        name,
        Badges.ofRow(documented, came),
        documented == null ? Html.EMPTY : docs(documented, 6).summary());
  }

  View.Row row(TypeEntry type) {
    return row(
        signatures.link(names.of(type.symbol()), type.target()),
        DocumentedItem.of(type),
        History.of(index).ownSince(new History.Entry(type, null)));
  }

  View.Row row(PackageEntry entry) {
    if (History.of(index).isKnown()) {
      links.dependOn(PageKey.onContents(entry.name()));
    }
    return row(
        new CodeLine().dotted(entry.symbol().displayName(), links.best(entry.target())).html(),
        documented(entry),
        History.of(index).since(entry));
  }

  /// Adds a table to `tables`, unless it has no rows.
  void table(List<View.Table> tables, String id, String title, List<View.Row> rows) {
    if (!rows.isEmpty()) {
      tables.add(new View.Table(links.unique(id, "-"), title, rows));
    }
  }

  /// The heading of a page of prose.
  View.Heading titleOf(String title, @Nullable DocumentedItem text) {
    return new View.Heading(
        "", title, text == null ? List.of() : Badges.all(text, null, links), null, null);
  }

  /// A page of docs and tables; the sidebar lists the tables.
  View.IndexPage indexPage(
      View.Heading heading,
      String docsId,
      @Nullable DocumentedItem documented,
      List<View.Table> tables) {
    links.claim(docsId);
    View.Docs docs = documented == null ? null : docs(documented, 2).docs(List.of(), null);
    List<View.Link> contents = headings();
    tables.forEach(table -> contents.add(new View.Link(table.title(), links.here(table.id()))));
    if (contents.size() > 1) {
      menus.add(0, new View.Menu("On this page", null, contents));
    }
    return new View.IndexPage(
        layout(heading.name(), documented), heading, docsId, docs, tables, null);
  }

  /// Links to the headings of the description, once that has been rendered.
  List<View.Link> headings() {
    List<View.Link> found = new ArrayList<>();
    links
        .headings()
        .forEach(
            heading ->
                found.add(
                    new View.Link(
                        heading.words(),
                        links.here(heading.id()).url(),
                        heading.level() == 2 ? "" : "sub")));
    return found;
  }

  /// A page that has only a title and tables.
  View.IndexPage listPage(String title, List<View.Table> tables) {
    return indexPage(
        new View.Heading("", title, List.of(), null, null), "list-description", null, tables);
  }

  public static @Nullable DocumentedItem documented(@Nullable PackageEntry entry) {
    return entry == null || entry.info() == null
        ? null
        : DocumentedItem.of(entry.info(), entry.page());
  }

  public static @Nullable DocumentedItem documented(@Nullable ModuleEntry entry) {
    return entry == null || entry.info() == null
        ? null
        : DocumentedItem.of(entry.info(), entry.page());
  }

  static String capitalized(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}
