package dev.docspan.internal.page;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.Members;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.index.history.History;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.page.signature.HoverNames;
import dev.docspan.internal.page.signature.Signatures;
import dev.docspan.internal.render.Href;
import dev.docspan.internal.render.Html;
import dev.docspan.internal.render.Links;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// Builds the page of a class, interface, enum, record or annotation interface.
public final class TypePage {
  private final PageParts parts;
  private final Links links;
  private final Signatures signatures;
  private final TypeEntry type;
  private final DocumentedItem documented;
  private final Members members;
  private final Relations relations;
  private final HoverNames hoverNames;
  private final List<View.Table> nestedTable = new ArrayList<>();
  private final List<View.Summary> summary = new ArrayList<>();
  private final List<String> formerIds = new ArrayList<>();
  private final List<View.Row> performance = new ArrayList<>();
  private final List<View.Section> sections = new ArrayList<>();

  public TypePage(PageParts parts, TypeEntry type) {
    this.parts = parts;
    this.links = parts.links;
    this.signatures = parts.signatures;
    this.type = type;
    this.documented = DocumentedItem.of(type);
    this.members = type.members();
    this.hoverNames = new HoverNames(type);
    this.relations = new Relations(parts, type);
  }

  public View.TypePage build() {
    links.dependOn(PageKey.onFile(type.file().file()));
    parts.names.add(type.item());
    Map<MemberGroup, List<Member>> groups = new EnumMap<>(MemberGroup.class);
    for (Member member : members.shown()) {
      parts.names.add(member.item());
      // Reserve the members' anchors before an id in a comment can take them.
      members.anchors(member.symbol()).forEach(links::claim);
      groups
          .computeIfAbsent(
              MemberGroup.of(member.item(), type.item(), this::builds), group -> new ArrayList<>())
          .add(member);
    }
    List.of("class-description", "member-summary", "inherited-members").forEach(links::claim);
    View.Docs docs = parts.docs(documented, 2).docs(List.of(), new History.Entry(type, null));
    nestedTypes();
    // javadoc has one section of methods. Its anchor goes to one group here, so links to it work.
    MemberGroup methods =
        groups.containsKey(MemberGroup.METHODS)
            ? MemberGroup.METHODS
            : groups.keySet().stream().filter(MemberGroup::holdsMethods).findFirst().orElse(null);
    groups.forEach(
        (group, list) ->
            section(group, group == methods ? MemberGroup.METHODS.id : group.id, list));
    // An earlier release may have had a builder's factory under this heading.
    if (!groups.containsKey(MemberGroup.STATIC_METHODS)
        && groups.containsKey(MemberGroup.FACTORIES)) {
      Stream.of("static-method-summary", "static-method-detail")
          .filter(links::claim)
          .forEach(formerIds::add);
    }
    List<View.Table> costs = new ArrayList<>();
    parts.table(costs, "performance-summary", "Performance", performance);
    List<View.Inherited> inherited = relations.inherited();
    List<View.Relatives> relatives = relations.relatives();
    navigation(inherited, relatives);
    return new View.TypePage(
        parts.layout(type.symbol().name(), documented),
        heading(),
        relations.family(relatives),
        docs,
        nestedTable,
        summary,
        costs,
        sections,
        inherited,
        relatives,
        formerIds);
  }

  private View.Heading heading() {
    TypeEntry outer = type.enclosing();
    DocumentedItem parent =
        outer != null ? DocumentedItem.of(outer) : PageParts.documented(type.home());
    return new View.Heading(
        PageParts.capitalized(type.item().kind().noun()),
        type.symbol().name(),
        badges(documented, parent, null),
        parts.source(type.target()),
        signatures.type(type),
        parts.index.options().isOn(Option.SOURCE) ? links.to(UsePage.path(type)).url() : null,
        type.symbol().packageName().isEmpty() ? null : type.symbol().qualifiedName());
  }

  private void navigation(List<View.Inherited> inherited, List<View.Relatives> relatives) {
    PackageEntry home = requireNonNull(type.home());
    parts.crumbsTo(home.module(), home);
    parts.showArtifact(type.file());
    parts.folder = home.folder();
    int depth = parts.crumbs.size();
    for (TypeEntry outer = type.enclosing(); outer != null; outer = outer.enclosing()) {
      parts.crumbs.add(depth, new View.Link(outer.symbol().simpleName(), links.to(outer.page())));
    }
    List<View.Link> contents = parts.headings();
    if (!summary.isEmpty() || !nestedTable.isEmpty()) {
      contents.add(new View.Link("Summary", links.here("member-summary")));
    }
    if (!inherited.isEmpty()) {
      contents.add(new View.Link("Inherited members", links.here("inherited-members")));
    }
    relatives.forEach(group -> contents.add(new View.Link(group.title(), links.here(group.id()))));
    parts.menus.add(
        0, new View.Menu(type.symbol().name(), links.here("main-content").url(), contents));
    parts.menus.add(
        new View.Menu(
            "Package",
            null,
            List.of(new View.Link(home.symbol().displayName(), links.to(home.page()))),
            true));
  }

  private void nestedTypes() {
    List<TypeEntry> nested = new ArrayList<>();
    for (Item item : type.file().items()) {
      TypeEntry entry =
          item instanceof TypeItem inner && type.symbol().equals(inner.symbol().enclosing())
              ? parts.index.type(inner.symbol(), type.target().module())
              : null;
      if (entry != null && entry.shown()) {
        nested.add(entry);
      }
    }
    nested.addAll(relations.nestedInUndocumented());
    nested.sort(TypeEntry.BY_NAME);
    parts.table(
        nestedTable,
        "nested-class-summary",
        "Nested types",
        nested.stream()
            .map(
                entry ->
                    parts.row(
                        signatures.link(entry.symbol().simpleName(), entry.target()),
                        DocumentedItem.of(entry)))
            .toList());
  }

  private void section(MemberGroup group, String id, List<Member> list) {
    List<View.Detail> details = new ArrayList<>();
    Map<String, List<Member>> overloads = new LinkedHashMap<>();
    for (Member member : group.sorted(list)) {
      details.add(detail(member));
      overloads
          .computeIfAbsent(
              group == MemberGroup.CONSTRUCTORS
                  ? member.symbol().signature()
                  : member.symbol().name(),
              name -> new ArrayList<>())
          .add(member);
    }
    List<View.Link> menu = new ArrayList<>();
    for (List<Member> same : overloads.values()) {

      if (group != MemberGroup.CONSTRUCTORS || menu.isEmpty()) {
        menu.add(new View.Link(same.get(0).symbol().simpleName(), self(same.get(0))));
      }
    }
    summary.add(
        new MemberSummary(parts, this::self).of(id + "-summary", group.title, overloads.values()));
    String anchor = links.unique(id + "-detail", "-");
    sections.add(
        new View.Section(
            anchor,
            group.title,
            group == MemberGroup.ABSTRACT_METHODS && canBeImplemented()
                ? "you must implement these"
                : null,
            details));
    parts.menus.add(new View.Menu(group.title, links.here(anchor).url(), menu));
  }

  /// Whether a type is a builder of this one: it is called so, or has a `build()` that returns it.
  private boolean builds(TypeRef.Named candidate) {
    TypeEntry builder = links.type(candidate.target());
    MemberItem build =
        builder == null ? null : builder.declared(new MemberSymbol(builder.symbol(), "build", ""));
    return candidate.symbol().name().equals(type.symbol().name() + ".Builder")
        || candidate.symbol().simpleName().equals(type.symbol().simpleName() + "Builder")
        || (build instanceof MethodItem method
            && method.returns() instanceof TypeRef.Named built
            && built.symbol().equals(type.symbol()));
  }

  private boolean canBeImplemented() {
    TypeItem item = type.item();
    return !item.is(Modifier.SEALED)
        && (item.kind() == ItemKind.INTERFACE
            || members.shown().stream().anyMatch(member -> member.symbol().isConstructor()));
  }

  private View.Detail detail(Member member) {
    List<String> anchors = members.anchors(member.symbol());
    DocumentedItem documentedMember = DocumentedItem.of(member);
    List<View.Notes> more = new ArrayList<>(relations.of(member));
    if (!parts.draft) {
      more.addAll(UsageExamples.of(member, links));
    }
    ItemDocs docs = parts.docs(member);
    Html cost = docs.performance();
    if (cost != null) {
      performance.add(
          new View.Row(
              null,
              signatures.brief(member, member.symbol().simpleName(), self(member), false),
              List.of(),
              cost));
    }
    return new View.Detail(
        anchors.get(0),
        anchors.subList(1, anchors.size()),
        hoverNames.of(member, anchors.get(0)),
        signatures.member(member, type.item().kind().isInterface(), self(member)),
        badges(documentedMember, documented, member),
        parts.source(member.target()),
        docs.docs(more, new History.Entry(type, member)));
  }

  private List<View.Badge> badges(
      DocumentedItem item, @Nullable DocumentedItem parent, @Nullable Member member) {
    List<View.Badge> badges = Badges.all(item, parent, links);
    badges.addAll(
        Badges.computedSince(
            item, History.of(parts.index).ownSince(new History.Entry(type, member))));
    if (member == null) {
      badges.addAll(0, Badges.nullness(type, parts.index));
    }
    return badges;
  }

  private Href self(Member member) {
    return links.here(members.anchors(member.symbol()).get(0));
  }
}
