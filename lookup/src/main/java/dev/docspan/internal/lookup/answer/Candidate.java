package dev.docspan.internal.lookup.answer;

import dev.docspan.internal.lookup.library.Library;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeSymbol;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/// A type or a package that a name may mean, or in which it may mean a member.
///
/// @param member the word for the member; empty if the name ends in the type or the package
/// @param rank lower is likelier; candidates of one rank cannot be told apart
record Candidate(Library library, Symbol symbol, String member, List<Integer> rank) {
  static final Comparator<Candidate> ORDER =
      (a, b) -> Arrays.compare(a.rank.toArray(new Integer[0]), b.rank.toArray(new Integer[0]));

  String qualifiedName() {
    return symbol instanceof TypeSymbol type
        ? type.qualifiedName()
        : ((PackageSymbol) symbol).name();
  }
}
