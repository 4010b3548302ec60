package dev.docspan.internal.lookup.search;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/// Finds the entries whose names and comments have the words of a query.
final class WordSearch {
  /// Takes an entry with the number of words that it lacks.
  interface Fits {
    void add(Entry entry, int lacking, long rank);
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Fit(Entry entry, int[] places) {}

  private static final int MOST_WORDS = 20;
  // What it weighs, in letters of a comment, that a word is not in the name.
  private static final int NOT_IN_NAME = 60;
  private static final long DEPRECATED = 1_000_000;
  private static final long MISSING = 10_000_000;
  // In place of a word's place in the comment.
  private static final int NOWHERE = -1;
  private static final int IN_NAME = -2;

  private final List<Pattern> phrases;
  private final List<String> words;

  /// `text` is a query without its filter.
  WordSearch(String text) {
    List<String> written =
        Pattern.compile("\"[^\"]+\"|[^\\s\"]+")
            .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
            .results()
            .limit(MOST_WORDS)
            .map(MatchResult::group)
            .toList();
    List<String> wanted =
        Stems.telling(written).stream()
            .map(phrase -> phrase.startsWith("\"") ? phrase.replace("\"", "") : Stems.of(phrase))
            .toList();
    // Each must stand at the start of a word.
    this.phrases =
        wanted.stream()
            .map(
                phrase ->
                    Pattern.compile(
                        (phrase.matches("(?s)\\w.*") ? "(?<!\\w)" : "") + Pattern.quote(phrase),
                        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE))
            .toList();
    this.words = List.of(Grader.lower(String.join(" ", wanted)).split("\\W+", -1));
  }

  /// Whether a comment in this source text might have all the words.
  boolean mayBeIn(String source) {
    String small = Grader.lower(source);
    return words.stream().allMatch(small::contains);
  }

  /// Gives the entries that have the most words. `texts` has the text of each entry.
  void search(List<Entry> entries, List<String> texts, Predicate<Entry> admits, Fits matches) {
    int[] counts = new int[phrases.size()];
    List<Fit> best = new ArrayList<>();
    int most = 1;
    for (int i = 0; i < entries.size(); i++) {
      int[] places =
          admits.test(entries.get(i)) ? placesIn(entries.get(i), texts.get(i)) : new int[0];
      int has = 0;
      for (int word = 0; word < places.length; word++) {
        if (places[word] != NOWHERE) {
          counts[word]++;
          has++;
        }
      }
      if (has >= most && !texts.get(i).isEmpty()) {
        if (has > most) {
          best.clear();
        }
        most = has;
        best.add(new Fit(entries.get(i), places));
      }
    }
    for (Fit fit : best) {
      matches.add(fit.entry, phrases.size() - most, rank(fit, counts));
    }
  }

  private int[] placesIn(Entry entry, String text) {
    String name = String.join(" ", Grader.wordsOf(entry.title()));
    return phrases.stream()
        .mapToInt(
            phrase -> {
              Matcher found = phrase.matcher(text);
              return phrase.matcher(name).find() ? IN_NAME : found.find() ? found.start() : NOWHERE;
            })
        .toArray();
  }

  /// `counts` are the numbers of entries that have each word.
  private static long rank(Fit fit, int[] counts) {
    IntSummaryStatistics inText =
        Arrays.stream(fit.places).filter(place -> place >= 0).summaryStatistics();
    // Words that stand close together, and early in the comment, are what it is about.
    long rank = inText.getCount() > 0 ? inText.getMax() * 4L - inText.getMin() * 3L : 0;
    for (int word = 0; word < counts.length; word++) {
      int count = counts[word];
      // It is worse to lack a word that is rarer than the others.
      rank +=
          fit.places[word] == NOWHERE
              ? MISSING * Arrays.stream(counts).filter(other -> other > count).count()
              : 0;
    }
    return rank
        + inText.getCount() * NOT_IN_NAME
        + fit.entry.name.length()
        + (fit.entry.deprecated ? DEPRECATED : 0);
  }
}
