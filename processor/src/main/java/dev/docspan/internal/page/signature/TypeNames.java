package dev.docspan.internal.page.signature;

import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Parameter;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeParameter;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// Chooses how one page names types: by their own name, or qualified where two share that.
public final class TypeNames {
  private final Map<String, TypeSymbol> first = new HashMap<>();
  private final Set<String> shared = new HashSet<>();

  public String of(TypeSymbol type) {
    return shared.contains(type.name()) ? type.qualifiedName() : type.name();
  }

  /// The names that two types share so far.
  public Set<String> qualified() {
    return Set.copyOf(shared);
  }

  public void add(TypeSymbol type) {
    TypeSymbol other = first.putIfAbsent(type.name(), type);
    if (other != null && !other.equals(type)) {
      shared.add(type.name());
    }
  }

  /// Adds every type that an item's declaration mentions.
  public void add(Item item) {
    for (TypeParameter variable : item.typeParameters()) {
      variable.bounds().forEach(this::add);
    }
    for (Parameter parameter : item.parameters()) {
      add(parameter.type());
    }
    if (item instanceof TypeItem type) {
      add(type.symbol());
      type.supertypes().forEach(this::add);
      type.permitted().forEach(this::add);
    } else if (item instanceof MethodItem method) {
      add(method.returns());
      method.thrown().forEach(this::add);
    } else if (item instanceof FieldItem field) {
      add(field.type());
    }
  }

  public void add(@Nullable TypeRef type) {
    if (type instanceof TypeRef.Named named) {
      add(named.symbol());
      named.arguments().forEach(this::add);
    } else if (type instanceof TypeRef.Array array) {
      add(array.component());
    } else if (type instanceof TypeRef.Wildcard wildcard) {
      add(wildcard.bound());
    }
  }
}
