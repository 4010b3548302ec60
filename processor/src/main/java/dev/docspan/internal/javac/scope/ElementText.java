package dev.docspan.internal.javac.scope;

import dev.docspan.internal.javac.items.Targets;
import java.util.List;
import java.util.StringJoiner;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/// Spells out all that an [ElementEntity] can tell of a declaration, but for its members. Unlike
/// javac's own `toString`, it loads none of the classes that the declaration names.
final class ElementText {
  private ElementText() {}

  static String of(Element element) {
    StringJoiner text = new StringJoiner(" ");
    text.add(element.getKind() + " " + element.getModifiers() + element.getSimpleName());
    if (element instanceof Parameterizable generic) {
      for (TypeParameterElement variable : generic.getTypeParameters()) {
        text.add(variable.getSimpleName() + all(variable.getBounds()));
      }
    }
    if (element instanceof TypeElement type) {
      text.add(of(type.getSuperclass())).add(all(type.getInterfaces()));
    } else if (element instanceof ExecutableElement method) {
      text.add(of(method.getReturnType()))
          .add(all(Targets.parameterTypes(method)) + method.isVarArgs());
    } else if (element instanceof VariableElement field) {
      text.add(of(field.asType())).add(String.valueOf(field.getConstantValue()));
    }
    return text.toString();
  }

  private static String all(List<? extends TypeMirror> types) {
    return types.stream().map(ElementText::of).toList().toString();
  }

  private static String of(@Nullable TypeMirror type) {
    if (type instanceof DeclaredType declared) {
      return ((TypeElement) declared.asElement()).getQualifiedName()
          + all(declared.getTypeArguments());
    }
    if (type instanceof ArrayType array) {
      return of(array.getComponentType()) + "[]";
    }
    return type instanceof WildcardType wildcard
        ? "? " + of(wildcard.getExtendsBound()) + " " + of(wildcard.getSuperBound())
        : String.valueOf(type);
  }
}
