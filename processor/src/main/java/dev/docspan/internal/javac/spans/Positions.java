package dev.docspan.internal.javac.spans;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import dev.docspan.internal.model.Range;

/// The one place that asks javac where a tree stands, since that API changes between JDKs.
final class Positions {
  private final SourcePositions positions;
  private final CompilationUnitTree unit;

  Positions(Trees trees, CompilationUnitTree unit) {
    this.positions = trees.getSourcePositions();
    this.unit = unit;
  }

  /// A tree's start; negative if it has none. A tree that javac invented may have another's.
  int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }

  /// Whether someone wrote the tree. An invented one has no end, or from JDK 26 on, no width.
  boolean isWritten(Tree tree) {
    int start = start(tree);
    return start >= 0 && end(tree) > start;
  }

  Range range(Tree tree) {
    return new Range(start(tree), Math.max(start(tree), end(tree)));
  }
}
