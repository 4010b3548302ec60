package dev.docspan.internal.model;

import org.jspecify.annotations.Nullable;

/// Something that only its own file can name: a variable, a label, a type variable, or a local or
/// anonymous class and its members.
///
/// @param ordinal counts the file's local declarations of this name, from 1, in source order
public record LocalSymbol(String name, int ordinal) implements Symbol {
  @Override
  public String displayName() {
    return name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LocalSymbol that && ordinal == that.ordinal && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode() * 31 + ordinal;
  }
}
