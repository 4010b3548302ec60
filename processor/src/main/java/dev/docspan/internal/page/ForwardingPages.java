package dev.docspan.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.render.CodeLine;
import dev.docspan.internal.render.Href;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.urls.Urls;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;

/// Builds the small pages that stand at javadoc's URLs and lead to where DocSpan has that content.
public final class ForwardingPages {
  public static final String INDEX = "index-all.html";
  public static final String SEARCH = "search.html";
  public static final String HELP = "help-doc.html";
  public static final String OLD_OVERVIEW = "overview-summary.html";

  private final PageParts parts;
  private final Links links;
  private final List<View.Table> tables = new ArrayList<>();
  private final List<View.Row> rows = new ArrayList<>();

  public ForwardingPages(PageParts parts) {
    this.parts = parts;
    this.links = parts.links;
  }

  public View.IndexPage index() {
    row("Search", SEARCH, "Find any type or member by its name, its signature or its docs.");
    lists();
    row("Type hierarchy", TreePages.ALL, "Each type below its supertypes.");
    row("New", TagLists.NEW, "What the latest releases added.");
    row("Deprecated", ListPages.DEPRECATED, "What should no longer be used.");
    row("Unstable", ListPages.UNSTABLE, "What may still change.");
    row("Constants", ListPages.CONSTANTS, "The values of all constants.");
    row("Serialized form", SerializedForm.PATH, "What serializable classes write.");
    row("Terms", TagLists.TERMS, "The terms that the docs define.");
    row("System properties", TagLists.PROPERTIES, "The properties that the docs mention.");
    row("Specifications", TagLists.SPECIFICATIONS, "The outside documents that the API follows.");
    row("Help", HELP, "How to find your way.");
    return page("Index", "Lists");
  }

  public View.IndexPage search() {
    String page = links.to(SEARCH).url();
    example(page, "toString", "A name, or a part of one, finds types and members.");
    example(page, "String -> int", "Parameter and result types find methods.");
    parts.table(
        tables,
        "search-examples",
        "Type in the field above; it needs JavaScript",
        List.copyOf(rows));
    rows.clear();
    lists();
    return page("Search", "Or browse");
  }

  public View.IndexPage help() {
    row(
        "Overview",
        Urls.OVERVIEW,
        "Lists the packages. A package lists its types, and a type its members.");
    row("Search", SEARCH, "Press / on any page to search, and ? to see all keys.");
    row("Index", INDEX, "Leads to the lists that cover the whole API.");
    if (parts.index.options().isOn(Option.SOURCE)) {
      row(
          "Source files",
          Urls.ALL_FILES,
          "Show the code, in which each name links to its declaration.");
    }
    return page("Help", "Where to start");
  }

  public View.IndexPage oldOverview() {
    row("Overview", Urls.OVERVIEW, "The front page.");
    lists();
    return page("Overview", "Where to start");
  }

  public View.IndexPage oldTypeList() {
    lists();
    return page("All classes", "Lists");
  }

  public static String packageUsePath(PackageEntry entry) {
    return entry.folder() + "package-use.html";
  }

  public View.IndexPage packageUse(PackageEntry entry) {
    parts.crumbsTo(entry.module(), entry);
    for (TypeEntry type : entry.shownTypes()) {
      row(type.symbol().name(), UsePage.path(type), "");
    }
    parts.table(tables, "package-uses", "The uses of each type", rows);
    links.dependOn(PageKey.HIERARCHY);
    return parts.listPage(entry.symbol().displayName() + ": uses", tables);
  }

  /// Stands in for [UsePage] in a site without source pages.
  public View.IndexPage typeUse(TypeEntry type) {
    parts.crumbsTo(type.target().module(), type.home());
    String page = links.to(SEARCH).url();
    String name = type.symbol().simpleName();
    example(page, name + " ->", "Search for the methods that take it.");
    example(page, "-> " + name, "Search for the methods that return it.");
    row(type.symbol().name(), type.page(), "Its page lists its subtypes.");
    parts.table(tables, "type-uses", "Where to look", rows);
    return parts.listPage(type.symbol().name() + ": uses", tables);
  }

  private void lists() {
    row("All packages", ListPages.ALL_PACKAGES, "Each package with its first sentence.");
    row("All types", ListPages.ALL_TYPES, "Each type with its first sentence.");
  }

  private void example(String page, String query, String text) {
    row(query, new Href(page + "?search=" + URLEncoder.encode(query, UTF_8), Href.Kind.DOCS), text);
  }

  private void row(String name, String path, String text) {
    row(name, links.to(path), text);
  }

  private void row(String name, Href href, String text) {
    rows.add(
        new View.Row(
            null,
            new CodeLine().link(name, href).html(),
            List.of(),
            new CodeLine().text(text).html()));
  }

  private View.IndexPage page(String title, String tableTitle) {
    parts.crumbsTo("", null);
    parts.table(tables, "site-pages", tableTitle, rows);
    return parts.listPage(title, tables);
  }
}
