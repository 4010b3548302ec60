package dev.docspan.internal.javac.parser;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.SortedSet;
import java.util.function.Supplier;

/// Trees that stand at chosen offsets. javac puts a caret only where a tree is, and takes the tree
/// of any file, so these come from a throw-away source with a `;` at each offset.
public final class Carets {
  private static final String OPENING = "class X{{";

  private final Map<Integer, Tree> trees = new HashMap<>();

  // An empty list of modifiers has none.
  private final Supplier<Tree> nowhere =
      Suppliers.memoize(
          () ->
              ((ClassTree) IsolatedParser.parse("class X{}").getTypeDecls().get(0)).getModifiers());

  public Carets(SortedSet<Integer> offsets) {
    for (int offset : offsets.headSet(OPENING.length())) {
      trees.put(
          offset, IsolatedParser.parse(" ".repeat(offset) + "class X{}").getTypeDecls().get(0));
    }
    SortedSet<Integer> later = offsets.tailSet(OPENING.length());
    if (!later.isEmpty()) {
      StringBuilder source = new StringBuilder(OPENING);
      later.forEach(offset -> source.append(" ".repeat(offset - source.length())).append(';'));
      ClassTree holder = (ClassTree) IsolatedParser.parse(source + "}}").getTypeDecls().get(0);
      Iterator<? extends Tree> statements =
          ((BlockTree) holder.getMembers().get(0)).getStatements().iterator();
      later.forEach(offset -> trees.put(offset, statements.next()));
    }
  }

  /// A tree that has no position.
  public Tree nowhere() {
    return nowhere.get();
  }

  public Tree at(int offset) {
    return requireNonNull(trees.get(offset));
  }
}
