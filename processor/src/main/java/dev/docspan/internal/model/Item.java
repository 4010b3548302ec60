package dev.docspan.internal.model;

import java.util.List;
import java.util.stream.Stream;

/// Something that can have docs.
public sealed interface Item permits ModuleItem, PackageItem, TypeItem, MemberItem, DocumentItem {
  Symbol symbol();

  Declaration declaration();

  default ItemKind kind() {
    return declaration().kind();
  }

  default List<TypeParameter> typeParameters() {
    return List.of();
  }

  /// A method's parameters, or a record's components.
  default List<Parameter> parameters() {
    return List.of();
  }

  /// This item, and then its members if it is a type.
  default Stream<Item> withMembers() {
    return this instanceof TypeItem type
        ? Stream.concat(Stream.of(this), type.members().stream())
        : Stream.of(this);
  }

  default boolean is(Modifier modifier) {
    return declaration().modifiers().contains(modifier);
  }
}
