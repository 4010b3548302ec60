package dev.docspan.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.ReferenceTree;
import com.sun.source.doctree.ValueTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.DocTreePath;
import com.sun.source.util.DocTreePathScanner;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.Types;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Prints what the running JDK resolves each reference in traditional comments to: `file@offset
 * key`.
 */
public final class JavadocOracle {
  private JavadocOracle() {}

  /** Each argument is a source root, which is compiled by itself. */
  public static void main(String[] roots) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    for (String root : roots) {
      try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
        JavacTask task =
            (JavacTask)
                compiler.getTask(
                    null,
                    files,
                    ignored -> {},
                    List.of("-proc:none", "--release", "17", "-classpath", "none"),
                    null,
                    files.getJavaFileObjectsFromPaths(new Project(Path.of(root)).javaFiles()));
        Iterable<? extends CompilationUnitTree> units = task.parse();
        task.analyze();
        for (CompilationUnitTree unit : units) {
          scan(task, unit);
        }
      }
    }
  }

  private static void scan(JavacTask task, CompilationUnitTree unit) throws IOException {
    DocTrees trees = DocTrees.instance(task);
    String text = unit.getSourceFile().getCharContent(true).toString();
    new TreePathScanner<Void, Void>() {
      @Override
      public Void scan(Tree tree, Void unused) {
        // Nothing in a method's body or an initializer has docs.
        if (tree == null || tree instanceof BlockTree || tree instanceof NewClassTree) {
          return null;
        }
        TreePath path = new TreePath(getCurrentPath(), tree);
        DocCommentTree comment = trees.getDocCommentTree(path);
        if (comment != null) {
          new DocTreePathScanner<Void, Void>() {
            @Override
            public Void visitReference(ReferenceTree reference, Void ignored) {
              int start =
                  (int) trees.getSourcePositions().getStartPosition(unit, comment, reference);
              if (!text.substring(text.lastIndexOf('\n', start) + 1)
                  .stripLeading()
                  .startsWith("///")) {
                Element found = trees.getElement(getCurrentPath());
                // These two resolve, but javadoc then makes no link of them, and nor does DocSpan.
                boolean primitive =
                    found != null
                        && found.asType().getKind().isPrimitive()
                        && !found.getKind().isField();
                boolean noValue =
                    getCurrentPath().getParentPath().getLeaf() instanceof ValueTree
                        && !(found instanceof VariableElement field
                            && field.getConstantValue() != null);
                System.out.println(
                    unit.getSourceFile().getName()
                        + "@"
                        + start
                        + "\t"
                        + key(primitive || noValue ? null : found, task.getTypes()));
              }
              return null;
            }
          }.scan(new DocTreePath(path, comment), null);
        }
        return super.scan(tree, null);
      }
    }.scan(new TreePath(unit), null);
  }

  private static String key(Element element, Types types) {
    if (element == null || element instanceof QualifiedNameable) {
      return element == null ? "-" : ((QualifiedNameable) element).getQualifiedName().toString();
    }
    if (element instanceof TypeParameterElement variable) {
      return key(variable.getGenericElement(), types);
    }
    String parameters =
        element instanceof ExecutableElement method
            ? method.getParameters().stream()
                .map(
                    parameter ->
                        types
                            .erasure(parameter.asType())
                            .toString()
                            .replace("...", "[]")
                            .replaceAll("@\\S+ ", ""))
                .collect(joining(",", "(", ")"))
            : "";
    return key(element.getEnclosingElement(), types) + "#" + element.getSimpleName() + parameters;
  }
}
