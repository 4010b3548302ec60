package dev.docspan.internal.link;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/// A type, as a model or a compiler declares it.
///
/// @param nested the simple names of all its member types
/// @param imports those of its file, if its signatures have names that only they can resolve
public record Declared(TypeItem item, String module, Set<String> nested, List<Import> imports) {
  /// A type among the items of its file.
  public static Declared in(List<Item> items, TypeItem type, String module, List<Import> imports) {
    Set<String> nested = new LinkedHashSet<>();
    for (Item item : items) {
      if (item.symbol() instanceof TypeSymbol name && type.symbol().equals(name.enclosing())) {
        nested.add(name.simpleName());
      }
    }
    return new Declared(type, module, nested, imports);
  }

  public Declared with(Collection<MemberItem> members) {
    return new Declared(item.withMembers(ImmutableList.copyOf(members)), module, nested, imports);
  }
}
