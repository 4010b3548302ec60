package dev.docspan.internal.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/// A field, method or constructor.
///
/// @param parameters the erased, qualified parameter types joined by commas; null for a field
public record MemberSymbol(TypeSymbol owner, String name, @Nullable String parameters)
    implements Symbol {
  public static final String CONSTRUCTOR = "<init>";

  public boolean isConstructor() {
    return name.equals(CONSTRUCTOR);
  }

  /// The name that source code uses: a constructor has its type's.
  public String simpleName() {
    return isConstructor() ? owner.simpleName() : name;
  }

  /// What tells this member from the others of its type: `size`, or `add(int,java.lang.Object)`.
  public String signature() {
    return parameters == null ? name : String.join("", name, "(", parameters, ")");
  }

  @Override
  public String displayName() {
    return isConstructor() ? owner.name() : owner.name() + "." + name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MemberSymbol that
        && name.equals(that.name)
        && owner.equals(that.owner)
        && Objects.equals(parameters, that.parameters);
  }

  @Override
  public int hashCode() {
    return (owner.hashCode() * 31 + name.hashCode()) * 31 + Objects.hashCode(parameters);
  }
}
