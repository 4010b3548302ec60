package dev.docspan.internal.incremental;

import dev.docspan.internal.model.TypeSymbol;
import org.jspecify.annotations.Nullable;

/// Something that was looked up for the names in a file's comments.
///
/// @param packageName that of a type; else empty
public record Question(Kind kind, String packageName, String name) {
  /// What was asked for.
  public enum Kind {
    /// A type's own declaration.
    TYPE,
    /// A type with its members.
    MEMBERS,
    PACKAGE,
    MODULE,
    /// The project's packages that have a type of this simple name.
    NAMESAKES
  }

  public static Question about(TypeSymbol type, boolean members) {
    return new Question(members ? Kind.MEMBERS : Kind.TYPE, type.packageName(), type.name());
  }

  public TypeSymbol type() {
    return new TypeSymbol(packageName, name);
  }

  public boolean isAboutType() {
    return kind == Kind.TYPE || kind == Kind.MEMBERS;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Question that
        && kind == that.kind
        && name.equals(that.name)
        && packageName.equals(that.packageName);
  }

  @Override
  public int hashCode() {
    return (packageName.hashCode() * 31 + name.hashCode()) * 31 + kind.name().hashCode();
  }
}
