package dev.docspan.internal.index;

import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/// A supertype, as one of its subtypes sees it.
///
/// @param type with the subtype's own type arguments filled in
/// @param direct whether only undocumented types lie between the two
public record Ancestor(
    TypeEntry entry, TypeRef.Named type, Substitution substitution, boolean direct) {
  /// A type's supertypes: depth first, superclasses before interfaces, and `Object` last.
  static List<Ancestor> of(TypeEntry type) {
    Map<TypeSymbol, Ancestor> found = new LinkedHashMap<>();
    collect(type, Substitution.NONE, true, type.symbol(), found);
    Ancestor object = found.remove(TypeSymbol.OBJECT);
    List<Ancestor> ancestors = new ArrayList<>(found.values());
    if (object != null) {
      ancestors.add(object);
    }
    return ancestors;
  }

  private static void collect(
      TypeEntry from,
      Substitution substitution,
      boolean direct,
      TypeSymbol root,
      Map<TypeSymbol, Ancestor> found) {
    for (TypeRef.Named written : from.item().supertypes()) {
      Ancestor known = found.get(written.symbol());
      // Never return to the root: models from different compiles can form a cycle.
      TypeEntry entry =
          written.symbol().equals(root) || (known != null && (known.direct || !direct))
              ? null
              : from.supertype(written);
      if (entry != null) {
        TypeRef.Named type = substitution.apply(written);
        Ancestor ancestor = new Ancestor(entry, type, Substitution.of(entry, type), direct);
        found.put(written.symbol(), ancestor);
        collect(entry, ancestor.substitution, direct && entry.isUndocumented(), root, found);
      }
    }
  }
}
