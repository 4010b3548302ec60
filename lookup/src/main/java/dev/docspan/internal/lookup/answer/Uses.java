package dev.docspan.internal.lookup.answer;

import static java.util.stream.Collectors.joining;

import dev.docspan.internal.export.Markdown;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.lookup.library.Catalogue;
import dev.docspan.internal.lookup.library.Library;
import dev.docspan.internal.lookup.library.Tier;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/// The lines of code that use a type or a member.
final class Uses {
  private static final int LONGEST_LINE = 200;

  private final Set<Symbol> wanted = new HashSet<>();
  private final StringJoiner text = new StringJoiner("\n");
  private int count;

  private Uses() {}

  static Answer of(Subject subject, Catalogue catalogue) throws IOException {
    TypeEntry type = subject.type();
    if (type == null) {
      return Answer.notFound(
          subject.name() + " is a package; ask for the uses of a type or a member.");
    }
    Uses uses = new Uses();
    subject.members().forEach(member -> uses.wanted.add(member.symbol()));
    if (subject.members().isEmpty()) {
      uses.wanted.add(type.symbol());
      // `new List()` leads to the constructor.
      type.item().members().stream()
          .map(MemberItem::symbol)
          .filter(MemberSymbol::isConstructor)
          .forEach(uses.wanted::add);
    }
    String word =
        subject.members().isEmpty()
            ? type.symbol().simpleName()
            : subject.members().get(0).symbol().simpleName();
    // The JDK uses its own types in thousands of files, so it counts only if nothing else does.
    Set<Library> searched = new LinkedHashSet<>(catalogue.in(Tier.SUBJECT, Tier.TESTS));
    Library home = subject.libraryOf(type);
    if (searched.isEmpty() || catalogue.tierOf(home) != Tier.JDK) {
      searched.add(home);
    }
    for (Library library : searched) {
      List<StoredModel> models = new ArrayList<>(library.modelsNaming(word));
      models.sort(Comparator.comparing(StoredModel::file));
      models.forEach(model -> uses.add(library, model));
    }
    String where = catalogue.describe(List.copyOf(searched));
    String declared =
        subject.members().stream()
            .map(
                member ->
                    member.owner().symbol().qualifiedName() + "#" + member.symbol().simpleName())
            .distinct()
            .collect(joining(" and "));
    String name = declared.isEmpty() ? subject.name() : declared;
    if (uses.count == 0) {
      return Answer.notFound(
          ("No source code in " + where + " uses " + name + ". " + subject.remarkOn(type)).strip());
    }
    return Answer.found(
        "# "
            + Markdown.escape("Uses of " + name)
            + "\n\n"
            + Markdown.escape(
                uses.count + (uses.count == 1 ? " line in " : " lines in ") + where + ".")
            + "\n\n"
            + uses.text);
  }

  private void add(Library library, StoredModel model) {
    Listing listing = model.listing();
    if (listing == null) {
      return;
    }
    Lines lines = new Lines(listing.text());
    Map<Symbol, SortedSet<Integer>> byPlace = new LinkedHashMap<>();
    for (int span = 0; span < listing.size(); span++) {
      if (!listing.declares(span) && wanted.contains(listing.target(span).symbol())) {
        Symbol place = placeOf(model, listing.start(span));
        if (place != null) {
          byPlace.computeIfAbsent(place, key -> new TreeSet<>()).add(lines.at(listing.start(span)));
        }
      }
    }
    if (byPlace.isEmpty()) {
      return;
    }
    text.add(
        "## "
            + Markdown.code(library.pathOf(model))
            + " ("
            + Markdown.escape(library.label())
            + ")\n");
    byPlace.forEach(
        (place, found) -> {
          for (int line : found) {
            String code = lines.line(line).strip();
            text.add(
                "- Line "
                    + line
                    + ", in "
                    + Markdown.code(
                        place instanceof MemberSymbol member
                            ? member.owner().name() + "#" + member.simpleName()
                            : place.displayName())
                    + ": "
                    + Markdown.code(
                        code.length() > LONGEST_LINE
                            ? code.substring(0, LONGEST_LINE) + "…"
                            : code));
            count++;
          }
        });
    text.add("");
  }

  /// The innermost declaration around an offset; null in an import or a comment.
  private static @Nullable Symbol placeOf(StoredModel model, int offset) {
    return model.comments().values().stream().anyMatch(comment -> comment.range().contains(offset))
        ? null
        : model.items().stream()
            .flatMap(Item::withMembers)
            .filter(item -> item.declaration().range().contains(offset))
            .max(Comparator.comparingInt(item -> item.declaration().range().start()))
            .map(Item::symbol)
            .orElse(null);
  }
}
