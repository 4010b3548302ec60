package dev.docspan.internal.model;

import com.google.common.collect.ImmutableList;

/// A module declaration.
public record ModuleItem(
    ModuleSymbol symbol, Declaration declaration, ImmutableList<Directive> directives)
    implements Item {
  /// One line of the declaration.
  ///
  /// @param keyword `requires`, `exports`, `opens`, `uses` or `provides`
  /// @param modifiers `static` and `transitive`, as written
  /// @param others what follows `to` or `with`
  public record Directive(
      String keyword, String modifiers, Target subject, ImmutableList<Target> others) {}
}
