package dev.docspan.internal.javac.scope;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import dev.docspan.internal.javac.items.ItemReader;
import dev.docspan.internal.javac.items.Targets;
import dev.docspan.internal.javac.items.TypeReader;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.ParameterType;
import dev.docspan.internal.link.Typing;
import dev.docspan.internal.link.ValueType;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.model.Constant;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.QualifiedNameable;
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

/// An [Entity] that javac knows.
final class ElementEntity implements Entity {
  private final EntityTable entities;
  private final Element element;
  private final ItemKind kind;
  private @Nullable String name;
  private @Nullable Map<String, List<Entity>> members;
  private @Nullable List<Entity> supertypes;
  private @Nullable Set<Entity> searchOrder;
  private @Nullable Typing typing;
  private @Nullable List<ParameterType> parameters;

  ElementEntity(EntityTable entities, Element element) {
    this.entities = entities;
    this.element = element;
    this.kind = requireNonNullElse(ItemReader.kindOf(element), ItemKind.CLASS);
    if (element instanceof TypeElement type) {
      entities.questions.reach(type, false);
    }
  }

  @Override
  public ItemKind kind() {
    return kind;
  }

  @Override
  public String name() {
    if (name == null) {
      name =
          (kind == ItemKind.PACKAGE || kind == ItemKind.MODULE
                  ? ((QualifiedNameable) element).getQualifiedName()
                  : element.getSimpleName())
              .toString();
    }
    return name;
  }

  @Override
  public Target target() {
    return entities.targets.ofType(
        element instanceof TypeParameterElement variable ? variable.getGenericElement() : element);
  }

  @Override
  public Target targetFrom(Entity type) {
    Target seen =
        type instanceof ElementEntity other
                && other.element instanceof TypeElement from
                && (kind.isVariable() || kind == ItemKind.METHOD)
            ? entities.targets.seenFrom(element, from)
            : null;
    return seen != null ? seen : target();
  }

  @Override
  public Access access() {
    return kind == ItemKind.PACKAGE || kind == ItemKind.MODULE
        ? Access.PUBLIC
        : Access.of(ItemReader.modifiers(element));
  }

  @Override
  public @Nullable Entity enclosing() {
    Element enclosing = element.getEnclosingElement();
    while (enclosing instanceof VariableElement) {
      // Skip the field whose initializer holds an anonymous class.
      enclosing = enclosing.getEnclosingElement();
    }
    return enclosing instanceof Parameterizable ? entities.of(enclosing) : null;
  }

  @Override
  public List<Entity> supertypes() {
    if (supertypes == null) {
      supertypes = new ArrayList<>();
      if (element instanceof TypeElement type) {
        // Also the missing ones, which a later class path may have.
        Targets.supertypesWithMissing(type)
            .forEach(above -> entities.questions.reach((TypeElement) above.asElement(), false));
      }
      List<? extends TypeMirror> direct =
          element instanceof TypeElement type
              ? Targets.supertypeMirrors(type)
              : element instanceof TypeParameterElement variable ? variable.getBounds() : List.of();
      for (TypeMirror type : direct) {
        Entity supertype = entityOf(type);
        if (supertype != null) {
          supertypes.add(supertype);
        }
      }
    }
    return supertypes;
  }

  /// Kept, as every name in every comment of a type is looked for in it.
  @Override
  public Set<Entity> searchOrder() {
    if (searchOrder == null) {
      searchOrder = Entity.super.searchOrder();
    }
    return searchOrder;
  }

  @Override
  public Map<String, List<Entity>> members() {
    entities.lookups.note(MemberLookups.allOf(name()));
    return allMembers();
  }

  @Override
  public List<Entity> members(String name) {
    entities.lookups.note(MemberLookups.named(name(), name));
    return allMembers().getOrDefault(name, List.of());
  }

  private Map<String, List<Entity>> allMembers() {
    if (members == null) {
      members = new TreeMap<>();
      if (element instanceof TypeElement type) {
        entities.questions.reach(type, true);
      }
      for (Element member :
          element instanceof TypeElement ? element.getEnclosedElements() : List.<Element>of()) {
        if (member instanceof TypeElement
            || member instanceof VariableElement
            || member instanceof ExecutableElement) {
          if (ItemReader.kindOf(member) != null) {
            members
                .computeIfAbsent(member.getSimpleName().toString(), name -> new ArrayList<>(1))
                .add(entities.of(member));
          }
        }
      }
    }
    return members;
  }

  @Override
  public List<Entity> typeParameters() {
    List<Entity> variables = new ArrayList<>(0);
    if (element instanceof Parameterizable generic) {
      for (Element variable : generic.getTypeParameters()) {
        variables.add(entities.of(variable));
      }
    }
    return variables;
  }

  @Override
  public List<ParameterType> parameters() {
    if (parameters == null) {
      parameters = new ArrayList<>();
      for (TypeMirror declared :
          element instanceof ExecutableElement method
              ? Targets.parameterTypes(method)
              : List.<TypeMirror>of()) {
        TypeMirror type = declared;
        int dimensions = 0;
        for (; type instanceof ArrayType array; dimensions++) {
          type = array.getComponentType();
        }
        Entity entity = entityOf(type);
        parameters.add(
            new ParameterType(
                entity != null ? entity.name() : Ascii.toLowerCase(type.getKind().name()),
                entity,
                dimensions));
      }
    }
    return parameters;
  }

  @Override
  public @Nullable Constant constant() {
    Object value = element instanceof VariableElement field ? field.getConstantValue() : null;
    return value == null ? null : new Constant(value);
  }

  @Override
  public Typing typing() {
    if (typing == null) {
      Set<Modifier> modifiers = ItemReader.modifiers(element);
      ExecutableElement method =
          element instanceof ExecutableElement executable ? executable : null;
      typing =
          new Typing(
              modifiers.contains(Modifier.STATIC),
              modifiers.contains(Modifier.ABSTRACT),
              method != null && method.isVarArgs(),
              Lists.transform(typeParameters(), Entity::name),
              method != null
                  ? valueType(method.getReturnType())
                  : element instanceof VariableElement
                      ? valueType(element.asType())
                      : ValueType.UNKNOWN,
              valueTypes(method == null ? List.of() : Targets.parameterTypes(method)),
              valueTypes(
                  element instanceof TypeElement type
                      ? Targets.supertypeMirrors(type)
                      : List.of()));
    }
    return typing;
  }

  private List<ValueType> valueTypes(List<? extends TypeMirror> types) {
    return types.stream().map(this::valueType).toList();
  }

  private ValueType valueType(TypeMirror type) {
    if (type instanceof ArrayType array) {
      ValueType component = valueType(array.getComponentType());
      return component.withDimensions(component.dimensions() + 1);
    }
    if (type instanceof WildcardType wildcard) {
      TypeMirror bound =
          wildcard.getSuperBound() != null ? wildcard.getSuperBound() : wildcard.getExtendsBound();
      return bound == null
          ? ValueType.UNKNOWN
          : valueType(bound).asLowerBound(wildcard.getSuperBound() != null);
    }
    if (type instanceof TypeVariable variable) {
      return ValueType.named(variable.asElement().getSimpleName().toString());
    }
    if (type instanceof DeclaredType declared && declared.getKind() == TypeKind.DECLARED) {
      return ValueType.of(
          entities.of(declared.asElement()), valueTypes(declared.getTypeArguments()));
    }
    if (type instanceof DeclaredType missing && missing.asElement() instanceof TypeElement absent) {
      entities.questions.reach(absent, false);
    }
    return type.getKind().isPrimitive()
        ? ValueType.named(Ascii.toLowerCase(type.getKind().name()))
        : ValueType.UNKNOWN;
  }

  /// Whether it is an annotation interface whose uses are part of an API.
  boolean isDocumentedAnnotation() {
    return TypeReader.find(element, "java.lang.annotation.Documented") != null;
  }

  private @Nullable Entity entityOf(TypeMirror type) {
    return type instanceof DeclaredType declared
        ? entities.of(declared.asElement())
        : type instanceof TypeVariable variable ? entities.of(variable.asElement()) : null;
  }
}
