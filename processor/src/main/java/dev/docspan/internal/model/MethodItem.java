package dev.docspan.internal.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/// A method, a constructor or an annotation's element.
///
/// @param returns null for a constructor
/// @param receiver the type of `this`, if it is written with an annotation
/// @param notable what the returned type is that a caller should know of
public record MethodItem(
    MemberSymbol symbol,
    Declaration declaration,
    ImmutableList<TypeParameter> typeParameters,
    @Nullable TypeRef returns,
    @Nullable TypeRef receiver,
    ImmutableList<Parameter> parameters,
    ImmutableList<TypeRef> thrown,
    @Nullable Expression defaultValue,
    ImmutableSet<Notable> notable)
    implements MemberItem {
  /// Supertypes that change how a returned value is used.
  public enum Notable {
    AUTO_CLOSEABLE,
    ITERABLE,
    FUTURE,
    STREAM,
    FUNCTION
  }

  /// The classes of its `throws` clause; for a type variable, its bound.
  public Set<TypeSymbol> exceptions() {
    return exceptionsOf(thrown);
  }

  public static Set<TypeSymbol> exceptionsOf(List<TypeRef> thrown) {
    return thrown.stream()
        .map(
            type ->
                type instanceof TypeRef.Variable variable
                    ? (TypeSymbol) variable.erasure().symbol()
                    : ((TypeRef.Named) type).symbol())
        .collect(Collectors.toSet());
  }

  public MethodItem with(Declaration other) {
    return new MethodItem(
        symbol,
        other,
        typeParameters,
        returns,
        receiver,
        parameters,
        thrown,
        defaultValue,
        notable);
  }

  public MethodItem withParameters(ImmutableList<Parameter> others) {
    return new MethodItem(
        symbol,
        declaration,
        typeParameters,
        returns,
        receiver,
        others,
        thrown,
        defaultValue,
        notable);
  }

  public boolean returnsValue() {
    return returns != null
        && !(returns instanceof TypeRef.Primitive primitive && primitive.name().equals("void"));
  }
}
