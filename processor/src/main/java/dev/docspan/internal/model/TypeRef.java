package dev.docspan.internal.model;

import com.google.common.collect.ImmutableList;
import org.jspecify.annotations.Nullable;

/// A type as a signature uses it.
public sealed interface TypeRef {

  ImmutableList<Annotation> annotations();

  /// The type by its qualified name and without arguments; a type variable by its name or erasure.
  default String spell(boolean erased) {
    if (this instanceof Array array) {
      return array.component().spell(erased) + "[]";
    }
    if (this instanceof Variable variable) {
      return erased ? ((TypeSymbol) variable.erasure().symbol()).qualifiedName() : variable.name();
    }
    if (this instanceof Named named) {
      return named.symbol().qualifiedName();
    }
    return this instanceof Primitive primitive
        ? primitive.name()
        : TypeSymbol.OBJECT.qualifiedName();
  }

  /// A primitive type or `void`.
  record Primitive(ImmutableList<Annotation> annotations, String name) implements TypeRef {}

  /// A class or interface type.
  ///
  /// @param outer the enclosing type, where that has type arguments or annotations of its own
  record Named(
      ImmutableList<Annotation> annotations,
      Target target,
      ImmutableList<TypeRef> arguments,
      @Nullable Named outer)
      implements TypeRef {
    public static final Named OBJECT =
        new Named(
            ImmutableList.of(),
            new Target(TypeSymbol.OBJECT, "java.base", TypeSymbol.OBJECT.docPath()),
            ImmutableList.of(),
            null);

    public TypeSymbol symbol() {
      return (TypeSymbol) target.symbol();
    }
  }

  /// An array type.
  record Array(ImmutableList<Annotation> annotations, TypeRef component) implements TypeRef {}

  /// A type variable, with the class that it erases to.
  record Variable(ImmutableList<Annotation> annotations, String name, Target erasure)
      implements TypeRef {}

  /// `?`, `? extends bound` or, if `lower`, `? super bound`.
  record Wildcard(ImmutableList<Annotation> annotations, @Nullable TypeRef bound, boolean lower)
      implements TypeRef {}
}
