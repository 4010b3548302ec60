package dev.docspan.internal.javac.examples;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/// Checks that an example in the unnamed package uses only public API. Other examples get a package
/// of their own for that, but nothing can be imported from the unnamed package.
final class PublicApiCheck extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final Trees trees;
  private final CompilationUnitTree unit;

  PublicApiCheck(Trees trees, CompilationUnitTree unit) {
    this.trees = trees;
    this.unit = unit;
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
    return check(tree);
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
    super.visitMemberSelect(tree, null);
    return check(tree);
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
    super.visitMemberReference(tree, null);
    return check(tree);
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void unused) {
    super.visitNewClass(tree, null);
    return check(tree);
  }

  private @Nullable Void check(Tree tree) {
    Element used = trees.getElement(getCurrentPath());
    boolean declared =
        used instanceof TypeElement
            || used instanceof ExecutableElement
            || (used != null && used.getKind().isField());
    if (used != null
        && declared
        && used.asType().getKind() != TypeKind.ERROR
        && !used.getSimpleName().contentEquals("this")
        && !used.getSimpleName().contentEquals("super")
        && !used.getModifiers().contains(javax.lang.model.element.Modifier.PUBLIC)
        && !used.getModifiers().contains(javax.lang.model.element.Modifier.PROTECTED)
        && !isOwn(used)) {
      trees.printMessage(
          Diagnostic.Kind.ERROR,
          used + " is not public, and an example sees only the public API",
          tree,
          unit);
    }
    return null;
  }

  private boolean isOwn(Element used) {
    Element top = used;
    for (Element outer = used;
        outer != null && !(outer instanceof PackageElement);
        outer = outer.getEnclosingElement()) {
      top = outer;
    }
    return trees.getTree(top) != null;
  }
}
