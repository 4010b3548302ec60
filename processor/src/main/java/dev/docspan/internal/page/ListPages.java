package dev.docspan.internal.page;

import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Guides;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.Annotation;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.render.CodeLine;
import dev.docspan.internal.render.Html;
import dev.docspan.internal.render.Links;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/// Builds the pages that list something from all over the site, at javadoc's names.
public final class ListPages {
  public static final String ALL_GUIDES = "all-guides.html";
  public static final String ALL_TYPES = "allclasses-index.html";
  public static final String ALL_PACKAGES = "allpackages-index.html";
  public static final String DEPRECATED = "deprecated-list.html";
  public static final String UNSTABLE = "preview-list.html";
  public static final String CONSTANTS = "constant-values.html";
  public static final String ELEMENT_LIST = "element-list";

  private final PageParts parts;
  private final Links links;
  private final List<TypeEntry> types = new ArrayList<>();
  private final List<View.Table> tables = new ArrayList<>();

  public ListPages(PageParts parts) {
    this.parts = parts;
    this.links = parts.links;
    links.dependOn(PageKey.EVERYTHING);
    parts.crumbsTo("", null);
    parts.index.ownPackages().forEach(entry -> types.addAll(entry.shownTypes()));
    types.forEach(type -> parts.names.add(type.symbol()));
  }

  /// What `javadoc -link` reads to learn which packages a site has.
  public static String elementList(SiteIndex index) {
    StringBuilder list = new StringBuilder();
    String module = "";
    for (PackageEntry entry :
        index.ownPackages().stream()
            .sorted(Comparator.comparing(PackageEntry::folderModule))
            .toList()) {
      list.append(
              entry.folderModule().equals(module) ? "" : "module:" + entry.folderModule() + "\n")
          .append(entry.name().isEmpty() ? "unnamed package" : entry.name())
          .append('\n');
      module = entry.folderModule();
    }
    return list.toString();
  }

  public View.IndexPage allTypes() {
    parts.table(
        tables,
        "all-classes-table",
        "Types",
        types.stream().sorted(TypeEntry.BY_NAME).map(parts::row).toList());
    return parts.listPage("All types", tables);
  }

  public View.IndexPage allGuides() {
    parts.table(
        tables,
        "all-guides",
        "Guides",
        parts.index.guides().all().stream()
            .map(
                guide ->
                    parts.row(
                        new CodeLine()
                            .link(Guides.item(guide).title(), parts.links.to(Guides.page(guide)))
                            .html(),
                        guide))
            .toList());
    return parts.listPage("All guides", tables);
  }

  public View.IndexPage allPackages() {
    parts.table(
        tables,
        "all-packages",
        "Packages",
        parts.index.ownPackages().stream().map(parts::row).toList());
    return parts.listPage("All packages", tables);
  }

  public View.IndexPage deprecated() {
    Map<ItemKind, List<View.Row>> rows = new EnumMap<>(ItemKind.class);
    parts
        .index
        .modules()
        .forEach(module -> addIfDeprecated(rows, PageParts.documented(module), null));
    parts
        .index
        .ownPackages()
        .forEach(entry -> addIfDeprecated(rows, PageParts.documented(entry), null));
    for (TypeEntry type : types) {
      addIfDeprecated(rows, DocumentedItem.of(type), null);
      for (Member member : type.members().shown()) {
        addIfDeprecated(rows, DocumentedItem.of(member), () -> name(type, member));
      }
    }
    rows.forEach(
        (kind, list) ->
            parts.table(
                tables,
                kind == ItemKind.ANNOTATION
                    ? "annotation-interface"
                    : kind.noun().replace(' ', '-'),
                PageParts.capitalized(kind.noun()) + (kind == ItemKind.CLASS ? "es" : "s"),
                list));
    return parts.listPage("Deprecated", tables);
  }

  private void addIfDeprecated(
      Map<ItemKind, List<View.Row>> rows,
      @Nullable DocumentedItem documented,
      @Nullable Supplier<Html> name) {
    if (documented != null && documented.isDeprecated()) {
      List<View.Badge> badges = Badges.warnings(documented);
      badges.removeIf(badge -> badge.text().equals("deprecated"));
      rows.computeIfAbsent(documented.item().kind(), kind -> new ArrayList<>())
          .add(
              new View.Row(
                  null,
                  name != null ? name.get() : parts.signatures.name(documented.target()),
                  badges,
                  parts.docs(documented, 6).deprecationSummary()));
    }
  }

  /// The items that an annotation such as `@Beta` marks as open to change.
  public View.IndexPage unstable() {
    List<View.Row> rows = new ArrayList<>();
    for (PackageEntry entry : parts.index.ownPackages()) {
      addIfUnstable(rows, PageParts.documented(entry), () -> parts.signatures.name(entry.target()));
    }
    for (TypeEntry type : types) {
      addIfUnstable(rows, DocumentedItem.of(type), () -> parts.signatures.name(type.target()));
      for (Member member : type.members().shown()) {
        addIfUnstable(rows, DocumentedItem.of(member), () -> name(type, member));
      }
    }
    parts.table(tables, "all-unstable", "May change in a later release", rows);
    return parts.listPage("Unstable", tables);
  }

  private void addIfUnstable(
      List<View.Row> rows, @Nullable DocumentedItem documented, Supplier<Html> name) {
    if (documented != null && isUnstable(documented.item())) {
      rows.add(new View.Row(null, name.get(), Badges.warnings(documented), Html.EMPTY));
    }
  }

  private static boolean isUnstable(Item item) {
    for (Annotation annotation : item.declaration().annotations()) {
      if (Annotation.marksUnstable(annotation.symbol().simpleName())) {
        return true;
      }
    }
    return false;
  }

  public View.IndexPage constants() {
    Map<String, List<View.Row>> rows = new TreeMap<>();
    for (TypeEntry type : types) {
      for (Member member : type.members().shown()) {
        if (member.item() instanceof FieldItem field && field.constant() != null) {
          String id = type.symbol().qualifiedName() + "." + field.symbol().name();
          rows.computeIfAbsent(
                  new PackageSymbol(type.symbol().packageName()).displayName(),
                  name -> new ArrayList<>())
              .add(
                  new View.Row(
                      links.claim(id) ? id : null,
                      name(type, member),
                      List.of(),
                      new CodeLine().literal(field.constant()).html()));
        }
      }
    }
    rows.forEach((name, list) -> parts.table(tables, name.replace(' ', '-'), name, list));
    return parts.listPage("Constants", tables);
  }

  private Html name(TypeEntry type, Member member) {
    String name =
        parts.names.of(type.symbol())
            + (member.symbol().isConstructor() ? "" : "." + member.symbol().name());
    return parts.signatures.brief(
        member, name, links.to(type.page(), type.members().anchors(member.symbol()).get(0)), false);
  }
}
