package dev.docspan.internal.javac;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.DocTreeFactory;
import com.sun.source.util.DocTreePath;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/// Keeps javac from warning of the classes that DocSpan has it read.
///
/// javac warns when it reads a class whose annotations name a missing enum, and `-Werror` then
/// fails the compile. The public API has no switch for that. But javac drops its warnings while it
/// resolves a reference of a doc comment, and in that time it asks the reference's path a question.
/// So the work is done by the method that answers.
final class WithoutWarnings {
  private WithoutWarnings() {}

  /// Runs `work` on this thread. It must print nothing through javac.
  static void run(JavacTask task, CompilationUnitTree anyUnit, Runnable work) {
    DocTrees trees = DocTrees.instance(task);
    DocTreeFactory factory = trees.getDocTreeFactory();
    DocTreePath comment =
        new DocTreePath(new TreePath(anyUnit), factory.newDocCommentTree(List.of(), List.of()));
    FutureTask<Boolean> once = new FutureTask<>(work, true);
    try {
      trees.getType(
          new DocTreePath(comment, factory.newReferenceTree("Object")) {
            @Override
            public TreePath getTreePath() {
              once.run();
              throw new CancellationException();
            }
          });
    } catch (CancellationException done) {
      // There is no need for javac to go on with the reference.
    }
    // A javac that has not asked may warn, but the site is still written.
    once.run();
    try {
      Uninterruptibles.getUninterruptibly(once);
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }
}
