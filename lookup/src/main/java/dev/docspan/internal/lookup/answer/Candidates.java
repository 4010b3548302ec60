package dev.docspan.internal.lookup.answer;

import dev.docspan.internal.lookup.library.Catalogue;
import dev.docspan.internal.lookup.library.Library;
import dev.docspan.internal.lookup.library.Tier;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeSymbol;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/// Finds what a name may mean from the names of types and packages alone, and so reads no source.
final class Candidates {
  private final Catalogue catalogue;
  private final List<Candidate> found = new ArrayList<>();
  private final Set<List<Object>> seen = new HashSet<>();

  private Candidates(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /// The likeliest first. Types that are no API are left out if there is anything else.
  static List<Candidate> of(Name name, Catalogue catalogue) throws IOException {
    Candidates all = new Candidates(catalogue);
    for (Library library : name.words().isEmpty() ? List.<Library>of() : catalogue.libraries()) {
      if (!name.endsInMember()) {
        all.addTypes(library, name.words(), name.parameters() == null ? "" : Name.NEW, 0);
        if (name.parameters() == null) {
          all.addPackages(library, name.words());
        }
      }
      if (name.words().size() > 1) {
        all.addTypes(library, name.beforeLast(), name.last(), 1);
      }
    }
    all.found.sort(Candidate.ORDER);
    return all.found;
  }

  private void addTypes(Library library, List<String> words, String member, int reading)
      throws IOException {
    String last = words.get(words.size() - 1);
    // A `$` may be part of a name, or stand before that of a member type.
    Set<TypeSymbol> types = new LinkedHashSet<>(library.named(last));
    for (int at = last.indexOf('$');
        at >= 0 && at + 1 < last.length();
        at = last.indexOf('$', at + 1)) {
      types.addAll(library.named(last.substring(at + 1)));
    }
    for (TypeSymbol type : types) {
      if (Name.endsIn(type.qualifiedName(), words, true)) {
        boolean lacksOuter = String.join(".", words).length() < type.name().length();
        add(library, type, member, words, !library.isApi(type), lacksOuter, reading);
      }
    }
  }

  private void addPackages(Library library, List<String> words) throws IOException {
    for (String name : library.packages()) {
      if (Name.endsIn(name, words, true)) {
        add(library, new PackageSymbol(name), "", words, false, false, 2);
      }
    }
  }

  private void add(
      Library library,
      Symbol symbol,
      String member,
      List<String> words,
      boolean isInternal,
      boolean lacksOuter,
      int reading) {
    String qualified = new Candidate(library, symbol, member, List.of()).qualifiedName();
    String typed = String.join(".", words);
    boolean isWhole = typed.length() == qualified.length();
    // A name in lower case says nothing about capitals, unless it is a whole one.
    boolean wrongCase =
        !Name.endsIn(qualified, words, false)
            && (typed.contains(".") || !typed.equals(typed.toLowerCase(Locale.ROOT)));
    found.add(
        new Candidate(
            library,
            symbol,
            member,
            List.of(
                wrongCase ? 1 : 0,
                isWhole && typed.contains(".") ? 0 : 1,
                isInternal ? 1 : 0,
                lacksOuter || (symbol instanceof PackageSymbol && !isWhole) ? 1 : 0,
                // Of two libraries that have the very same name, the nearer one answers.
                seen.add(List.of(symbol, member)) ? 0 : 1,
                catalogue.tierOf(library).compareTo(Tier.SUBJECT),
                library.module().isEmpty() || library.module().equals("java.base") ? 0 : 1,
                reading)));
  }

  /// Those of `all` that are worth naming beside the one that has answered.
  static List<Candidate> besides(Candidate chosen, List<Candidate> all) {
    return all.stream()
        .filter(
            other ->
                !other.equals(chosen)
                    && other.member().equals(chosen.member())
                    && other.rank().subList(0, 3).equals(chosen.rank().subList(0, 3)))
        .toList();
  }
}
