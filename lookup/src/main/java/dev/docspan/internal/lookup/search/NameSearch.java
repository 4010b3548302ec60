package dev.docspan.internal.lookup.search;

import static dev.docspan.internal.lookup.search.Grader.NONE;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/// Ranks entries by how well their names fit a query.
final class NameSearch {
  private final String path;
  private final @Nullable List<String> parameters;
  private final String word;
  private final String qualifier;
  private final Grader grader;
  private final @Nullable Grader joined;
  private final Grader whole;
  private final List<String> stems;

  /// `text` is a query without its filter.
  NameSearch(String text) {
    String plain = text.replaceFirst("^@|^new\\s+", "");
    int open = plain.indexOf('(');
    this.path = open < 0 ? plain : plain.substring(0, open);
    this.parameters =
        open < 0
            ? null
            : Parameters.erased(
                Grader.lower(plain.substring(open + 1).replaceFirst("(?s)\\).*", "")));
    List<String> words = List.of(path.strip().split("\\s*(?:#|::|[./\\s])\\s*", -1));
    this.word = words.get(words.size() - 1);
    this.qualifier = String.join(".", words.subList(0, words.size() - 1));
    this.grader = new Grader(word);
    // "immutable list" may also be one name, and a term or a guide has spaces and dots of its own.
    this.joined =
        !qualifier.isEmpty() && path.matches("[^#.]+") ? new Grader(String.join("", words)) : null;
    this.whole = new Grader(text);
    this.stems = Stems.telling(words).stream().map(Stems::of).toList();
  }

  void search(List<Entry> entries, Predicate<Entry> admits, Matches matches) {
    Map<String, Integer> fits = qualifier.isEmpty() ? null : owners(entries);
    for (Entry entry : entries) {
      boolean prose = entry.kind.isProse();
      int owner = fits == null || prose ? 0 : fits.getOrDefault(entry.owner, NONE);
      int fit = owner >= NONE ? NONE : (prose ? whole : grader).of(entry.name);
      if (!entry.isMember()
          && qualifier.isEmpty()
          && fit > Grader.INITIALS
          && !entry.title().equals(entry.name)) {
        fit = Math.min(fit, Math.max(grader.of(entry.title()), Grader.PREFIX + 90));
      }
      int asOne = joined == null ? NONE : Math.min(joined.of(entry.name), asPhrase(entry.name));
      if (asOne < Math.min(NONE, fit + (owner > 1 ? Grader.PREFIX : 0))) {
        fit = asOne;
        owner = 0;
      }
      boolean mayBeMeant = !path.contains("#") || entry.isMember() || prose;
      int left = fit == NONE || !mayBeMeant ? NONE : prose ? 0 : parametersLeft(entry);
      if (left != NONE && admits.test(entry)) {
        matches.add(entry, rank(entry, fit, owner, left));
      }
    }
    Set<String> seen = new HashSet<>();
    for (Entry type : entries) {
      if (fits != null
          && !type.inherited.isEmpty()
          && fits.getOrDefault(type.qualifiedName(), NONE) == 0) {
        type.inherited.stream()
            .filter(seen::add)
            .map(type::inheritedMember)
            .filter(admits)
            .filter(member -> grader.of(member.name) != NONE && parametersLeft(member) != NONE)
            .forEach(
                member ->
                    matches.add(
                        member, rank(member, grader.of(member.name), 1, parametersLeft(member))));
      }
    }
  }

  /// How well a name fits the query as a phrase, each of whose stems must start one of its words.
  private int asPhrase(String name) {
    if (stems.size() < 2 || !stems.stream().allMatch(Grader.lower(name)::contains)) {
      return NONE;
    }
    List<String> own = Grader.wordsOf(name);
    return stems.stream().allMatch(stem -> own.stream().anyMatch(each -> each.startsWith(stem)))
        ? Grader.INITIALS + Math.min(Math.max(0, own.size() - stems.size()), 90)
        : NONE;
  }

  /// For each owner that the qualifier fits, from 0 for its very name to 9.
  private Map<String, Integer> owners(List<Entry> entries) {
    String lower = "." + Grader.lower(qualifier);
    Grader ofOwner = new Grader(qualifier);
    Map<String, Integer> fits = new HashMap<>();
    for (Entry entry : entries) {
      fits.computeIfAbsent(
          entry.owner,
          owner -> {
            String small = "." + Grader.lower(owner);
            int last = ofOwner.of(owner.substring(owner.lastIndexOf('.') + 1));
            return small.endsWith(lower)
                ? 0
                : Math.min(
                    last == NONE ? NONE : 3 + last / 100, small.contains(lower + ".") ? 5 : NONE);
          });
    }
    // A type has its supertypes' members too.
    Set<Entry> seen = new HashSet<>();
    Deque<Entry> heirs = new ArrayDeque<>();
    entries.stream()
        .filter(type -> !type.isMember() && fits.getOrDefault(type.qualifiedName(), NONE) == 0)
        .forEach(heirs::add);
    for (Entry type = heirs.poll(); type != null; type = heirs.poll()) {
      if (seen.add(type)) {
        fits.merge(type.qualifiedName(), 1, Math::min);
        heirs.addAll(type.supertypes);
      }
    }
    return fits;
  }

  /// How many parameters a member has beyond those of the query, if it starts with those.
  private int parametersLeft(Entry entry) {
    int open = entry.anchor.indexOf('(');
    if (open < 0) {
      return parameters == null ? 0 : NONE;
    }
    String list = entry.anchor.substring(open + 1, entry.anchor.lastIndexOf(')'));
    String[] declared =
        list.isEmpty() ? new String[0] : Grader.lower(list).replace("...", "[]").split(",", -1);
    List<String> wanted = requireNonNullElse(parameters, List.of());
    for (int i = 0; i < wanted.size(); i++) {
      if (i >= declared.length || !("." + declared[i]).contains("." + wanted.get(i))) {
        return NONE;
      }
    }
    return declared.length - wanted.size();
  }

  /// One number for the order of results: each line counts only where those above it are equal.
  private long rank(Entry entry, int fit, int owner, int left) {
    boolean sameCase =
        entry.name.startsWith(word) && (fit > Grader.EXACT || entry.name.equals(word));
    boolean isType = entry.kind.isType();
    boolean isConstructor = entry.kind == Entry.Kind.CONSTRUCTOR;
    boolean isNamed = isType && fit == Grader.EXACT && sameCase;
    long depth = entry.title().chars().filter(c -> c == '.').count() + 1;
    return LongStream.of(
            fit / 100 + (owner > 1 ? 1 : 0) + (isConstructor ? 1 : 0),
            owner,
            entry.deprecated && !isNamed ? 1 : 0,
            isType
                ? 0
                : !entry.isMember() && entry.kind != Entry.Kind.TERM ? 1 : isConstructor ? 3 : 2,
            sameCase ? 0 : 1,
            fit % 100,
            Math.min(depth * 2 + (entry.deprecated ? 1 : 0), 99),
            Math.min(left, 99))
        .reduce(0, (total, part) -> total * 100 + part);
  }
}
