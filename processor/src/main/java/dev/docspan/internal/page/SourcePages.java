package dev.docspan.internal.page;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.usage.Usages;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.render.CodeLine;
import dev.docspan.internal.render.Href;
import dev.docspan.internal.render.Html;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.render.SourceRenderer;
import dev.docspan.internal.urls.Urls;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/// Builds the source pages, and the lists that lead from one to the others.
public final class SourcePages {
  private final PageParts parts;
  private final Links links;
  private final List<View.Table> tables = new ArrayList<>();

  public SourcePages(PageParts parts) {
    this.parts = parts;
    this.links = parts.links;
  }

  public View.SourcePage source(FileModel file, PackageEntry home) {
    links.showCodeOf(file.file());
    links.claim("source");
    Html code =
        SourceRenderer.render(
            requireNonNull(file.listing()), Usages.of(parts.index).callsIn(file), links);
    View.Link packageFiles = new View.Link(title(home), links.to(Urls.filesPage(home)));
    View.Link all = new View.Link("Source files", links.to(Urls.ALL_FILES));
    parts.crumbs.add(all);
    parts.showDependency(file.dependency());
    parts.crumbs.add(packageFiles);

    View.Link docs = null;
    for (Item item : file.items()) {
      Href href = docs == null ? links.docs(new Target(item.symbol(), home.module(), null)) : null;
      docs = href == null ? docs : new View.Link("Docs", href);
      if (item instanceof TypeItem type && type.declaration().impliedBy() == null) {
        outline(type);
      }
    }
    parts.menus.add(new View.Menu("Files", null, List.of(packageFiles), true));
    return new View.SourcePage(
        parts.layout(file.file().title(), null),
        Urls.stem(parts.index, file.file()),
        file.file().title(),
        docs,
        parts.inRepository(file.file()),
        code);
  }

  private void outline(TypeItem type) {
    Map<String, View.Link> members = new LinkedHashMap<>();
    for (MemberItem member : type.members()) {
      String name = member.symbol().simpleName() + (member instanceof MethodItem ? "()" : "");
      if (member.declaration().impliedBy() == null && !members.containsKey(name)) {
        members.put(name, new View.Link(name, links.here(Urls.sourceId(member.symbol()))));
      }
    }
    parts.menus.add(
        new View.Menu(
            type.symbol().name(),
            links.here(Urls.sourceId(type.symbol())).url(),
            List.copyOf(members.values())));
  }

  public View.IndexPage filesOf(PackageEntry entry) {
    links.dependOn(PageKey.onContents(entry.name()));
    parts.crumbs.add(new View.Link("Source files", links.to(Urls.ALL_FILES)));
    parts.table(
        tables,
        "all-files",
        "Files",
        entry.sources().stream()
            .map(file -> row(file.file().title(), Urls.sourcePage(parts.index, file.file()), ""))
            .toList());
    return parts.listPage(title(entry), tables);
  }

  public View.IndexPage allFiles() {
    links.dependOn(PageKey.EVERYTHING);
    parts.crumbsTo("", null);
    // The project's own packages have no coordinates, and so come first.
    SortedMap<String, List<View.Row>> rows = new TreeMap<>();
    for (PackageEntry entry : parts.index.packages()) {
      int files = entry.sources().size();
      if (files > 0) {
        rows.computeIfAbsent(entry.dependency(), key -> new ArrayList<>())
            .add(
                row(title(entry), Urls.filesPage(entry), files == 1 ? "1 file" : files + " files"));
      }
    }
    rows.forEach(
        (coordinates, list) ->
            parts.table(
                tables,
                coordinates.isEmpty() ? "all-packages" : PageParts.dependencyId(coordinates),
                coordinates.isEmpty() ? "Packages" : coordinates,
                list));
    return parts.listPage("Source files", tables);
  }

  private View.Row row(String name, String page, String text) {
    return new View.Row(
        null,
        new CodeLine().dotted(name, links.to(page)).html(),
        List.of(),
        new CodeLine().text(text).html());
  }

  public static String title(PackageEntry entry) {
    return entry.module().isEmpty()
        ? entry.symbol().displayName()
        : entry.module() + "/" + entry.name();
  }
}
