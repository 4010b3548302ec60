package dev.docspan.internal.page;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.Ancestor;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.page.signature.Signatures;
import dev.docspan.internal.render.CodeLine;
import dev.docspan.internal.render.Href;
import dev.docspan.internal.render.Html;
import dev.docspan.internal.render.Links;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// What a type's page says about other types: supertypes, subtypes, inheritance and overriding.
final class Relations {
  private static final int FOLD_OVERRIDERS = 8;
  private static final int FOLD_MEMBERS = 40;

  private final PageParts parts;
  private final Links links;
  private final Signatures signatures;
  private final TypeEntry type;
  private final List<Ancestor> supertypes = new ArrayList<>();
  private final List<TypeEntry> subtypes = new ArrayList<>();

  Relations(PageParts parts, TypeEntry type) {
    this.parts = parts;
    this.links = parts.links;
    this.signatures = parts.signatures;
    this.type = type;
    for (Ancestor ancestor : type.ancestors()) {
      links.dependOn(PageKey.onType(ancestor.entry().symbol()));
      // Object is a supertype of every interface, but readers do not expect it listed.
      if (!ancestor.entry().isUndocumented()
          && (ancestor.entry().item().kind().isInterface() || !type.item().kind().isInterface())) {
        supertypes.add(ancestor);
        parts.names.add(ancestor.type());
      }
    }
    links.dependOn(PageKey.onType(type.symbol()));
    for (TypeEntry subtype : type.descendants()) {
      if (subtype.shown()
          && (type.item().kind().isInterface() || !subtype.item().kind().isInterface())) {
        subtypes.add(subtype);
        parts.names.add(subtype.symbol());
      }
    }
  }

  /// What a member overrides, and what overrides it.
  List<View.Notes> of(Member member) {
    if (!(member.item() instanceof MethodItem) || member.item().is(Modifier.STATIC)) {
      return List.of();
    }
    List<View.Note> overriders = new ArrayList<>();
    for (TypeEntry subtype : subtypes) {
      Member below = subtype.members().overrider(member.symbol());
      List<String> anchors =
          below == null || below.symbol().equals(member.symbol())
              ? List.of()
              : subtype.members().anchors(below.symbol());
      if (below != null && !anchors.isEmpty()) {
        overriders.add(note(subtype, below, links.to(subtype.page(), anchors.get(0))));
      }
    }
    List<View.Notes> notes = above(member);
    if (!overriders.isEmpty()) {
      notes.add(
          new View.Notes(
              "Overridden by", overriders.size() > FOLD_OVERRIDERS ? "many" : "names", overriders));
    }
    return notes;
  }

  /// What a member overrides.
  List<View.Notes> above(Member member) {
    List<View.Note> overrides = new ArrayList<>();
    List<View.Note> fulfils = new ArrayList<>();
    for (Member above : type.members().overridden(member.symbol())) {
      if (!above.owner().isUndocumented()) {
        (above.item().is(Modifier.ABSTRACT) && !member.item().is(Modifier.ABSTRACT)
                ? fulfils
                : overrides)
            .add(note(above.owner(), above, links.best(above.target())));
      }
    }
    List<View.Notes> notes = new ArrayList<>();
    if (!overrides.isEmpty()) {
      notes.add(new View.Notes("Overrides", "names", overrides));
    }
    if (!fulfils.isEmpty()) {
      notes.add(new View.Notes("Implements", "names", fulfils));
    }
    return notes;
  }

  private View.Note note(TypeEntry owner, Member method, @Nullable Href href) {
    return new View.Note(
        new CodeLine()
            .code(parts.names.of(owner.symbol()) + "." + method.symbol().name(), href)
            .html());
  }

  /// The member types that come from supertypes which have no page. Their names lead to source.
  List<TypeEntry> nestedInUndocumented() {
    List<TypeEntry> found = new ArrayList<>();
    for (Ancestor ancestor : type.ancestors()) {
      for (Target nested :
          ancestor.entry().isUndocumented() ? inheritedTypes(ancestor) : List.<Target>of()) {
        TypeEntry entry = links.type(nested);
        if (entry != null && parts.index.admits(entry.item(), entry.file())) {
          found.add(entry);
        }
      }
    }
    return found;
  }

  /// A supertype's member types, less those that a nearer one of the same name hides.
  private List<Target> inheritedTypes(Ancestor from) {
    if (from.entry().item().nested().isEmpty()) {
      return List.of();
    }
    List<Target> nearer = new ArrayList<>(type.item().nested());
    type.ancestors()
        .subList(0, type.ancestors().indexOf(from))
        .forEach(ancestor -> nearer.addAll(ancestor.entry().item().nested()));
    List<String> taken = Lists.transform(nearer, Relations::simpleName);
    return from.entry().item().nested().stream()
        .filter(nested -> !taken.contains(simpleName(nested)))
        .sorted(Comparator.comparing(Relations::simpleName))
        .toList();
  }

  private static String simpleName(Target type) {
    return requireNonNull(type.type()).simpleName();
  }

  List<View.Inherited> inherited() {
    List<View.Inherited> groups = new ArrayList<>();
    for (Ancestor ancestor : supertypes) {
      List<Html> entries = new ArrayList<>();
      for (Target nested : inheritedTypes(ancestor)) {
        boolean documented =
            ancestor.entry().isOutside() ? nested.docPath() != null : links.docs(nested) != null;
        if (documented) {
          entries.add(signatures.name(nested));
        }
      }
      List<Member> members = new ArrayList<>(type.members().inheritedFrom(ancestor));
      // Sort, because the order of an outline's members depends on its class file.
      members.sort(
          (a, b) ->
              a.item().kind().isVariable() != b.item().kind().isVariable()
                  ? (a.item().kind().isVariable() ? -1 : 1)
                  : a.symbol().signature().compareTo(b.symbol().signature()));
      Map<MemberItem, Html> known = InheritedLines.of(parts, type, ancestor);
      for (Member member : members) {
        entries.add(
            known.computeIfAbsent(
                member.item(),
                item ->
                    signatures.brief(
                        member, member.symbol().name(), links.best(member.target()), true)));
      }
      if (!entries.isEmpty()) {
        groups.add(
            new View.Inherited(
                links.unique(
                    "methods-inherited-from-class-" + ancestor.entry().symbol().qualifiedName(),
                    "-"),
                signatures.use(ancestor.type()),
                entries.size() <= FOLD_MEMBERS
                    && !ancestor.entry().symbol().equals(TypeSymbol.OBJECT),
                entries));
      }
    }
    return groups;
  }

  List<View.Relatives> relatives() {
    List<View.Relative> classes = new ArrayList<>();
    List<View.Relative> interfaces = new ArrayList<>();
    for (Ancestor ancestor : supertypes) {
      (ancestor.entry().item().kind().isInterface() ? interfaces : classes)
          .add(
              new View.Relative(
                  signatures.use(ancestor.type()), parts.source(ancestor.entry().target())));
    }
    List<View.Relative> subinterfaces = new ArrayList<>();
    List<View.Relative> direct = new ArrayList<>();
    List<View.Relative> indirect = new ArrayList<>();
    for (TypeEntry subtype : subtypes) {
      (!isDirect(subtype) ? indirect : subtype.item().kind().isInterface() ? subinterfaces : direct)
          .add(new View.Relative(signatures.brief(subtype), parts.source(subtype.target())));
    }
    List<View.Relatives> groups = new ArrayList<>();
    add(groups, "Superclasses", "all-superclasses", classes);
    add(
        groups,
        type.item().kind().isInterface() ? "Superinterfaces" : "Implemented interfaces",
        "all-interfaces",
        interfaces);
    add(groups, "Subinterfaces", "direct-subinterfaces", subinterfaces);
    add(
        groups,
        type.item().kind().isInterface() ? "Implementors" : "Subclasses",
        "direct-subtypes",
        direct);
    add(groups, "Indirect subtypes", "indirect-subtypes", indirect);
    return groups;
  }

  private boolean isDirect(TypeEntry subtype) {
    return subtype.ancestors().stream()
        .anyMatch(ancestor -> ancestor.direct() && ancestor.entry().symbol().equals(type.symbol()));
  }

  /// The diagram of the nearest of the `lists` that [#relatives()] has made.
  View.@Nullable Family family(List<View.Relatives> lists) {
    return FamilyDiagram.of(
        relative(type),
        Signatures.writtenSupertypes(type).stream().map(above -> relative(above.entry())).toList(),
        first(lists, "all-interfaces"),
        subtypes.stream()
            .filter(this::isDirect)
            // As in the lists, the interfaces come first.
            .sorted(Comparator.comparing(below -> !below.item().kind().isInterface()))
            .map(this::relative)
            .toList(),
        first(lists, "direct-"));
  }

  private FamilyDiagram.Relative relative(TypeEntry entry) {
    return new FamilyDiagram.Relative(
        parts.names.of(entry.symbol()),
        links.best(entry.target()),
        entry.item().kind().isInterface() ? "interface" : "class");
  }

  private @Nullable Href first(List<View.Relatives> lists, String idStart) {
    return lists.stream()
        .filter(list -> list.id().startsWith(idStart))
        .findFirst()
        .map(list -> links.here(list.id()))
        .orElse(null);
  }

  private void add(
      List<View.Relatives> groups, String title, String id, List<View.Relative> types) {
    if (!types.isEmpty()) {
      groups.add(new View.Relatives(links.unique(id, "-"), title, types));
    }
  }
}
