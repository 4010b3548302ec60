package dev.docspan.internal.javac.spans;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.docspan.internal.javac.items.DeclarationSite;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/// Finds the exceptions that a method declares, and those that it throws anew and does not catch.
final class ThrowScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final FileScan file;
  private final List<DeclarationSite.Thrown> thrown = new ArrayList<>();
  private final List<TypeMirror> caught = new ArrayList<>();

  private ThrowScanner(FileScan file) {
    this.file = file;
  }

  static List<DeclarationSite.Thrown> scan(FileScan file, TreePath path) {
    ThrowScanner scanner = new ThrowScanner(file);
    MethodTree method = (MethodTree) path.getLeaf();
    method.getThrows().forEach(type -> scanner.add(new TreePath(path, type), true));
    if (method.getBody() != null) {
      scanner.scan(new TreePath(path, method.getBody()), null);
    }
    return scanner.thrown;
  }

  @Override
  public @Nullable Void visitThrow(ThrowTree tree, @Nullable Void unused) {
    if (tree.getExpression() instanceof NewClassTree creation) {
      add(new TreePath(getCurrentPath(), creation.getIdentifier()), false);
    }
    return super.visitThrow(tree, null);
  }

  @Override
  public @Nullable Void visitTry(TryTree tree, @Nullable Void unused) {
    int outer = caught.size();
    for (CatchTree handler : tree.getCatches()) {
      Tree type = handler.getParameter().getType();
      for (Tree alternative :
          type instanceof UnionTypeTree union ? union.getTypeAlternatives() : List.of(type)) {
        TypeMirror mirror = file.trees.getTypeMirror(new TreePath(getCurrentPath(), alternative));
        if (mirror != null) {
          caught.add(mirror);
        }
      }
    }
    scan(tree.getResources(), null);
    scan(tree.getBlock(), null);
    caught.subList(outer, caught.size()).clear();
    scan(tree.getCatches(), null);
    return scan(tree.getFinallyBlock(), null);
  }

  // Lambdas and local classes are skipped: their code does not run as part of the method.
  @Override
  public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, @Nullable Void unused) {
    return null;
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
    return null;
  }

  private void add(TreePath type, boolean declared) {
    TypeMirror mirror = file.trees.getTypeMirror(type);
    Element element = mirror == null ? null : file.types.asElement(mirror);
    if (element != null
        && caught.stream().noneMatch(handled -> file.types.isSubtype(mirror, handled))) {
      thrown.add(
          new DeclarationSite.Thrown(element, file.positions.start(type.getLeaf()), declared));
    }
  }
}
