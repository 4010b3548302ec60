package dev.docspan.internal.page;

import dev.docspan.internal.config.Group;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.Artifacts;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Guides;
import dev.docspan.internal.index.MainTypes;
import dev.docspan.internal.index.ModuleEntry;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.Artifact;
import dev.docspan.internal.render.CodeLine;
import dev.docspan.internal.render.Headings;
import dev.docspan.internal.render.Links;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/// Builds the overview: what the library is, how to get it, where to start, and all its packages.
public final class FrontPage {
  private final PageParts parts;
  private final Links links;
  private final SiteIndex index;
  private final List<Group> groups;
  private final List<View.Table> tables = new ArrayList<>();

  public FrontPage(PageParts parts) {
    this.parts = parts;
    this.links = parts.links;
    this.index = parts.index;
    this.groups = index.options().groups();
  }

  /// `text` is the overview, or the guide that stands in its place.
  public View.IndexPage build(@Nullable DocumentedItem text) {
    links.dependOn(PageKey.EVERYTHING);
    mainTypes();
    modules();
    packages();
    index
        .dependencies()
        .forEach(
            (coordinates, packages) ->
                parts.table(
                    tables, PageParts.dependencyId(coordinates), coordinates, rows(packages)));
    parts.addPackagesMenu();
    boolean titled =
        text != null
            && Guides.item(text).symbol().isGuide()
            && !Guides.item(text).title().equals("index");
    return parts
        .indexPage(
            parts.titleOf(
                text != null && titled ? Guides.item(text).title() : parts.siteTitle(), text),
            text != null && titled ? ContainerPages.docsId(text) : "overview-description",
            text,
            tables)
        .with(about(Artifacts.of(index).whole()));
  }

  private void mainTypes() {
    List<TypeEntry> types = MainTypes.of(index);
    types.forEach(type -> parts.names.add(type.symbol()));
    parts.table(tables, "main-types", "Main types", types.stream().map(parts::row).toList());
  }

  private void modules() {
    Collection<ModuleEntry> all = index.modules();
    Function<ModuleEntry, View.Row> row =
        module ->
            parts.row(
                new CodeLine().dotted(module.name(), links.to(module.page())).html(),
                PageParts.documented(module));
    List<ModuleEntry> left = new ArrayList<>(all);
    for (String title : groupTitles()) {
      List<ModuleEntry> some = left.stream().filter(each -> title.equals(groupOf(each))).toList();
      left.removeAll(some);
      boolean twice = index.ownPackages().stream().anyMatch(home -> title.equals(groupOf(home)));
      parts.table(
          tables,
          "modules-" + Headings.id(title),
          twice ? title + ": modules" : title,
          some.stream().map(row).toList());
    }
    parts.table(
        tables,
        "all-modules",
        left.size() < all.size() ? "Other modules" : "Modules",
        left.stream().map(row).toList());
  }

  /// Adds a table for each heading of the `group` option, for each artifact, and for the rest.
  private void packages() {
    int first = tables.size();
    List<PackageEntry> all = index.ownPackages();
    for (String title : groupTitles()) {
      parts.table(
          tables,
          "packages-" + Headings.id(title),
          title,
          rows(all.stream().filter(entry -> title.equals(groupOf(entry))).toList()));
    }
    List<PackageEntry> left = new ArrayList<>(all);
    left.removeIf(entry -> groupOf(entry) != null);
    Artifacts.of(index)
        .packages()
        .forEach(
            (artifact, packages) -> {
              tables.add(
                  new View.Table(
                      links.unique(PageParts.artifactId(artifact), "-"),
                      artifact.name(),
                      rows(packages.stream().filter(entry -> groupOf(entry) == null).toList()),
                      aboutPart(artifact),
                      List.of()));
              left.removeAll(packages);
            });
    parts.table(
        tables,
        "all-packages",
        left.size() < all.size() ? "Other packages" : "Packages",
        rows(left));
    if (tables.size() > first) {
      // The second is javadoc's name for the list.
      List<String> aliases = new ArrayList<>(List.of("all-packages", "all-packages-table"));
      aliases.removeIf(id -> !links.claim(id));
      tables.set(first, tables.get(first).with(aliases));
    }
  }

  private List<View.Row> rows(List<PackageEntry> packages) {
    return packages.stream().map(parts::row).toList();
  }

  private List<String> groupTitles() {
    return groups.stream().map(Group::title).distinct().toList();
  }

  private @Nullable String groupOf(PackageEntry entry) {
    return Group.titleOf(groups, entry.name());
  }

  /// One module is the whole site, so a pattern that fits its name is meant for its packages. So is
  /// one that names a single package.
  private @Nullable String groupOf(ModuleEntry module) {
    boolean forPackages =
        index.modules().size() == 1
            || (index.packageNamed(module.name(), "") != null
                && Group.namesExactly(groups, module.name()));
    return forPackages ? null : Group.titleOf(groups, module.name());
  }

  /// The projects of a build often share one description, which then stands only at the top.
  private View.About aboutPart(Artifact artifact) {
    boolean said = artifact.description().equals(Artifacts.of(index).whole().description());
    return about(said ? new Artifact(artifact.coordinates(), "") : artifact);
  }

  private static View.About about(Artifact artifact) {
    return new View.About(
        artifact.description(),
        artifact.coordinates(),
        artifact.isKnown()
            ? List.of(
                new View.Lines("Maven", forMaven(artifact)),
                new View.Lines("Gradle", forGradle(artifact)))
            : List.of());
  }

  private static String forMaven(Artifact artifact) {
    return "<dependency>\n"
        + element("groupId", artifact.group())
        + element("artifactId", artifact.name())
        + element("version", artifact.version())
        + "</dependency>";
  }

  private static String element(String name, String text) {
    return "  <"
        + name
        + ">"
        + text.replace("&", "&amp;").replace("<", "&lt;")
        + "</"
        + name
        + ">\n";
  }

  /// Kotlin and Groovy read this line alike.
  private static String forGradle(Artifact artifact) {
    return "implementation(\"" + artifact.coordinates().replaceAll("[\"$\\\\]", "\\\\$0") + "\")";
  }
}
