package dev.docspan.internal.model;

import java.util.Set;

/// Java's levels of access, the widest first.
public enum Access {
  PUBLIC,
  PROTECTED,
  PACKAGE,
  PRIVATE;

  public static Access of(Item item) {
    return of(item.declaration().modifiers());
  }

  public static Access of(Set<Modifier> modifiers) {
    if (modifiers.contains(Modifier.PUBLIC)) {
      return PUBLIC;
    }
    if (modifiers.contains(Modifier.PROTECTED)) {
      return PROTECTED;
    }
    return modifiers.contains(Modifier.PRIVATE) ? PRIVATE : PACKAGE;
  }

  /// Whether showing this level shows `item`, if its enclosing type is shown.
  public boolean admits(Item item) {
    return of(item).compareTo(this) <= 0;
  }
}
