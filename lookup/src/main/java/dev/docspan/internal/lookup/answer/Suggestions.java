package dev.docspan.internal.lookup.answer;

import dev.docspan.internal.lookup.library.Catalogue;
import dev.docspan.internal.lookup.library.Library;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.text.Spelling;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/// Finds what a mistyped name was meant to be.
final class Suggestions {
  private Suggestions() {}

  /// Null if nothing is near.
  static @Nullable String forName(Name name, Catalogue catalogue) throws IOException {
    List<String> words = name.words();
    // The type is the last word, or the one before a member.
    boolean endsInMember =
        words.size() > 1
            && (name.endsInMember()
                || (!Character.isUpperCase(name.last().charAt(0))
                    && Character.isUpperCase(words.get(words.size() - 2).charAt(0))));
    String word = words.get(words.size() - (endsInMember ? 2 : 1));
    TypeSymbol type = typeLike(word, catalogue);
    Set<String> packages = new LinkedHashSet<>();
    for (Library library : catalogue.libraries()) {
      packages.addAll(library.packages());
    }
    String home = endsInMember ? null : Spelling.nearest(String.join(".", words), packages, 2);
    return home != null && (type == null || !Character.isUpperCase(word.charAt(0)))
        ? home
        : type == null ? null : type.qualifiedName() + (endsInMember ? "#" + name.last() : "");
  }

  /// The type of the nearest library whose name is nearest to a word.
  private static @Nullable TypeSymbol typeLike(String word, Catalogue catalogue)
      throws IOException {
    String lower = word.toLowerCase(Locale.ROOT);
    TypeSymbol best = null;
    int least = Math.max(1, Math.min(3, word.length() / 3)) + 1;
    for (Library library : catalogue.libraries()) {
      for (String simple : new TreeSet<>(library.simpleNames())) {
        int edits =
            Math.abs(simple.length() - word.length()) < least
                ? Spelling.distance(lower, simple.toLowerCase(Locale.ROOT))
                : least;
        for (TypeSymbol type : edits < least ? library.named(simple) : List.<TypeSymbol>of()) {
          if (edits < least && library.isApi(type)) {
            best = type;
            least = edits;
          }
        }
      }
    }
    return best;
  }
}
