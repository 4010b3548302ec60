package dev.docspan.internal.index;

import com.google.common.collect.Lists;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Referent;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// Finds the docs that apply to an item, by javadoc's rules.
public final class Inheritance {
  // Only models from different compiles can form a cycle, but then it must end.
  private static final int MAX_STEPS = 1000;

  private Inheritance() {}

  /// What applies for a slot: the author's own text, else the nearest overridden method's. A
  /// passage that is only `{@inheritDoc}` gives way to what that stands for.
  public static List<Passage> find(Author author, Slot slot) {
    List<Passage> own = slot.writtenBy(author);
    return resolved(
        own.isEmpty() && author.item() instanceof MethodItem ? above(author, slot, null) : own);
  }

  public static List<Passage> resolved(List<Passage> passages) {
    if (passages.isEmpty() || (passages.size() == 1 && passages.get(0).loneInheritDoc() == null)) {
      return passages;
    }
    List<Passage> result = new ArrayList<>();
    Deque<Passage> queue = new ArrayDeque<>(passages);
    for (int steps = 0; !queue.isEmpty(); steps++) {
      Passage passage = queue.removeFirst();
      Node.Tag lone = steps < MAX_STEPS ? passage.loneInheritDoc() : null;
      List<Passage> inherited = lone == null ? List.of() : expand(passage, lone);
      if (inherited.isEmpty()) {
        result.add(passage);
      }
      Lists.reverse(inherited).forEach(queue::addFirst);
    }
    return result;
  }

  /// What an `{@inheritDoc}` in a passage stands for.
  public static List<Passage> expand(Passage passage, Node.Tag inheritDoc) {
    return above(passage.author(), passage.slot(), named(passage.author(), inheritDoc));
  }

  /// The nearest overridden method whose source is not at hand: its docs can only be linked to.
  public static @Nullable Author outside(Author author, Node.@Nullable Tag inheritDoc) {
    Author found = null;
    for (Author parent : parents(author, inheritDoc == null ? null : named(author, inheritDoc))) {
      TypeEntry type = parent.type();
      TypeSymbol best = found == null ? null : found.target().type();
      // `List.equals` says more than `Collection.equals`, whichever the search meets first.
      if (type != null
          && type.isOutside()
          && !type.isUndocumented()
          && (best == null
              || type.ancestors().stream()
                  .anyMatch(above -> above.entry().symbol().equals(best)))) {
        found = parent;
      }
    }
    return found;
  }

  private static @Nullable TypeSymbol named(Author author, Node.Tag inheritDoc) {
    Referent referent =
        author.comment() == null ? null : author.comment().links().get(inheritDoc.reference());
    return referent == null ? null : referent.target().type();
  }

  private static List<Passage> above(Author author, Slot slot, @Nullable TypeSymbol from) {
    for (Author parent : parents(author, from)) {
      List<Passage> written = slot.writtenBy(parent);
      if (!written.isEmpty() && parent.tags("hidden").isEmpty()) {
        return written;
      }
    }
    return List.of();
  }

  /// What an item overrides or extends, the nearest first; with `from`, only that type and above.
  private static List<Author> parents(Author author, @Nullable TypeSymbol from) {
    TypeEntry type = author.type();
    if (type == null) {
      return List.of();
    }
    for (Ancestor ancestor : from == null ? List.<Ancestor>of() : type.ancestors()) {
      if (ancestor.entry().symbol().equals(from)) {
        List<TypeSymbol> line = new ArrayList<>(List.of(from));
        ancestor.entry().ancestors().forEach(above -> line.add(above.entry().symbol()));
        return parents(author, null).stream()
            .filter(parent -> line.contains(parent.target().type()))
            .sorted(Comparator.comparingInt(parent -> line.indexOf(parent.target().type())))
            .toList();
      }
    }
    List<Author> parents = new ArrayList<>();
    if (author.item() instanceof MethodItem method) {
      for (Member overridden : type.members().overridden(method.symbol())) {
        parents.add(Author.of(overridden));
      }
    } else if (author.item() instanceof TypeItem) {
      for (Ancestor ancestor : type.ancestors()) {
        if (!ancestor.entry().symbol().equals(TypeSymbol.OBJECT)) {
          parents.add(Author.of(ancestor.entry()));
        }
      }
    }
    return parents;
  }
}
