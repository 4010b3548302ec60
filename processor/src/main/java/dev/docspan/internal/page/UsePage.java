package dev.docspan.internal.page;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.index.usage.Usages;
import dev.docspan.internal.index.usage.Use;
import dev.docspan.internal.model.FileNames;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.render.CodeLine;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.urls.Urls;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/// Builds the plain list of what uses a type or its members, at javadoc's `class-use` URL.
public final class UsePage {
  private UsePage() {}

  public static String path(TypeEntry type) {
    return requireNonNull(type.home()).folder()
        + "class-use/"
        + FileNames.fit(type.symbol().name())
        + ".html";
  }

  public static View.IndexPage build(PageParts parts, TypeEntry type) {
    Links links = parts.links;
    links.dependOn(PageKey.onUses(type.symbol()));
    SortedMap<InputFile, SortedSet<String>> places = new TreeMap<>();
    for (List<Use> uses : Usages.of(parts.index).near(type.symbol()).values()) {
      for (Use use : type.symbol().equals(uses.get(0).target().type()) ? uses : List.<Use>of()) {
        if (type.equals(links.type(use.target()))) {
          SortedSet<String> names =
              places.computeIfAbsent(use.file().file(), file -> new TreeSet<>());
          use.places().forEach(place -> names.add(name(place)));
        }
      }
    }
    Map<String, List<View.Row>> rows = new LinkedHashMap<>();
    places.forEach(
        (file, names) ->
            rows.computeIfAbsent(
                    new PackageSymbol(file.packageName()).displayName(), name -> new ArrayList<>())
                .add(
                    new View.Row(
                        null,
                        new CodeLine()
                            .link(file.name(), links.to(Urls.sourcePage(parts.index, file)))
                            .html(),
                        List.of(),
                        new CodeLine().text(String.join(", ", names)).html())));
    List<View.Table> tables = new ArrayList<>();
    rows.forEach((name, list) -> parts.table(tables, name.replace(' ', '-'), name, list));
    parts.crumbsTo(type.target().module(), type.home());
    parts.crumbs.add(new View.Link(type.symbol().name(), links.to(type.page())));
    return parts.listPage(type.symbol().name() + ": uses", tables);
  }

  /// A member's name relative to its top-level type, which the file's name already shows.
  private static String name(Symbol place) {
    return place instanceof MemberSymbol member
        ? (member.owner().enclosing() == null || member.isConstructor()
                ? ""
                : member.owner().simpleName() + ".")
            + member.simpleName()
            + (member.parameters() == null ? "" : "()")
        : place.displayName();
  }
}
