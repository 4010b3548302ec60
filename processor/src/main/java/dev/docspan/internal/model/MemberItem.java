package dev.docspan.internal.model;

/// A field, method or constructor.
public sealed interface MemberItem extends Item permits FieldItem, MethodItem {
  @Override
  MemberSymbol symbol();
}
