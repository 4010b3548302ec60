package dev.docspan.internal.index.history;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/// Something in which two versions of one declaration differ.
public enum Aspect {
  PACKAGE,
  KIND,
  ACCESS,
  STATIC,
  FINAL,
  ABSTRACT,
  SEALED,
  SUPERTYPES,
  TYPE,
  RESULT,
  EXCEPTIONS,
  VALUE;

  private static final TypeSymbol ENUM = new TypeSymbol("java.lang", "Enum");

  /// Its name on pages and in `api.json`.
  public String id() {
    return Ascii.toLowerCase(name());
  }

  static List<Aspect> between(History.Entry old, History.Entry now) {
    return Stream.of(values()).filter(aspect -> aspect.differs(old, now)).toList();
  }

  private boolean differs(History.Entry old, History.Entry now) {
    Item before = old.item();
    Item after = now.item();
    return switch (this) {
      case PACKAGE ->
          before instanceof TypeItem && !old.type().symbol().equals(now.type().symbol());
      case KIND -> before.kind() != after.kind();
      case ACCESS -> Access.of(before) != Access.of(after);
      // Another kind implies other modifiers, and those of an enum depend on its constants' bodies.
      case STATIC, FINAL, ABSTRACT, SEALED ->
          before.kind() == after.kind()
              && before.kind() != ItemKind.ENUM
              && before.is(Modifier.valueOf(name())) != after.is(Modifier.valueOf(name()));
      case SUPERTYPES ->
          before instanceof TypeItem
              && before.kind() == after.kind()
              && !(hasSupertypesOf(old.type(), now.type())
                  && hasSupertypesOf(now.type(), old.type()));
      case TYPE -> before instanceof FieldItem && !typeOf(old).equals(typeOf(now));
      case RESULT -> before instanceof MethodItem && !typeOf(old).equals(typeOf(now));
      case EXCEPTIONS -> throwsMore(old, now) || throwsMore(now, old);
      // The outline of a dependency's class has no values.
      case VALUE ->
          before instanceof FieldItem field
              && after instanceof FieldItem other
              && !requireNonNull(now.member()).owner().isOutside()
              && !requireNonNull(old.member()).owner().isOutside()
              && !Objects.equals(field.constant(), other.constant());
    };
  }

  private static boolean hasSupertypesOf(TypeEntry type, TypeEntry other) {
    Set<String> all =
        type.ancestors().stream().map(above -> key(above.type())).collect(Collectors.toSet());
    return other.shownSupertypes().stream()
        .allMatch(
            above ->
                above.entry().symbol().equals(TypeSymbol.OBJECT)
                    || above.entry().symbol().equals(ENUM)
                    || all.contains(key(above.type())));
  }

  private static String typeOf(History.Entry entry) {
    Member member = requireNonNull(entry.member());
    TypeRef type =
        member.item() instanceof FieldItem field
            ? field.type()
            : ((MethodItem) member.item()).returns();
    return type == null ? "" : key(member.substitution().within(member.item()).apply(type));
  }

  /// A type without its annotations and the names of its variables.
  private static String key(TypeRef type) {
    if (type instanceof TypeRef.Array array) {
      return key(array.component()) + "[]";
    }
    if (type instanceof TypeRef.Wildcard wildcard) {
      String bound = key(requireNonNullElse(wildcard.bound(), TypeRef.Named.OBJECT));
      return (wildcard.lower() ? "-" : "+") + bound;
    }
    return type instanceof TypeRef.Named named
        ? named.spell(true) + Lists.transform(named.arguments(), Aspect::key)
        : type.spell(true);
  }

  private static boolean throwsMore(History.Entry method, History.Entry other) {
    Set<TypeSymbol> known = thrown(other);
    return thrown(method).stream()
        .anyMatch(
            exception ->
                !known.contains(exception)
                    && requireNonNull(method.member()).owner().isChecked(exception));
  }

  private static Set<TypeSymbol> thrown(History.Entry entry) {
    Member member = entry.member();
    return member == null || !(member.item() instanceof MethodItem method)
        ? Set.of()
        : MethodItem.exceptionsOf(
            Lists.transform(method.thrown(), member.substitution().within(method)::apply));
  }
}
