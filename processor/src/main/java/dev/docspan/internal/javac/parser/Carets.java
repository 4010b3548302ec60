package dev.docspan.internal.javac.parser;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.SortedSet;

/// Trees that stand at chosen offsets. javac puts a caret only where a tree is, and takes the tree
/// of any file, so these come from a throw-away source with a `;` at each offset.
public final class Carets {
  private static final String OPENING = "class X{{";

  private final Map<Integer, Tree> trees = new HashMap<>();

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

  public Tree at(int offset) {
    return requireNonNull(trees.get(offset));
  }
}
