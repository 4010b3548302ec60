package dev.docspan.internal.page;

import dev.docspan.internal.index.Member;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeRef;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/// The sections of a type's page, in their order.
enum MemberGroup {
  ENUM_CONSTANTS("enum-constant", "Enum constants"),
  FIELDS("field", "Fields"),
  CONSTRUCTORS("constructor", "Constructors"),
  FACTORIES("static-factory", "Static factories"),
  REQUIRED_ELEMENTS("annotation-interface-required-element", "Required elements"),
  OPTIONAL_ELEMENTS("annotation-interface-optional-element", "Optional elements"),
  ABSTRACT_METHODS("abstract-method", "Abstract methods"),
  DEFAULT_METHODS("default-method", "Default methods"),
  METHODS("method", "Methods"),
  STATIC_METHODS("static-method", "Static methods");

  private static final Set<String> OF_OBJECT =
      Set.of("equals(java.lang.Object)", "hashCode()", "toString()");

  /// The anchor, less its `-summary` or `-detail`. It matches javadoc's where javadoc has one.
  final String id;
  final String title;

  MemberGroup(String id, String title) {
    this.id = id;
    this.title = title;
  }

  static MemberGroup of(MemberItem member, TypeItem type, Predicate<TypeRef.Named> isBuilder) {
    if (!(member instanceof MethodItem method)) {
      return member.kind() == ItemKind.ENUM_CONSTANT ? ENUM_CONSTANTS : FIELDS;
    }
    if (method.symbol().isConstructor()) {
      return CONSTRUCTORS;
    }
    if (type.kind() == ItemKind.ANNOTATION) {
      return method.defaultValue() == null ? REQUIRED_ELEMENTS : OPTIONAL_ELEMENTS;
    }
    if (method.is(Modifier.STATIC)) {
      return method.returns() instanceof TypeRef.Named returned
              && (returned.symbol().equals(type.symbol()) || isBuilder.test(returned))
          ? FACTORIES
          : STATIC_METHODS;
    }
    if (type.kind().isInterface() && OF_OBJECT.contains(method.symbol().signature())) {
      // Every class inherits Object's methods, so they are not abstract to an implementer.
      return METHODS;
    }
    return method.is(Modifier.ABSTRACT)
        ? ABSTRACT_METHODS
        : type.kind().isInterface() && method.is(Modifier.DEFAULT) ? DEFAULT_METHODS : METHODS;
  }

  /// Members in the order of this section: by name, but for an enum's constants.
  List<Member> sorted(List<Member> members) {
    return this == ENUM_CONSTANTS
        ? members
        : members.stream()
            .sorted((a, b) -> a.symbol().name().compareToIgnoreCase(b.symbol().name()))
            .toList();
  }

  boolean holdsMethods() {
    return this == FACTORIES || compareTo(ABSTRACT_METHODS) >= 0;
  }
}
