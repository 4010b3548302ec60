package dev.docspan.internal.javac.spans;

import com.google.common.collect.Iterables;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.docspan.internal.javac.items.DeclarationSite;
import dev.docspan.internal.javac.items.Targets;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.text.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/// Records the meaning of the names that a class declares, as well as of those that it uses.
///
/// javac gives no position for a declared name. The name is the declaration's first token with that
/// spelling that has no meaning yet once its annotations and types have been scanned.
final class DeclarationScanner extends UseScanner {
  private final Map<Tree, List<? extends AnnotationTree>> componentAnnotations;
  // In `int a, b, c` all three start at `int`; each search goes on from the name before.
  private int lastStart = -1;
  private int lastName = -1;

  DeclarationScanner(
      FileScan file, Map<Tree, List<? extends AnnotationTree>> componentAnnotations) {
    super(file);
    this.componentAnnotations = componentAnnotations;
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
    if (tree.getSimpleName().isEmpty()) {
      // An anonymous class shares its supertype's tree with the `new`.
      return scan(tree.getMembers(), null);
    }
    scan(tree.getModifiers(), null);
    Element type = element(tree);
    int name = className(tree);
    if (type != null && name >= 0) {
      declare(name, type, tree, List.of());
    } else if (type != null && type.getEnclosingElement() instanceof PackageElement) {
      // An implicit class. The comment before its first member is that member's.
      int first =
          tree.getMembers().stream()
              .filter(positions::isWritten)
              .mapToInt(this::tokenAt)
              .min()
              .orElse(0);
      claims.declareNameless(first, type);
      file.addImport(new Import(Import.Kind.MODULE, "java.base"));
      file.places.put(
          type,
          new DeclarationSite(
              new Range(tokens.start(first), tokens.end(tokens.size() - 1)),
              tokens.start(first),
              file.lineAt(tokens.start(first)),
              null,
              List.of(),
              ""));
    } else {
      // The class is not in the source: another processor generated it, as Lombok does a builder.
      return null;
    }
    scan(tree.getTypeParameters(), null);
    scan(tree.getExtendsClause(), null);
    scan(tree.getImplementsClause(), null);
    scan(tree.getPermitsClause(), null);
    scan(tree.getMembers(), null);
    if (file.sawErrors() && tree.getKind() == Tree.Kind.RECORD) {
      RecordCopies.note(file, (TypeElement) type, getCurrentPath());
    }
    return null;
  }

  @Override
  public @Nullable Void visitBlock(BlockTree tree, @Nullable Void unused) {
    return file.skipsCode() ? null : super.visitBlock(tree, null);
  }

  private int className(ClassTree tree) {
    int token = afterModifiers(tree, tree.getModifiers());
    token = tokens.is(token, "@") ? tokens.next(token) : token;
    boolean keyword =
        tokens.is(token, "class")
            || tokens.is(token, "interface")
            || tokens.is(token, "enum")
            || tokens.is(token, "record");
    return keyword && claims.isFree(tokens.next(token), tree.getSimpleName().toString())
        ? tokens.next(token)
        : -1;
  }

  @Override
  public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
    if (!positions.isWritten(tree) || !(element(tree) instanceof ExecutableElement method)) {
      return null;
    }
    scan(tree.getModifiers(), null);
    scan(tree.getTypeParameters(), null);
    scan(tree.getReturnType(), null);
    int name = freeToken(tree, tokenAt(tree), nameOf(method));
    if (name < 0) {
      return null;
    }
    declare(
        name,
        method,
        tree,
        file.skipsCode() ? List.of() : ThrowScanner.scan(file, getCurrentPath()));
    if (tree.getReceiverParameter() != null) {
      scan(tree.getReceiverParameter().getModifiers(), null);
      scan(tree.getReceiverParameter().getType(), null);
      scan(tree.getReceiverParameter().getNameExpression(), null);
    }
    if (tokens.is(tokens.next(name), "{")) {
      aliasToComponents(tree, method);
    } else {
      scan(tree.getParameters(), null);
    }
    scan(tree.getThrows(), null);
    scan(tree.getBody(), null);
    return scan(tree.getDefaultValue(), null);
  }

  /// A compact constructor's parameters are declared by the record's components.
  private void aliasToComponents(MethodTree tree, Element constructor) {
    for (VariableTree parameter : tree.getParameters()) {
      Element element = element(parameter);
      for (Element field :
          ElementFilter.fieldsIn(Targets.owner(constructor).getEnclosedElements())) {
        if (element != null && field.getSimpleName().equals(parameter.getName())) {
          claims.alias(element, field);
        }
      }
    }
  }

  @Override
  public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
    Element variable = element(tree);
    if (variable == null) {
      return null;
    }
    String name = tree.getName().isEmpty() ? "_" : tree.getName().toString();
    int first = tokenAt(tree);
    boolean enumConstant = variable.getKind() == ElementKind.ENUM_CONSTANT;
    scan(componentAnnotations.get(tree), null);
    scan(tree.getModifiers(), null);
    if (!enumConstant && hasWrittenType(tree, name)) {
      scan(tree.getType(), null);
    }
    int token = freeToken(tree, first == lastStart ? lastName : first, name);
    token = name.equals("var") && tokens.is(tokens.next(token), "var") ? tokens.next(token) : token;
    if (token >= 0) {
      lastStart = first;
      lastName = token;
      if (!name.equals("_") || !tree.getName().isEmpty()) {
        declare(token, variable, tree, List.of());
      }
      if (!variable.getKind().isField()) {
        linkVar(tokens.previous(token), variable);
      } else if (componentAnnotations.containsKey(tree)) {
        claimDroppedAnnotations(first, token, variable);
      }
    }
    if (file.skipsCode()) {
      return null;
    }
    if (enumConstant && tree.getInitializer() instanceof NewClassTree invented) {
      scan(invented.getArguments(), null);
      return scan(invented.getClassBody(), null);
    }
    return scan(tree.getInitializer(), null);
  }

  /// Whether the type is in the source. For `var` or a bare lambda parameter javac invents a tree,
  /// at another tree's position.
  private boolean hasWrittenType(VariableTree tree, String name) {
    int first = afterModifiers(tree, tree.getModifiers());
    int second = tokens.next(first);
    boolean bare =
        tokens.is(first, name)
            && (tokens.is(second, ",") || tokens.is(second, ")") || tokens.is(second, "-"));
    return !bare && !(tokens.is(first, "var") && tokens.is(second, name));
  }

  private int afterModifiers(Tree declaration, ModifiersTree modifiers) {
    return positions.isWritten(modifiers)
        ? tokens.next(tokens.from(positions.end(modifiers)) - 1)
        : tokenAt(declaration);
  }

  /// An annotation processor joins the compile too late to keep the trees of a component's
  /// annotations that do not apply to fields, so their names are looked up.
  private void claimDroppedAnnotations(int from, int to, Element field) {
    for (int at = from; at < to; at++) {
      List<String> path = new ArrayList<>();
      for (int word = at;
          tokens.is(word, path.isEmpty() ? "@" : ".")
              && tokens.is(tokens.next(word), TokenKind.IDENTIFIER);
          word = tokens.next(tokens.next(word))) {
        String name = tokens.text(tokens.next(word));
        path.add(name);
        claims.use(
            tokens.next(word),
            name,
            new TokenMeanings.ByName(List.copyOf(path), Targets.owner(field)));
      }
    }
  }

  private void linkVar(int token, Element variable) {
    if (!claims.isFree(token, "var")) {
      return;
    }
    TypeMirror type = variable.asType();
    while (type instanceof ArrayType array) {
      type = array.getComponentType();
    }
    if (type.getKind() == TypeKind.ERROR) {
      claims.use(token, "var", TokenMeanings.NOTHING);
      return;
    }
    if (type instanceof DeclaredType declared && declared.asElement().getSimpleName().isEmpty()) {
      // An anonymous class or an intersection: the last supertype is the one that was written.
      type = Iterables.getLast(file.types.directSupertypes(type), type);
    }
    Object meaning =
        type instanceof DeclaredType declared
            ? declared.asElement()
            : type instanceof TypeVariable parameter
                ? parameter.asElement()
                : TokenMeanings.NOTHING;
    claims.use(token, "var", meaning);
  }

  @Override
  public @Nullable Void visitTypeParameter(TypeParameterTree tree, @Nullable Void unused) {
    scan(tree.getAnnotations(), null);
    int token = freeToken(tree, tokenAt(tree), tree.getName().toString());
    Element variable = element(tree);
    if (token >= 0 && variable != null) {
      declare(token, variable, tree, List.of());
    }
    return scan(tree.getBounds(), null);
  }

  private int freeToken(Tree declaration, int from, String name) {
    int end = positions.end(declaration);
    for (int token = from; token < tokens.size() && tokens.start(token) < end; token++) {
      if (claims.isFree(token, name)) {
        return token;
      }
    }
    return -1;
  }

  private void declare(
      int token, Element element, Tree declaration, List<DeclarationSite.Thrown> thrown) {
    Element owner = element.getEnclosingElement();
    boolean member =
        element instanceof TypeElement
            || element instanceof ExecutableElement
            || element.getKind().isField();
    if (member
        && (owner instanceof PackageElement
            || (owner instanceof TypeElement && file.places.containsKey(owner)))) {
      claims.declare(token, element);
      file.addPlace(element, declaration, token, thrown);
    } else {
      claims.declareLocal(token, nameOf(element), element);
      Element field = member ? initializedField() : null;
      if (field != null) {
        file.addNested(field, element, declaration);
      }
    }
  }

  /// The field or enum constant whose initializer the current tree is in, outside any block.
  private @Nullable Element initializedField() {
    for (TreePath path = getCurrentPath().getParentPath();
        path != null && !(path.getLeaf() instanceof BlockTree);
        path = path.getParentPath()) {
      Element field = path.getLeaf() instanceof VariableTree ? file.trees.getElement(path) : null;
      if (field != null && file.places.containsKey(field)) {
        return field;
      }
    }
    return null;
  }

  private static String nameOf(Element element) {
    return (element.getKind() == ElementKind.CONSTRUCTOR ? Targets.owner(element) : element)
        .getSimpleName()
        .toString();
  }
}
