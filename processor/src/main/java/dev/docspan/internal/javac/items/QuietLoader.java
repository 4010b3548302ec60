package dev.docspan.internal.javac.items;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.DocTreePath;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/// Has javac read a dependency's class file without a word about it.
///
/// javac warns when it reads a class whose annotations name a missing enum, and `-Werror` then
/// fails the compile. But it drops all diagnostics while it resolves a reference in a doc comment,
/// and it reads each class only once. So DocSpan has a reference to the class resolved first.
public final class QuietLoader {
  private final DocTrees trees;
  private final List<DocTreePath> places = new ArrayList<>();
  private final Map<String, String> warnedOf = new TreeMap<>();
  private final Set<Element> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  /// `units` has a file of each module of the compile. A compiler of DocSpan's own needs none.
  public QuietLoader(JavacTask task, Collection<CompilationUnitTree> units) {
    this.trees = DocTrees.instance(task);

    for (CompilationUnitTree unit : units) {
      places.add(
          new DocTreePath(
              new TreePath(unit),
              trees.getDocTreeFactory().newDocCommentTree(List.of(), List.of())));
    }
  }

  /// Says that javac has these from source.
  public void skip(Collection<Element> compiled) {
    seen.addAll(compiled);
  }

  /// Loads the class of this name, if there is one.
  public void load(String qualifiedName) {
    if (!qualifiedName.startsWith("java.") && SourceVersion.isName(qualifiedName)) {
      for (DocTreePath place : places) {
        trees.getElement(
            new DocTreePath(place, trees.getDocTreeFactory().newReferenceTree(qualifiedName)));
      }
    }
  }

  /// Loads a class, its supertypes and the bounds of its type variables. Until then, it may be
  /// asked only for its name.
  void load(TypeElement type) {
    if (!places.isEmpty() && seen.add(type)) {
      String name = type.getQualifiedName().toString();
      if (!name.startsWith("java.")) {
        load(name);
        load(type.getSuperclass());
        type.getInterfaces().forEach(this::load);
        loadBounds(type);
      }
    }
  }

  /// Says that javac has listed a member type. It loads them all for that, and nothing keeps it
  // from
  /// warning then.
  void noteListed(TypeElement outer, TypeElement member) {
    if (places.isEmpty()
        || seen.contains(member)
        || outer.getQualifiedName().toString().startsWith("java.")) {
      return;
    }
    List<Element> annotated = new ArrayList<>(List.of(member));
    for (Element inner : member.getEnclosedElements()) {
      annotated.add(inner);
      annotated.addAll(
          inner instanceof ExecutableElement method ? method.getParameters() : List.of());
    }
    if (annotated.stream()
        .flatMap(element -> element.getAnnotationMirrors().stream())
        .anyMatch(QuietLoader::hasUnknownConstant)) {
      warnedOf.put(outer.getQualifiedName().toString(), member.getQualifiedName().toString());
    }
  }

  private static boolean hasUnknownConstant(Object value) {
    if (value instanceof AnnotationMirror annotation) {
      return annotation.getElementValues().values().stream()
          .anyMatch(QuietLoader::hasUnknownConstant);
    }
    Object plain = value instanceof AnnotationValue wrapped ? wrapped.getValue() : value;
    return plain instanceof List<?> values
        ? values.stream().anyMatch(QuietLoader::hasUnknownConstant)
        : plain instanceof VariableElement constant && constant.asType().getKind() == TypeKind.NULL;
  }

  /// Each class of which javac has warned of a member type, and that member type.
  public Map<String, String> warnedOf() {
    return warnedOf;
  }

  /// Loads the classes in a member's signature.
  void loadSignature(Element member) {
    if (places.isEmpty() || seen.contains(member)) {
      return;
    }
    if (member.asType() instanceof ExecutableType method) {
      loadBounds((Parameterizable) member);
      load(method.getReturnType());
      method.getParameterTypes().forEach(this::load);
      method.getThrownTypes().forEach(this::load);
    } else {
      load(member.asType());
    }
  }

  private void loadBounds(Parameterizable generic) {
    for (Element variable : generic.getTypeParameters()) {
      load(variable.asType() instanceof TypeVariable type ? type.getUpperBound() : null);
    }
  }

  /// Even a type's kind must not be asked for before its class is loaded.
  void load(@Nullable TypeMirror type) {
    if (type instanceof IntersectionType bounds) {
      bounds.getBounds().forEach(this::load);
    } else if (type instanceof DeclaredType declared
        && declared.asElement() instanceof TypeElement element) {
      load(element);
      declared.getTypeArguments().forEach(this::load);
      load(declared.getEnclosingType());
    } else if (type instanceof ArrayType array) {
      load(array.getComponentType());
    } else if (type instanceof WildcardType wildcard) {
      load(wildcard.getExtendsBound());
      load(wildcard.getSuperBound());
    }
  }
}
