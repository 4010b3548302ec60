package dev.docspan.internal.model;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.StringJoiner;

/// A field, method or constructor.
public sealed interface MemberItem extends Item permits FieldItem, MethodItem {
  @Override
  MemberSymbol symbol();

  /// The anchor with type variables and varargs as they were declared: `of(E,E...)`.
  default String anchor() {
    if (!(this instanceof MethodItem)) {
      return symbol().name();
    }
    StringJoiner anchor = new StringJoiner(",", symbol().name() + "(", ")");
    for (Parameter parameter : parameters()) {
      anchor.add(
          parameter.varargs() && parameter.type() instanceof TypeRef.Array array
              ? array.component().spell(false) + "..."
              : parameter.type().spell(false));
    }
    return anchor.toString();
  }

  /// The member's name and signature, without any value.
  default MemberItem plain() {
    return this instanceof MethodItem method
        ? new MethodItem(
            method.symbol(),
            declaration().plain(),
            method.typeParameters(),
            method.returns(),
            null,
            method.parameters().stream()
                .map(
                    parameter ->
                        new Parameter(
                            ImmutableList.of(), parameter.type(), "", parameter.varargs()))
                .collect(toImmutableList()),
            method.thrown(),
            null,
            method.notable())
        : new FieldItem(symbol(), declaration().plain(), ((FieldItem) this).type(), null, "");
  }
}
