package dev.docspan.internal.link;

import java.util.List;
import org.jspecify.annotations.Nullable;

/// A reference taken apart: `kind@module/path.of.Names#member(parameters)` or `…##fragment`.
///
/// @param module empty if none is named
/// @param member what follows `#`
/// @param parameters null if there are no parentheses
record ParsedName(
    @Nullable Disambiguator disambiguator,
    Word module,
    List<Word> path,
    @Nullable Word member,
    @Nullable Parameters parameters,
    String fragment) {
  /// A parameter list; `written` includes its parentheses.
  record Parameters(Word written, List<Type> types) {}

  /// A parameter's type. Varargs count as a dimension.
  record Type(List<Word> path, int dimensions) {}
}
