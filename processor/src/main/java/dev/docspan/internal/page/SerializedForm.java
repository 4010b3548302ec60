package dev.docspan.internal.page;

import com.google.common.collect.Iterables;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.DocumentedItem;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.Substitution;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.index.inheritance.DocPart;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.BlockTag;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.page.signature.Contracts;
import dev.docspan.internal.render.CodeLine;
import dev.docspan.internal.render.CommentRenderer;
import dev.docspan.internal.render.Html;
import dev.docspan.internal.render.Links;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// Builds the page of what each serializable class writes to a stream.
public final class SerializedForm {
  public static final String PATH = "serialized-form.html";

  private static final TypeSymbol SERIALIZABLE = new TypeSymbol("java.io", "Serializable");
  private static final TypeSymbol EXTERNALIZABLE = new TypeSymbol("java.io", "Externalizable");
  private static final Set<String> METHODS =
      Set.of(
          "readExternal(java.io.ObjectInput)",
          "readObject(java.io.ObjectInputStream)",
          "readObjectNoData()",
          "readResolve()",
          "writeExternal(java.io.ObjectOutput)",
          "writeObject(java.io.ObjectOutputStream)",
          "writeReplace()");

  // An em space, which a browser does not collapse.
  private static final String INDENT = Character.toString(0x2003);

  private final PageParts parts;
  private final Links links;

  public SerializedForm(PageParts parts) {
    this.parts = parts;
    this.links = parts.links;
  }

  public View.IndexPage build() {
    links.dependOn(PageKey.HIERARCHY);
    links.dependOn(PageKey.onTag("serial"));
    parts.crumbsTo("", null);
    List<View.Table> tables = new ArrayList<>();
    for (PackageEntry entry : parts.index.ownPackages()) {
      List<View.Row> rows = new ArrayList<>();
      entry.types().stream()
          .filter(type -> isListed(type, entry))
          .forEach(type -> addRows(type, rows));
      String name = entry.symbol().displayName();
      parts.table(tables, name.replace(' ', '-'), name, rows);
    }
    return parts.listPage("Serialized form", tables);
  }

  private static boolean is(TypeEntry type, TypeSymbol supertype) {
    return type.ancestors().stream().anyMatch(above -> above.entry().symbol().equals(supertype));
  }

  /// A class's `@serial include` or `@serial exclude` decides; else its package's; else whether it
  /// has a page, or would have one but for the type around it.
  private boolean isListed(TypeEntry type, PackageEntry home) {
    ItemKind kind = type.item().kind();
    if ((kind != ItemKind.CLASS && kind != ItemKind.RECORD)
        || !type.file().isApi()
        || !is(type, SERIALIZABLE)) {
      return false;
    }
    String choice = choice(DocumentedItem.of(type));
    choice = choice.isEmpty() ? choice(PageParts.documented(home)) : choice;
    boolean included =
        (choice.equals("include")
                || (choice.isEmpty()
                    && Access.PROTECTED.admits(type.item())
                    && !isInHidden(type)
                    && !type.shown()
                    && !type.isApi()))
            && parts.index.options().isOn(Option.SOURCE)
            && !type.hides(type.item());
    return included || (type.shown() && !choice.equals("exclude"));
  }

  private static boolean isInHidden(TypeEntry type) {
    TypeEntry outer = type.enclosing();
    return outer != null && (outer.hides(outer.item()) || isInHidden(outer));
  }

  private static String choice(@Nullable DocumentedItem item) {
    return (item == null ? List.<BlockTag>of() : item.tags("serial"))
        .stream()
            // As in javadoc, a bare `@serial` includes.
            .map(
                tag ->
                    Node.words(tag.content(), Reference::text).startsWith("exclude")
                        ? "exclude"
                        : "include")
            .findFirst()
            .orElse("");
  }

  private void addRows(TypeEntry type, List<View.Row> rows) {
    links.type(type.target());
    // Without source pages, the store keeps no private member.
    List<MemberItem> members =
        parts.index.options().isOn(Option.SOURCE) ? type.item().members() : List.of();
    CodeLine version = new CodeLine();
    version.styled("declared", () -> version.text(Contracts.of(type, parts.names)));
    MemberItem declaredFields = null;
    for (MemberItem member : members) {
      if (member instanceof FieldItem field
          && field.symbol().name().equals("serialVersionUID")
          && field.constant() != null) {
        version.text("serialVersionUID ").literal(field.constant());
      } else if (member.symbol().name().equals("serialPersistentFields")) {
        declaredFields = member;
      }
    }
    String id = type.symbol().qualifiedName();
    rows.add(
        new View.Row(
            links.claim(id) ? id : null,
            parts.signatures.link(type.symbol().name(), type.target()),
            Badges.warnings(DocumentedItem.of(type)),
            version.html()));
    for (MemberItem item : members) {
      Member member = new Member(type, item, Substitution.NONE);
      boolean written =
          declaredFields == null
              && !is(type, EXTERNALIZABLE)
              && item instanceof FieldItem
              && !item.is(Modifier.STATIC)
              && !item.is(Modifier.TRANSIENT);
      if (!type.hides(item)
          && (written
              || item.equals(declaredFields)
              || METHODS.contains(item.symbol().signature()))) {
        rows.add(row(member));
      }
    }
  }

  /// A member with all of its docs. That of `serialPersistentFields` lists the fields.
  private View.Row row(Member member) {
    DocumentedItem documented = DocumentedItem.of(member);
    int component =
        Iterables.indexOf(
            member.owner().item().components(),
            each -> each.name().equals(member.symbol().signature()));
    CodeLine declaration = new CodeLine();
    Html text =
        member.item() instanceof MethodItem
            ? declaration
                .styled("declared", () -> declaration.text(Contracts.of(member, parts.names)))
                .html()
            : component < 0
                ? Html.EMPTY
                : DocPart.parameter(component).writtenOn(DocumentedItem.of(member.owner())).stream()
                    .findFirst()
                    .map(new CommentRenderer(links, 6)::line)
                    .orElse(new CodeLine().text("The record's component of this name.").html());
    Html name =
        member.item() instanceof FieldItem field
            ? Html.join(
                " ",
                List.of(
                    parts.signatures.use(field.type()),
                    new CodeLine().text(field.symbol().name()).html()))
            : parts.signatures.brief(member, member.symbol().name(), null, false);
    return new View.Row(
        null,
        Html.join(INDENT, List.of(Html.EMPTY, name)),
        Badges.all(documented, null, links),
        text,
        parts.docs(documented, 6).docs(List.of(), null));
  }
}
