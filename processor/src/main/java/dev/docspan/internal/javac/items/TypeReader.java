package dev.docspan.internal.javac.items;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.docspan.internal.model.Annotation;
import dev.docspan.internal.model.Constant;
import dev.docspan.internal.model.Expression;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.TypeParameter;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/// Turns javac's types and annotations into the model's.
public final class TypeReader {
  // Stands for a value that names something missing, where its tree cannot be found.
  private static final Expression.Part UNRESOLVED = plain("…");

  private final Trees trees;
  private final Targets targets;
  final WrittenTypes written;
  private final Map<Object, Object> shared = new HashMap<>();
  private final IdentityHashMap<Element, Boolean> shownAnnotations = new IdentityHashMap<>();
  private final IdentityHashMap<Element, ImmutableSet<MethodItem.Notable>> notable =
      new IdentityHashMap<>();

  TypeReader(Trees trees, Targets targets) {
    this.trees = trees;
    this.written = new WrittenTypes(trees, this);
    this.targets = targets;
  }

  ImmutableList<TypeRef> types(List<? extends TypeMirror> types) {
    if (types.isEmpty()) {
      return ImmutableList.of();
    }
    ImmutableList.Builder<TypeRef> read = ImmutableList.builder();
    for (TypeMirror type : types) {
      read.add(type(type));
    }
    return read.build();
  }

  /// One instance for all that are equal. A library's signatures repeat a few types many times.
  @SuppressWarnings("unchecked") // What is equal to a value has its type.
  <T> T shared(T value) {
    return (T) shared.computeIfAbsent(value, first -> first);
  }

  TypeRef type(TypeMirror type) {
    return shared(read(type));
  }

  private TypeRef read(TypeMirror type) {
    if (type instanceof DeclaredType declared) {
      return named(declared);
    }
    ImmutableList<Annotation> annotations = annotations(type.getAnnotationMirrors(), null);
    if (type instanceof ArrayType array) {
      return new TypeRef.Array(annotations, type(array.getComponentType()));
    }
    if (type instanceof TypeVariable variable) {
      // A variable has no bound if javac gave up on its declaration.
      DeclaredType erasure = Targets.erasure(variable);
      return new TypeRef.Variable(
          annotations,
          variable.asElement().getSimpleName().toString(),
          erasure == null ? TypeRef.Named.OBJECT.target() : targets.ofClass(erasure));
    }
    if (type instanceof WildcardType wildcard) {
      TypeMirror bound =
          wildcard.getSuperBound() != null ? wildcard.getSuperBound() : wildcard.getExtendsBound();
      return new TypeRef.Wildcard(
          annotations, bound == null ? null : type(bound), wildcard.getSuperBound() != null);
    }
    return new TypeRef.Primitive(annotations, Ascii.toLowerCase(type.getKind().name()));
  }

  /// The type of a method's `this`; null if it has no annotation, and so says nothing new.
  @Nullable TypeRef receiver(ExecutableElement method) {
    return method.getReceiverType() instanceof DeclaredType type && isAnnotated(type)
        ? named(type)
        : null;
  }

  private static boolean isAnnotated(TypeMirror type) {
    return !type.getAnnotationMirrors().isEmpty()
        || (type instanceof DeclaredType declared
            && declared.getKind() == TypeKind.DECLARED
            && (isAnnotated(declared.getEnclosingType())
                || declared.getTypeArguments().stream().anyMatch(TypeReader::isAnnotated)));
  }

  TypeRef.Named named(DeclaredType type) {
    TreePath tree = targets.treeOf(type);
    if (tree != null) {
      return written.missing(tree, annotations(type.getAnnotationMirrors(), null));
    }
    TypeRef.Named outer =
        type.getEnclosingType() instanceof DeclaredType enclosing
                && enclosing.getKind() == TypeKind.DECLARED
            ? named(enclosing)
            : null;
    boolean saysMore =
        outer != null
            && (!outer.arguments().isEmpty()
                || !outer.annotations().isEmpty()
                || outer.outer() != null);
    return new TypeRef.Named(
        annotations(type.getAnnotationMirrors(), null),
        targets.ofType(type.asElement()),
        types(type.getTypeArguments()),
        saysMore ? outer : null);
  }

  ImmutableList<TypeParameter> typeParameters(Parameterizable generic) {
    ImmutableList.Builder<TypeParameter> read = ImmutableList.builder();
    for (TypeParameterElement parameter : generic.getTypeParameters()) {
      ImmutableList<TypeRef> bounds = written.bounds(parameter);
      boolean unbounded =
          bounds.size() == 1
              && bounds.get(0) instanceof TypeRef.Named only
              && only.symbol().equals(TypeSymbol.OBJECT)
              && only.annotations().isEmpty();
      read.add(
          new TypeParameter(
              annotations(parameter.getAnnotationMirrors(), null),
              parameter.getSimpleName().toString(),
              unbounded ? ImmutableList.of() : bounds));
    }
    return read.build();
  }

  /// The annotations of a declaration that are part of its API.
  ImmutableList<Annotation> annotations(Element declaration) {
    return annotations(declaration.getAnnotationMirrors(), declaration);
  }

  ImmutableList<TypeSymbol> annotationTypes(Element declaration) {
    List<? extends AnnotationMirror> mirrors = declaration.getAnnotationMirrors();
    return mirrors.isEmpty()
        ? ImmutableList.of()
        : asWritten(mirrors).stream()
            .map(
                mirror ->
                    (TypeSymbol) targets.ofType(mirror.getAnnotationType().asElement()).symbol())
            .collect(toImmutableList());
  }

  /// Without a `declaration` the annotations are those of a type, and all are kept.
  private ImmutableList<Annotation> annotations(
      List<? extends AnnotationMirror> mirrors, @Nullable Element declaration) {
    if (mirrors.isEmpty()) {
      return ImmutableList.of();
    }
    ImmutableList.Builder<Annotation> read = ImmutableList.builder();
    for (AnnotationMirror mirror : asWritten(mirrors)) {
      Element type = mirror.getAnnotationType().asElement();
      if (declaration == null || isShown(type)) {
        List<Expression.Part> parts = new ArrayList<>();
        addArguments(mirror, parts);
        if (declaration != null
            && parts.contains(UNRESOLVED)
            && trees.getTree(declaration, mirror) instanceof AnnotationTree tree) {
          parts = List.of(plain(argumentsOf(tree)));
        }
        read.add(
            new Annotation(
                targets.ofType(type),
                parts.isEmpty() ? Expression.EMPTY : new Expression(ImmutableList.copyOf(parts))));
      }
    }
    return read.build();
  }

  private static String argumentsOf(AnnotationTree annotation) {
    List<? extends ExpressionTree> arguments = annotation.getArguments();
    // javac adds the `value =` that was left out.
    if (arguments.size() == 1
        && arguments.get(0) instanceof AssignmentTree pair
        && pair.getVariable().toString().equals("value")) {
      return "(" + pair.getExpression() + ")";
    }
    return arguments.stream().map(Object::toString).collect(joining(", ", "(", ")"));
  }

  /// The annotations, with repeated ones taken out of the container that javac puts them in.
  private static List<AnnotationMirror> asWritten(List<? extends AnnotationMirror> mirrors) {
    List<AnnotationMirror> written = new ArrayList<>();
    for (AnnotationMirror mirror : mirrors) {
      if (mirror.getElementValues().size() == 1
          && valueOf(mirror, "value") instanceof List<?> values
          && values.size() > 1
          && values.get(0) instanceof AnnotationMirror first
          && isContainer(mirror, first)) {
        values.forEach(value -> written.add((AnnotationMirror) value));
      } else {
        written.add(mirror);
      }
    }
    return written;
  }

  private static boolean isContainer(AnnotationMirror outer, AnnotationMirror inner) {
    AnnotationMirror repeatable =
        find(inner.getAnnotationType().asElement(), "java.lang.annotation.Repeatable");
    return repeatable != null
        && valueOf(repeatable, "value") instanceof DeclaredType container
        && container.asElement().equals(outer.getAnnotationType().asElement());
  }

  private boolean isShown(Element annotation) {
    return shownAnnotations.computeIfAbsent(
        annotation,
        type ->
            find(type, "java.lang.annotation.Documented") != null
                || Annotation.marksUnstable(type.getSimpleName().toString())
                || type.getSimpleName().toString().matches("Null(M|Unm)arked"));
  }

  public static @Nullable AnnotationMirror find(Element annotated, String qualifiedName) {
    for (AnnotationMirror mirror : annotated.getAnnotationMirrors()) {
      if (((TypeElement) mirror.getAnnotationType().asElement())
          .getQualifiedName()
          .contentEquals(qualifiedName)) {
        return mirror;
      }
    }
    return null;
  }

  /// The value that an annotation gives one of its elements, or null if it gives none that
  /// resolves.
  public static @Nullable Object valueOf(AnnotationMirror annotation, String element) {
    for (var entry : annotation.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(element)) {
        return isUnresolved(entry.getValue()) ? null : entry.getValue().getValue();
      }
    }
    return null;
  }

  /// javac gives such a value as the string `<error>`, but prints it without a string's quotes.
  private static boolean isUnresolved(AnnotationValue value) {
    return value.getValue() instanceof String text && text.equals(value.toString());
  }

  @Nullable Expression defaultValue(ExecutableElement element) {
    AnnotationValue value = element.getDefaultValue();
    if (value == null) {
      return null;
    }
    List<Expression.Part> parts = new ArrayList<>();
    addValue(value, parts);
    MethodTree tree = parts.contains(UNRESOLVED) ? trees.getTree(element) : null;
    if (tree != null) {
      parts = List.of(plain(String.valueOf(tree.getDefaultValue())));
    }
    return new Expression(ImmutableList.copyOf(parts));
  }

  private void addArguments(AnnotationMirror annotation, List<Expression.Part> parts) {
    var values = annotation.getElementValues();
    String separator = "(";
    for (var entry : values.entrySet()) {
      parts.add(plain(separator));
      separator = ", ";
      if (values.size() > 1 || !entry.getKey().getSimpleName().contentEquals("value")) {
        parts.add(name(entry.getKey()));
        parts.add(plain(" = "));
      }
      addValue(entry.getValue(), parts);
    }
    if (!values.isEmpty()) {
      parts.add(plain(")"));
    }
  }

  private void addValue(AnnotationValue given, List<Expression.Part> parts) {
    Object value = given.getValue();
    if (isUnresolved(given)) {
      parts.add(UNRESOLVED);
    } else if (value instanceof List<?> values) {
      parts.add(plain(values.size() == 1 ? "" : "{"));
      for (int i = 0; i < values.size(); i++) {
        parts.add(plain(i == 0 ? "" : ", "));
        addValue((AnnotationValue) values.get(i), parts);
      }
      parts.add(plain(values.size() == 1 ? "" : "}"));
    } else if (value instanceof AnnotationMirror nested) {
      parts.add(plain("@"));
      parts.add(name(nested.getAnnotationType().asElement()));
      addArguments(nested, parts);
    } else if (value instanceof TypeMirror type) {
      addClassName(type, parts);
      parts.add(plain(".class"));
    } else {
      parts.add(
          value instanceof VariableElement constant
              ? name(constant)
              : plain(new Constant(value).literal()));
    }
  }

  private void addClassName(TypeMirror type, List<Expression.Part> parts) {
    if (type instanceof ArrayType array) {
      addClassName(array.getComponentType(), parts);
      parts.add(plain("[]"));
    } else {
      parts.add(
          type instanceof DeclaredType declared
              ? name(declared.asElement())
              : plain(Ascii.toLowerCase(type.getKind().name())));
    }
  }

  private Expression.Part name(Element element) {
    return new Expression.Part(element.getSimpleName().toString(), targets.of(element));
  }

  private static Expression.Part plain(String text) {
    return new Expression.Part(text, null);
  }

  ImmutableSet<MethodItem.Notable> notable(TypeMirror returned) {
    DeclaredType erasure = Targets.erasure(returned);
    if (erasure == null || !(erasure.asElement() instanceof TypeElement type)) {
      return ImmutableSet.of();
    }
    ImmutableSet<MethodItem.Notable> known = notable.get(type);
    if (known == null) {
      Set<MethodItem.Notable> found = EnumSet.noneOf(MethodItem.Notable.class);
      switch (type.getQualifiedName().toString()) {
        case "java.lang.AutoCloseable" -> found.add(MethodItem.Notable.AUTO_CLOSEABLE);
        case "java.lang.Iterable" -> found.add(MethodItem.Notable.ITERABLE);
        case "java.util.concurrent.Future" -> found.add(MethodItem.Notable.FUTURE);
        case "java.util.stream.BaseStream" -> found.add(MethodItem.Notable.STREAM);
        default -> {}
      }
      for (DeclaredType supertype : Targets.supertypeMirrors(type)) {
        found.addAll(notable(supertype));
      }
      found.remove(MethodItem.Notable.FUNCTION);
      if (isFunctional(type)) {
        found.add(MethodItem.Notable.FUNCTION);
      }
      if (found.contains(MethodItem.Notable.STREAM)) {
        // Every stream is AutoCloseable, but hardly any needs closing, so that is not pointed out.
        found.remove(MethodItem.Notable.AUTO_CLOSEABLE);
      }
      known = ImmutableSet.copyOf(found);
      notable.put(type, known);
    }
    return known;
  }

  /// Whether a type is meant for lambdas. One abstract method is not enough: see `Comparable`.
  static boolean isFunctional(TypeElement type) {
    return find(type, "java.lang.FunctionalInterface") != null;
  }
}
