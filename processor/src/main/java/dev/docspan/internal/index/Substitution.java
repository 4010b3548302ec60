package dev.docspan.internal.index;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.model.Annotation;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Parameter;
import dev.docspan.internal.model.TypeParameter;
import dev.docspan.internal.model.TypeRef;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/// Fills in a supertype's type variables with the arguments that a subtype gives them.
public final class Substitution {
  public static final Substitution NONE = new Substitution(Map.of(), false);

  private final Map<String, TypeRef> arguments;
  // A raw supertype has all its members erased.
  private final boolean raw;

  private Substitution(Map<String, TypeRef> arguments, boolean raw) {
    this.arguments = arguments;
    this.raw = raw;
  }

  static Substitution of(TypeEntry generic, TypeRef.Named use) {
    if (use.arguments().isEmpty() && !generic.item().typeParameters().isEmpty()) {
      return new Substitution(Map.of(), true);
    }
    Map<String, TypeRef> arguments = new HashMap<>();
    TypeEntry declaration = generic;
    for (TypeRef.Named type = use; type != null && declaration != null; type = type.outer()) {
      List<TypeParameter> variables = declaration.item().typeParameters();
      for (int i = 0; i < Math.min(variables.size(), type.arguments().size()); i++) {
        arguments.putIfAbsent(variables.get(i).name(), type.arguments().get(i));
      }
      declaration = declaration.enclosing();
    }
    return arguments.isEmpty() ? NONE : new Substitution(arguments, false);
  }

  /// The substitution inside `member`, whose own type variables hide those of its type.
  public Substitution within(MemberItem member) {
    if (!(member instanceof MethodItem method)
        || method.typeParameters().isEmpty()
        || arguments.isEmpty()) {
      return this;
    }
    Map<String, TypeRef> visible = new HashMap<>(arguments);
    method.typeParameters().forEach(variable -> visible.remove(variable.name()));
    return new Substitution(visible, raw);
  }

  public TypeRef apply(TypeRef type) {
    if (this == NONE) {
      return type;
    }
    if (type instanceof TypeRef.Variable variable) {
      return raw
          ? new TypeRef.Named(variable.annotations(), variable.erasure(), ImmutableList.of(), null)
          : annotated(arguments.getOrDefault(variable.name(), variable), variable.annotations());
    }
    if (type instanceof TypeRef.Array array) {
      return new TypeRef.Array(array.annotations(), apply(array.component()));
    }
    if (type instanceof TypeRef.Wildcard wildcard && wildcard.bound() != null) {
      return new TypeRef.Wildcard(
          wildcard.annotations(), apply(wildcard.bound()), wildcard.lower());
    }
    return type instanceof TypeRef.Named named ? apply(named) : type;
  }

  TypeRef.Named apply(TypeRef.Named type) {
    if (this == NONE || (type.arguments().isEmpty() && type.outer() == null)) {
      return type;
    }
    ImmutableList.Builder<TypeRef> filled = ImmutableList.builder();
    for (TypeRef argument : raw ? List.<TypeRef>of() : type.arguments()) {
      filled.add(apply(argument));
    }
    return new TypeRef.Named(
        type.annotations(),
        type.target(),
        filled.build(),
        type.outer() == null || raw ? null : apply(type.outer()));
  }

  /// `@Nullable V`, where V is `String`, is `@Nullable String`.
  private static TypeRef annotated(TypeRef type, ImmutableList<Annotation> annotations) {
    if (annotations.isEmpty()) {
      return type;
    }
    if (type instanceof TypeRef.Variable variable) {
      return new TypeRef.Variable(annotations, variable.name(), variable.erasure());
    }
    if (type instanceof TypeRef.Array array) {
      return new TypeRef.Array(annotations, array.component());
    }
    return type instanceof TypeRef.Named named
        ? new TypeRef.Named(annotations, named.target(), named.arguments(), named.outer())
        : type;
  }

  /// The member's name and erased parameters in the subtype: equal ones override each other.
  String signature(MemberItem member) {
    if (arguments.isEmpty()
        || !(member instanceof MethodItem method)
        || method.parameters().isEmpty()) {
      return member.symbol().signature();
    }
    Substitution inside = within(method);
    StringJoiner erased = new StringJoiner(",", method.symbol().name() + "(", ")");
    for (Parameter parameter : method.parameters()) {
      erased.add(inside.erase(parameter.type(), method));
    }
    return erased.toString();
  }

  private String erase(TypeRef type, MethodItem method) {
    if (type instanceof TypeRef.Array array) {
      return erase(array.component(), method) + "[]";
    }
    if (type instanceof TypeRef.Variable variable) {
      for (TypeParameter own : method.typeParameters()) {
        if (own.name().equals(variable.name()) && !own.bounds().isEmpty()) {
          return erase(own.bounds().get(0), method);
        }
      }
    }
    return Anchors.spell(apply(type), true);
  }
}
