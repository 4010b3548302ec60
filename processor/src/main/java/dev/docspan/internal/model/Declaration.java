package dev.docspan.internal.model;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/// What every item has.
///
/// @param modifiers written and implied ones
/// @param annotations those that are `@Documented` or that mark an API as unstable or null-marked
/// @param annotationTypes those of all its annotations, for `hide=`
/// @param range the whole declaration in its file
/// @param line that of its name; 0 if it is not known
/// @param impliedBy for a member that nobody wrote, the declaration that implies it
public record Declaration(
    ItemKind kind,
    ImmutableSet<Modifier> modifiers,
    ImmutableList<Annotation> annotations,
    ImmutableList<TypeSymbol> annotationTypes,
    @Nullable Deprecation deprecation,
    Range range,
    int line,
    @Nullable Symbol impliedBy) {
  /// The declaration of something that is not Java code.
  public static Declaration bare(ItemKind kind) {
    return new Declaration(
        kind, ImmutableSet.of(), ImmutableList.of(), ImmutableList.of(), null, Range.NONE, 0, null);
  }

  /// Without annotations. A package keeps their types, one of which may be why it has no docs.
  public Declaration plain() {
    return new Declaration(
        kind,
        modifiers,
        ImmutableList.of(),
        kind == ItemKind.PACKAGE ? annotationTypes : ImmutableList.of(),
        null,
        range,
        line,
        impliedBy);
  }

  public Declaration withAnnotations(Predicate<Annotation> kept) {
    return new Declaration(
        kind,
        modifiers,
        annotations.stream().filter(kept).collect(toImmutableList()),
        annotationTypes,
        deprecation,
        range,
        line,
        impliedBy);
  }

  /// The elements of `@Deprecated`.
  public record Deprecation(String since, boolean forRemoval) {}
}
