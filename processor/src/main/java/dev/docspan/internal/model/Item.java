package dev.docspan.internal.model;

import java.util.List;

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

  default boolean is(Modifier modifier) {
    return declaration().modifiers().contains(modifier);
  }
}
