package dev.docspan.internal.page;

import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.Annotation;
import dev.docspan.internal.model.Declaration;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.render.Html;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// The parts of a page that are about one item. They are the same whether or not the index has the
/// item's subtypes and callers.
public final class SingleItems {
  /// A declaration with its docs.
  public record Full(Html declaration, List<View.Badge> badges, View.Docs docs) {}

  private final PageParts parts;

  public SingleItems(PageParts parts) {
    this.parts = parts;
  }

  public Full of(TypeEntry type) {
    parts.names.add(type.item());
    type.members().shown().forEach(member -> parts.names.add(member.item()));
    return full(parts.signatures.type(type), DocumentedItem.of(type));
  }

  /// Null for a package that has no file of its own.
  public @Nullable Full of(PackageEntry entry) {
    DocumentedItem documented = PageParts.documented(entry);
    return documented == null
        ? null
        : full(parts.signatures.container(documented.item()), documented);
  }

  /// A member as `type` has it.
  public Full of(TypeEntry type, Member member) {
    parts.names.add(member.item());
    return new Full(
        declaration(member),
        Badges.all(DocumentedItem.of(member), null, parts.links),
        parts.docs(member).docs(new Relations(parts, type).above(member), null));
  }

  private Full full(Html declaration, DocumentedItem documented) {
    return new Full(
        declaration,
        Badges.all(documented, null, parts.links),
        parts.docs(documented, 2).docs(List.of(), null));
  }

  /// A member's declaration with only the annotations that a list must not leave out.
  public Html briefDeclaration(Member member) {
    Declaration declaration =
        member
            .item()
            .declaration()
            .withAnnotations(
                each -> each.allowsNull() || Annotation.marksUnstable(each.symbol().simpleName()));
    MemberItem item =
        member.item() instanceof FieldItem field
            ? new FieldItem(
                field.symbol(), declaration, field.type(), field.constant(), field.arguments())
            : ((MethodItem) member.item()).with(declaration);
    return declaration(new Member(member.owner(), item, member.substitution()));
  }

  private Html declaration(Member member) {
    return parts.signatures.member(
        member, member.owner().item().kind().isInterface(), parts.links.here(""));
  }

  /// The first sentence.
  public Html summary(DocumentedItem documented) {
    return parts.docs(documented, 6).summary();
  }

  /// A type's members under the titles of its page's sections.
  public Map<String, List<Member>> sections(TypeEntry type) {
    Map<MemberGroup, List<Member>> groups = new EnumMap<>(MemberGroup.class);
    for (Member member : type.members().shown()) {
      groups
          .computeIfAbsent(
              MemberGroup.of(member.item(), type.item(), builder -> false),
              group -> new ArrayList<>())
          .add(member);
    }
    Map<String, List<Member>> sections = new LinkedHashMap<>();
    groups.forEach((group, members) -> sections.put(group.title, group.sorted(members)));
    return sections;
  }
}
