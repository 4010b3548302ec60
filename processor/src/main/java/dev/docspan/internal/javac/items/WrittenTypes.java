package dev.docspan.internal.javac.items;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.WildcardTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.docspan.internal.model.Annotation;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/// Reads types from their trees. Where a class is missing, javac's own types lack names, type
/// arguments, bounds or supertypes, and differently so in each JDK.
final class WrittenTypes {

  private final Trees trees;
  private final TypeReader reader;

  WrittenTypes(Trees trees, TypeReader reader) {
    this.trees = trees;
    this.reader = reader;
  }

  /// The supertypes of a type from source; null if javac has resolved them all.
  @Nullable ImmutableList<TypeRef.Named> supertypes(TypeElement type) {
    ClassTree tree = trees.getTree(type);
    if (tree == null) {
      return null;
    }
    List<DeclaredType> resolved = Targets.supertypeMirrors(type);
    int superclasses = type.getKind().isInterface() ? 0 : 1;
    // The count is too low also if javac gave up on a class whose supertype lacks a supertype.
    if (resolved.size() >= superclasses + tree.getImplementsClause().size()
        || type.getQualifiedName().contentEquals(TypeSymbol.OBJECT.qualifiedName())) {
      return null;
    }
    TreePath path = trees.getPath(type);
    if (path == null) {
      return null;
    }
    ImmutableList.Builder<TypeRef.Named> supertypes = ImmutableList.builder();
    if (tree.getExtendsClause() != null) {
      supertypes.add(supertype(new TreePath(path, tree.getExtendsClause()), resolved));
    } else if (superclasses > 0) {
      supertypes.add(
          type.getSuperclass() instanceof DeclaredType implied
              ? reader.named(implied)
              : TypeRef.Named.OBJECT);
    }
    for (Tree implemented : tree.getImplementsClause()) {
      supertypes.add(supertype(new TreePath(path, implemented), resolved));
    }
    return supertypes.build();
  }

  private TypeRef.Named supertype(TreePath path, List<DeclaredType> resolved) {
    if (trees.getTypeMirror(path) instanceof DeclaredType written) {
      for (DeclaredType supertype : resolved) {
        if (supertype.asElement().equals(written.asElement())) {
          return reader.named(supertype);
        }
      }
    }
    return missing(path, ImmutableList.of());
  }

  /// A type variable's bounds. If one of them is missing, javac keeps no other.
  ImmutableList<TypeRef> bounds(TypeParameterElement variable) {
    // Asking for the bounds of a variable that javac gave up on would throw.
    boolean unread = variable.asType() instanceof TypeVariable type && type.getUpperBound() == null;
    List<? extends TypeMirror> bounds = unread ? List.of() : variable.getBounds();
    TreePath path = unread || anyMissing(bounds) ? trees.getPath(variable) : null;
    return path != null && path.getLeaf() instanceof TypeParameterTree tree
        ? types(path, tree.getBounds())
        : reader.types(bounds);
  }

  private static boolean anyMissing(List<? extends TypeMirror> types) {
    return types.stream().anyMatch(WrittenTypes::hasMissing);
  }

  private static boolean hasMissing(@Nullable TypeMirror type) {
    if (type instanceof ArrayType array) {
      return hasMissing(array.getComponentType());
    }
    if (type instanceof WildcardType wildcard) {
      return hasMissing(wildcard.getExtendsBound()) || hasMissing(wildcard.getSuperBound());
    }
    return type instanceof DeclaredType declared
        && (declared.getKind() == TypeKind.ERROR || anyMissing(declared.getTypeArguments()));
  }

  /// A class type whose class is missing.
  TypeRef.Named missing(TreePath path, ImmutableList<Annotation> annotations) {
    if (path.getLeaf() instanceof AnnotatedTypeTree annotated) {
      return missing(new TreePath(path, annotated.getUnderlyingType()), annotations);
    }
    if (path.getLeaf() instanceof ParameterizedTypeTree generic) {
      TypeRef.Named raw = missing(new TreePath(path, generic.getType()), annotations);
      return new TypeRef.Named(
          annotations, raw.target(), types(path, generic.getTypeArguments()), raw.outer());
    }
    TypeRef.Named outer =
        path.getLeaf() instanceof MemberSelectTree select
            ? missing(new TreePath(path, select.getExpression()), ImmutableList.of())
            : null;
    return new TypeRef.Named(
        annotations,
        Target.missing(name(path.getLeaf())),
        ImmutableList.of(),
        outer != null && (!outer.arguments().isEmpty() || outer.outer() != null) ? outer : null);
  }

  /// A class type's name as it was written, without annotations and type arguments.
  static String name(Tree type) {
    if (type instanceof AnnotatedTypeTree annotated) {
      return name(annotated.getUnderlyingType());
    }
    if (type instanceof ParameterizedTypeTree generic) {
      return name(generic.getType());
    }
    if (type instanceof MemberSelectTree select) {
      return name(select.getExpression()) + "." + select.getIdentifier();
    }
    return type instanceof IdentifierTree word ? word.getName().toString() : type.toString();
  }

  private ImmutableList<TypeRef> types(TreePath parent, List<? extends Tree> types) {
    return types.stream().map(type -> type(new TreePath(parent, type))).collect(toImmutableList());
  }

  private TypeRef type(TreePath path) {
    TypeMirror type = trees.getTypeMirror(path);
    if (type != null && type.getKind() != TypeKind.ERROR) {
      return reader.type(type);
    }
    if (path.getLeaf() instanceof ArrayTypeTree array) {
      return new TypeRef.Array(ImmutableList.of(), type(new TreePath(path, array.getType())));
    }
    if (path.getLeaf() instanceof WildcardTree wildcard) {
      return new TypeRef.Wildcard(
          ImmutableList.of(),
          wildcard.getBound() == null ? null : type(new TreePath(path, wildcard.getBound())),
          wildcard.getKind() == Tree.Kind.SUPER_WILDCARD);
    }
    return missing(path, ImmutableList.of());
  }
}
