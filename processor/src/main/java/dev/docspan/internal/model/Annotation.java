package dev.docspan.internal.model;

import java.util.Set;

/// A use of an annotation.
///
/// @param arguments what follows its name, parentheses included; empty for a marker
public record Annotation(Target type, Expression arguments) {
  private static final Set<String> UNSTABLE =
      Set.of(
          "Alpha",
          "Beta",
          "Evolving",
          "Experimental",
          "ExperimentalApi",
          "Incubating",
          "Internal",
          "InternalApi",
          "Preview",
          "PreviewFeature",
          "Unstable",
          "UnstableApi");

  /// Whether an annotation of this simple name says, by common convention, that an API may change.
  public static boolean marksUnstable(String simpleName) {
    return UNSTABLE.contains(simpleName);
  }

  /// Whether it says, by the names that the libraries of null annotations share, that null is
  /// allowed.
  public boolean allowsNull() {
    return Set.of("Nullable", "CheckForNull", "NullableDecl").contains(symbol().simpleName());
  }

  public TypeSymbol symbol() {
    return (TypeSymbol) type.symbol();
  }
}
