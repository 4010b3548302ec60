package dev.docspan.internal.model;

import com.google.common.collect.ImmutableList;
import java.util.List;

/// A class, interface, enum, record or annotation interface.
///
/// @param supertypes the superclass, and then the interfaces; for an interface that extends none,
///     `Object`
/// @param nested the member types that are not private
/// @param members in source order
public record TypeItem(
    TypeSymbol symbol,
    Declaration declaration,
    ImmutableList<TypeParameter> typeParameters,
    ImmutableList<TypeRef.Named> supertypes,
    ImmutableList<TypeRef.Named> permitted,
    ImmutableList<Parameter> components,
    ImmutableList<Target> nested,
    ImmutableList<MemberItem> members,
    boolean functional)
    implements Item {
  @Override
  public List<Parameter> parameters() {
    return components;
  }

  public TypeItem withMembers(ImmutableList<MemberItem> kept) {
    return new TypeItem(
        symbol,
        declaration,
        typeParameters,
        supertypes,
        permitted,
        components,
        nested,
        kept,
        functional);
  }

  public TypeItem withSupertypes(ImmutableList<TypeRef.Named> others) {
    return new TypeItem(
        symbol,
        declaration,
        typeParameters,
        others,
        permitted,
        components,
        nested,
        members,
        functional);
  }

  /// Without annotations and components.
  public TypeItem plain() {
    return new TypeItem(
        symbol,
        declaration.plain(),
        typeParameters,
        supertypes,
        permitted,
        ImmutableList.of(),
        nested,
        members,
        functional);
  }
}
