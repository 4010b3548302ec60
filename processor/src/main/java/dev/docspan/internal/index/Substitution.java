package dev.docspan.internal.index;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import dev.docspan.internal.model.Annotation;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Parameter;
import dev.docspan.internal.model.TypeParameter;
import dev.docspan.internal.model.TypeRef;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/// Fills in a supertype's type variables with the arguments that a subtype gives them.
public final class Substitution {
  public static final Substitution NONE = new Substitution(Map.of(), Map.of(), false);

  private final Map<String, TypeRef> arguments;
  private final Map<String, String> renamed;
  // A raw supertype has all its members erased.
  private final boolean raw;

  private Substitution(Map<String, TypeRef> arguments, Map<String, String> renamed, boolean raw) {
    this.renamed = renamed;
    this.arguments = arguments;
    this.raw = raw;
  }

  static Substitution of(TypeEntry generic, TypeRef.Named use) {
    if (use.arguments().isEmpty() && !generic.item().typeParameters().isEmpty()) {
      return new Substitution(Map.of(), Map.of(), true);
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
    return arguments.isEmpty() ? NONE : new Substitution(arguments, Map.of(), false);
  }

  /// The substitution inside `member`, whose own type variables hide those of its type. One that
  /// has the name of a variable that is filled in gets another name: `R` becomes `R2`.
  public Substitution within(MemberItem member) {
    if (!(member instanceof MethodItem method)
        || method.typeParameters().isEmpty()
        || arguments.isEmpty()) {
      return this;
    }
    Map<String, TypeRef> visible = new HashMap<>(arguments);
    List<String> own = Lists.transform(method.typeParameters(), TypeParameter::name);
    own.forEach(visible::remove);
    Set<String> mentioned = new HashSet<>();
    method
        .typeParameters()
        .forEach(variable -> variable.bounds().forEach(bound -> addVariables(bound, mentioned)));
    method.parameters().forEach(parameter -> addVariables(parameter.type(), mentioned));
    method.thrown().forEach(thrown -> addVariables(thrown, mentioned));
    addVariables(method.returns(), mentioned);
    Set<String> filledIn = new HashSet<>();
    mentioned.forEach(name -> addVariables(visible.get(name), filledIn));
    Map<String, String> names = new HashMap<>();
    for (String name : own) {
      String free = name;
      for (int number = 2;
          filledIn.contains(free)
              || (number > 2 && (own.contains(free) || names.containsValue(free)));
          number++) {
        free = name + number;
      }
      names.put(name, free);
    }
    return new Substitution(visible, names, raw);
  }

  private static void addVariables(@Nullable TypeRef type, Set<String> names) {
    if (type instanceof TypeRef.Variable variable) {
      names.add(variable.name());
    } else if (type instanceof TypeRef.Array array) {
      addVariables(array.component(), names);
    } else if (type instanceof TypeRef.Wildcard wildcard) {
      addVariables(wildcard.bound(), names);
    } else if (type instanceof TypeRef.Named named) {
      named.arguments().forEach(argument -> addVariables(argument, names));
      addVariables(named.outer(), names);
    }
  }

  /// The name that one of a method's own type variables goes by.
  public String nameOf(String variable) {
    return renamed.getOrDefault(variable, variable);
  }

  public TypeRef apply(TypeRef type) {
    if (this == NONE) {
      return type;
    }
    if (type instanceof TypeRef.Variable variable) {
      if (renamed.containsKey(variable.name())) {
        return new TypeRef.Variable(
            variable.annotations(), nameOf(variable.name()), variable.erasure());
      }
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
  public String signature(MemberItem member) {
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
    return apply(type).spell(true);
  }
}
