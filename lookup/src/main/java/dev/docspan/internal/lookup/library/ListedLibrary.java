package dev.docspan.internal.lookup.library;

import static java.util.stream.Collectors.toSet;

import dev.docspan.internal.model.TypeSymbol;
import java.util.List;
import java.util.Set;

/// A library that has a list of all its types.
abstract class ListedLibrary implements Library {
  abstract Set<TypeSymbol> types();

  @Override
  public List<TypeSymbol> named(String simpleName) {
    return types().stream()
        .filter(type -> type.simpleName().equalsIgnoreCase(simpleName))
        .sorted()
        .toList();
  }

  @Override
  public Set<String> simpleNames() {
    return types().stream().map(TypeSymbol::simpleName).collect(toSet());
  }

  @Override
  public Set<String> packages() {
    return types().stream().map(TypeSymbol::packageName).collect(toSet());
  }

  @Override
  public boolean has(TypeSymbol type) {
    return types().contains(type);
  }
}
