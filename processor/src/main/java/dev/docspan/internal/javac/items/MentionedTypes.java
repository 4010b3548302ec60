package dev.docspan.internal.javac.items;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/// Collects the outside types that a file names, with all their supertypes, for the search by type.
public final class MentionedTypes {
  private final ItemReader items;
  private final Predicate<Element> compiled;
  private final IdentityHashMap<TypeElement, List<TypeItem>> lines = new IdentityHashMap<>();

  public MentionedTypes(ItemReader items, Predicate<Element> compiled) {
    this.items = items;
    this.compiled = compiled;
  }

  /// The outside types among `named` and their supertypes, sorted by name.
  public ImmutableList<TypeItem> of(Set<TypeElement> named) {
    Map<TypeSymbol, TypeItem> found = new HashMap<>();
    for (TypeElement type : named) {
      for (TypeItem outside : line(type)) {
        found.put(outside.symbol(), outside);
      }
    }
    return ImmutableList.sortedCopyOf((a, b) -> a.symbol().compareTo(b.symbol()), found.values());
  }

  /// The outside types among one type and its supertypes.
  private List<TypeItem> line(TypeElement type) {
    List<TypeItem> line = lines.get(type);
    if (line == null) {
      lines.put(type, List.of());
      Map<TypeSymbol, TypeItem> found = new HashMap<>();
      TypeItem own =
          compiled.test(type) || type.asType().getKind() == TypeKind.ERROR
              ? null
              : items.withoutMembers(type);
      if (own != null) {
        found.put(own.symbol(), own);
      }
      for (TypeElement supertype : Targets.supertypes(type)) {
        line(supertype).forEach(outside -> found.put(outside.symbol(), outside));
      }
      line = List.copyOf(found.values());
      lines.put(type, line);
    }
    return line;
  }
}
