package dev.docspan.internal.page.signature;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import dev.docspan.internal.index.Ancestor;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.Substitution;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.Annotation;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.Parameter;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.render.CodeLine;
import dev.docspan.internal.render.Href;
import dev.docspan.internal.render.Html;
import dev.docspan.internal.render.Links;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// Writes declarations as one would in Java, with every type a link.
public final class Signatures {
  private static final int WIDTH = 88;
  // How a method is implemented is no part of its contract.
  private static final Set<Modifier> UNSHOWN =
      EnumSet.of(Modifier.SYNCHRONIZED, Modifier.NATIVE, Modifier.STRICTFP);

  private final Links links;
  private final TypeNames names;

  public Signatures(Links links, TypeNames names) {
    this.links = links;
    this.names = names;
  }

  public Html type(TypeEntry entry) {
    TypeItem type = entry.item();
    TypeWriter oneLine = typeHead(type, false);
    TypeWriter out =
        oneLine.line.width() > WIDTH && !type.components().isEmpty()
            ? typeHead(type, true)
            : oneLine;
    supertypes(out, entry);
    List<TypeRef.Named> permitted =
        type.permitted().stream()
            .filter(named -> links.docs(named.target()) != null || isMissing(named))
            .toList();
    clause(out, "permits", permitted);
    if (permitted.size() < type.permitted().size()) {
      out.line
          .text(permitted.isEmpty() ? "\n    " : " ")
          .styled("at", () -> out.line.text("// permits types that are not part of the API"));
    }
    return out.line.html();
  }

  /// The supertypes that a declaration names, without the implied ones such as `Object`.
  public static List<Ancestor> writtenSupertypes(TypeEntry entry) {
    ItemKind kind = entry.item().kind();
    return entry.shownSupertypes().stream()
        .filter(
            above ->
                above.entry().item().kind().isInterface()
                    ? kind != ItemKind.ANNOTATION
                    : kind == ItemKind.CLASS && !above.type().symbol().equals(TypeSymbol.OBJECT))
        .toList();
  }

  static void supertypes(TypeWriter out, TypeEntry entry) {
    List<TypeRef.Named> classes = new ArrayList<>();
    List<TypeRef.Named> interfaces = new ArrayList<>();
    for (Ancestor ancestor : writtenSupertypes(entry)) {
      (ancestor.entry().item().kind().isInterface() ? interfaces : classes).add(ancestor.type());
    }
    clause(out, "extends", classes);
    clause(out, entry.item().kind().isInterface() ? "extends" : "implements", interfaces);
  }

  private boolean isMissing(TypeRef.Named type) {
    return type.target().mayBeMissing() && links.index().type(type.symbol(), "") == null;
  }

  private TypeWriter typeHead(TypeItem type, boolean wrap) {
    TypeWriter out = new TypeWriter(links, names);
    out.annotations(type.declaration().annotations(), "\n");
    typeKeywords(out, type);
    out.line.styled("name", () -> out.line.text(type.symbol().simpleName()));
    out.typeParameters(type.typeParameters(), Substitution.NONE);
    if (type.kind() == ItemKind.RECORD) {
      parameters(out, type.components(), Substitution.NONE, wrap);
    }
    return out;
  }

  /// The modifiers that the kind does not imply, and the kind.
  static void typeKeywords(TypeWriter out, TypeItem type) {
    modifiers(
        out,
        type,
        modifier ->
            type.kind() == ItemKind.CLASS
                || (type.kind() == ItemKind.ENUM
                    ? modifier.compareTo(Modifier.PRIVATE) <= 0
                    : modifier != Modifier.ABSTRACT
                        && modifier != Modifier.STATIC
                        && modifier != Modifier.FINAL));
    out.line.keyword(keyword(type.kind())).text(" ");
  }

  private static String keyword(ItemKind kind) {
    return kind == ItemKind.ANNOTATION ? "@interface" : kind.noun();
  }

  private static void clause(TypeWriter out, String keyword, List<? extends TypeRef> types) {
    if (!types.isEmpty()) {
      out.line.text("\n    ").keyword(keyword).text(" ");
      out.types(types, ", ");
    }
  }

  /// A member's declaration, whose name links to `self`.
  public Html member(Member member, boolean inInterface, Href self) {
    TypeWriter out = member(member, inInterface, self, false);
    return (out.line.width() > WIDTH && member.item() instanceof MethodItem
            ? member(member, inInterface, self, true)
            : out)
        .line.html();
  }

  private TypeWriter member(Member member, boolean inInterface, Href self, boolean wrap) {
    MemberItem item = member.item();
    Substitution substitution = member.substitution().within(item);
    TypeRef type = item instanceof FieldItem field ? field.type() : ((MethodItem) item).returns();
    TypeWriter out = new TypeWriter(links, names);
    List<Annotation> annotations = TypeWriter.notOn(type, item.declaration().annotations());
    for (int i = 0; i < annotations.size(); i++) {
      out.annotations(
          annotations.subList(i, i + 1),
          i + 1 < annotations.size() && out.line.width() < WIDTH / 2 ? " " : "\n");
    }
    if (item.kind() != ItemKind.ENUM_CONSTANT) {
      modifiers(
          out,
          item,
          modifier ->
              !inInterface || (modifier != Modifier.PUBLIC && modifier != Modifier.ABSTRACT));
      out.typeParameters(item.typeParameters(), substitution);
      out.line.text(
          item.typeParameters().isEmpty() ? "" : wrap && out.line.width() > WIDTH / 2 ? "\n" : " ");
      if (type != null) {
        out.type(substitution.apply(type));
        out.line.text(" ");
      }
    }
    out.line.styled("name", () -> out.line.link(item.symbol().simpleName(), self));
    if (item instanceof MethodItem method) {
      methodTail(out, method, substitution, wrap);
    } else if (item instanceof FieldItem field && field.constant() != null) {
      out.line.text(" = ").java(field.constant().literal());
    } else if (item instanceof FieldItem field) {
      out.line.java(field.arguments());
    }
    return out;
  }

  static void methodTail(
      TypeWriter out, MethodItem method, Substitution substitution, boolean wrap) {
    parameters(out, withReceiver(method), substitution, wrap);
    if (!method.thrown().isEmpty()) {
      out.line
          .text(wrap && method.parameters().isEmpty() ? "\n    " : " ")
          .keyword("throws")
          .text(" ");
      out.types(Lists.transform(method.thrown(), substitution::apply), ", ");
    }
    if (method.defaultValue() != null) {
      out.line.text(" ").keyword("default").text(" ");
      out.expression(method.defaultValue());
    }
  }

  private static List<Parameter> withReceiver(MethodItem method) {
    if (!(method.receiver() instanceof TypeRef.Named receiver)) {
      return method.parameters();
    }
    // The constructor of an inner class receives the outer instance.
    String name =
        method.symbol().isConstructor() ? receiver.symbol().simpleName() + ".this" : "this";
    return ImmutableList.<Parameter>builder()
        .add(new Parameter(ImmutableList.of(), receiver, name, false))
        .addAll(method.parameters())
        .build();
  }

  private static void parameters(
      TypeWriter out, List<Parameter> parameters, Substitution substitution, boolean wrap) {
    out.line.text("(");
    for (int i = 0; i < parameters.size(); i++) {
      out.line.text((i == 0 ? "" : ",") + (wrap ? "\n    " : i == 0 ? "" : " "));
      out.parameter(parameters.get(i), substitution);
    }
    out.line.text(wrap && !parameters.isEmpty() ? "\n)" : ")");
  }

  static void modifiers(TypeWriter out, Item item, Predicate<Modifier> wanted) {
    StringJoiner words = new StringJoiner(" ");
    for (Modifier modifier : item.declaration().modifiers()) {
      if (!UNSHOWN.contains(modifier) && wanted.test(modifier)) {
        words.add(modifier.keyword());
      }
    }
    if (words.length() > 0) {
      out.line.keyword(words.toString()).text(" ");
    }
  }

  /// A member for a list, such as `add(int, E)`: only its name is a link.
  public Html brief(Member member, String name, @Nullable Href href, boolean withType) {
    return briefLine(member, name, href, withType).html();
  }

  /// The same without the type, for a narrow column.
  public Html briefName(Member member, Href href) {
    return briefLine(member, member.symbol().simpleName(), href, false).breakable();
  }

  /// A field's type or a method's result, for a list. It is empty for a constructor or a constant.
  public Html briefType(Member member) {
    TypeRef declared =
        member.item() instanceof MethodItem method
            ? method.returns()
            : member.item().kind() == ItemKind.ENUM_CONSTANT
                ? null
                : ((FieldItem) member.item()).type();
    TypeWriter out = new TypeWriter(null, names);
    if (declared != null) {
      if (Stream.concat(
              declared.annotations().stream(),
              member.item().declaration().annotations().stream()
                  .filter(
                      own ->
                          !(declared instanceof TypeRef.Array)
                              || TypeWriter.element(declared).annotations().isEmpty()))
          .anyMatch(Annotation::allowsNull)) {
        out.line.styled("nullable", () -> out.line.text("@Nullable")).text(" ");
      }
      out.type(member.substitution().within(member.item()).apply(declared));
    }
    return out.line.breakable();
  }

  /// A member as plain text, such as `void add(int, E)`.
  public String plain(Member member) {
    return briefLine(member, member.symbol().simpleName(), null, true).plain();
  }

  private CodeLine briefLine(Member member, String name, @Nullable Href href, boolean withType) {
    TypeWriter out = new TypeWriter(null, names);
    Substitution substitution = member.substitution().within(member.item());
    TypeRef type =
        member.item() instanceof FieldItem field
            ? field.type()
            : ((MethodItem) member.item()).returns();
    if (withType && type != null) {
      out.type(substitution.apply(type));
      out.line.text(" ");
    }
    out.line.link(name, href);
    if (member.item() instanceof MethodItem method) {
      parameters(out, method.parameters(), substitution, false);
    }
    return out.line;
  }

  /// A type for a list, such as `class Builder<E>`.
  public Html brief(TypeEntry type) {
    TypeWriter out = new TypeWriter(null, names);
    out.line
        .keyword(keyword(type.item().kind()))
        .text(" ")
        .link(names.of(type.symbol()), links.best(type.target()));
    out.typeParameters(type.item().typeParameters(), Substitution.NONE);
    return out.line.html();
  }

  public Html use(TypeRef type) {
    TypeWriter out = new TypeWriter(links, names);
    out.type(type);
    return out.line.html();
  }

  /// A link that reads `Type.member`, or just the name of a type, package or module.
  public Html name(Target target) {
    return link(target.symbol().displayName(), target);
  }

  public Html link(String text, Target target) {
    TypeSymbol type = target.type();
    Href href = links.best(target);
    return (type == null ? new CodeLine().link(text, href) : new CodeLine().type(text, type, href))
        .html();
  }

  /// The line that declares a package or a module.
  public Html container(Item item) {
    TypeWriter out = new TypeWriter(links, names);
    out.annotations(item.declaration().annotations(), "\n");
    modifiers(out, item, modifier -> true);
    return out.line
        .keyword(item.kind().noun())
        .text(" ")
        .styled("name", () -> out.line.text(item.symbol().displayName()))
        .html();
  }
}
