package dev.docspan.internal.javac.spans;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.docspan.internal.text.TokenKind;
import dev.docspan.internal.text.Tokens;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/// Records the declaration that each identifier uses.
class UseScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
  final FileScan file;
  final TokenMeanings claims;
  final Tokens tokens;
  final Positions positions;
  private final Deque<TokenMeanings.Label> labels = new ArrayDeque<>();
  // In `new X(…)`, the tree of X and the constructor that it links to.
  private @Nullable Tree instantiated;
  private @Nullable Element constructor;

  UseScanner(FileScan file) {
    this.file = file;
    this.claims = file.claims;
    this.tokens = claims.tokens();
    this.positions = file.positions;
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
    int token = tokenAt(tree);
    // In `<T>this(…)` the keyword has the position of the type arguments.
    use(tokens.is(token, "<") ? lastToken(tree) : token, tree.getName().toString(), tree);
    return null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
    scan(tree.getExpression(), null);
    use(lastToken(tree), tree.getIdentifier().toString(), tree);
    return null;
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
    super.visitMemberReference(tree, null);
    use(
        lastToken(tree),
        tree.getMode() == MemberReferenceTree.ReferenceMode.NEW ? "new" : tree.getName().toString(),
        tree);
    return null;
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void unused) {
    scan(tree.getEnclosingExpression(), null);
    scan(tree.getTypeArguments(), null);
    instantiated = typeName(tree.getIdentifier());
    constructor =
        tree.getClassBody() == null ? element(tree) : superConstructor(tree.getClassBody());
    // An interface has no constructor: its anonymous class calls Object's.
    if (constructor == null
        || !Objects.equals(constructor.getEnclosingElement(), element(instantiated))) {
      instantiated = null;
    }
    scan(tree.getIdentifier(), null);
    scan(tree.getArguments(), null);
    return scan(tree.getClassBody(), null);
  }

  @Override
  public @Nullable Void visitParameterizedType(ParameterizedTypeTree tree, @Nullable Void unused) {
    super.visitParameterizedType(tree, null);
    if (file.sawErrors()) {
      noteIfMissing();
    }
    return null;
  }

  private void noteIfMissing() {
    TypeMirror type = file.trees.getTypeMirror(getCurrentPath());
    if (type != null && type.getKind() == TypeKind.ERROR) {
      file.missing.putIfAbsent(type, getCurrentPath());
    }
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void unused) {
    scan(tree.getAnnotationType(), null);
    for (ExpressionTree argument : tree.getArguments()) {
      // javac adds the `value =` that was left out, at the position of the value.
      boolean implied =
          argument instanceof AssignmentTree pair
              && !tokens.is(tokens.next(tokenAt(pair.getVariable())), "=");
      scan(implied ? ((AssignmentTree) argument).getExpression() : argument, null);
    }
    return null;
  }

  @Override
  public @Nullable Void visitLabeledStatement(LabeledStatementTree tree, @Nullable Void unused) {
    TokenMeanings.Label label = new TokenMeanings.Label(tree.getLabel().toString());
    if (claims.isFree(tokenAt(tree), label.name)) {
      claims.declareLocal(tokenAt(tree), label.name, label);
    }
    labels.push(label);
    scan(tree.getStatement(), null);
    labels.pop();
    return null;
  }

  @Override
  public @Nullable Void visitBreak(BreakTree tree, @Nullable Void unused) {
    return jump(tree, tree.getLabel());
  }

  @Override
  public @Nullable Void visitContinue(ContinueTree tree, @Nullable Void unused) {
    return jump(tree, tree.getLabel());
  }

  private @Nullable Void jump(Tree statement, @Nullable Name name) {
    for (TokenMeanings.Label label : labels) {
      if (name != null && name.contentEquals(label.name)) {
        claims.use(tokens.next(tokenAt(statement)), label.name, label);
      }
    }
    return null;
  }

  private void use(int token, String name, Tree tree) {
    if (!claims.isFree(token, name)) {
      return;
    }
    Element element =
        tree.equals(instantiated) ? constructor : file.trees.getElement(getCurrentPath());
    if (element instanceof TypeElement && element.asType().getKind() == TypeKind.ERROR) {
      file.noteError();
      if (tree instanceof MemberSelectTree) {
        noteIfMissing();
      }
      element = null;
    }
    // Of the keywords, `this`, `super` and `new` are links where they stand for a constructor.
    boolean linked = tokens.is(token, TokenKind.IDENTIFIER) || element instanceof ExecutableElement;
    claims.use(
        token, name, element == null || !linked ? TokenMeanings.NOTHING : meaning(element, tree));
  }

  /// A public member of a type that is not public is documented on the type it is selected from.
  private Object meaning(Element element, Tree tree) {
    Tree qualifier =
        tree instanceof MemberSelectTree select
            ? select.getExpression()
            : tree instanceof MemberReferenceTree reference
                ? reference.getQualifierExpression()
                : null;
    if (qualifier != null
        && !(element instanceof QualifiedNameable)
        && element.getEnclosingElement() instanceof TypeElement owner
        && !owner.getModifiers().contains(Modifier.PUBLIC)
        && file.trees.getTypeMirror(new TreePath(getCurrentPath(), qualifier))
            instanceof DeclaredType type
        && !type.asElement().equals(owner)) {
      return new TokenMeanings.Selected(element, (TypeElement) type.asElement());
    }
    return element;
  }

  /// The superclass constructor that an anonymous class's generated constructor calls.
  private @Nullable Element superConstructor(ClassTree body) {
    for (Tree member : body.getMembers()) {
      if (member instanceof MethodTree method
          && method.getReturnType() == null
          && method.getBody() != null) {
        for (StatementTree statement : method.getBody().getStatements()) {
          if (statement instanceof ExpressionStatementTree line
              && line.getExpression() instanceof MethodInvocationTree call) {
            return element(call.getMethodSelect());
          }
        }
      }
    }
    return null;
  }

  private static Tree typeName(Tree type) {
    if (type instanceof ParameterizedTypeTree generic) {
      return typeName(generic.getType());
    }
    return type instanceof AnnotatedTypeTree annotated
        ? typeName(annotated.getUnderlyingType())
        : type;
  }

  /// The element of a tree at or below the current one.
  final @Nullable Element element(Tree tree) {
    return file.trees.getElement(new TreePath(getCurrentPath(), tree));
  }

  /// The token that starts exactly where the tree does, or one that is out of range.
  final int tokenAt(Tree tree) {
    int start = positions.start(tree);
    int token = start < 0 ? tokens.size() : tokens.from(start);
    return token < tokens.size() && tokens.start(token) == start ? token : tokens.size();
  }

  private int lastToken(Tree tree) {
    int end = positions.end(tree);
    if (end > 0) {
      return tokens.from(end) - 1;
    }
    // A tree that javac copied keeps its start, but has no end.
    return tree instanceof MemberSelectTree select
        ? tokens.next(tokens.next(lastToken(select.getExpression())))
        : tokenAt(tree);
  }
}
