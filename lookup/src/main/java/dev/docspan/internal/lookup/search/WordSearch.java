package dev.docspan.internal.lookup.search;

import java.text.Normalizer;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/// Finds the entries whose comments have all the words of a query.
final class WordSearch {
  private static final int MOST_WORDS = 20;

  private final List<Pattern> phrases;
  private final List<String> words;

  /// `text` is a query without its filter.
  WordSearch(String text) {
    List<String> written =
        Pattern.compile("\"[^\"]+\"|[^\\s\"]+")
            .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
            .results()
            .limit(MOST_WORDS)
            .map(phrase -> phrase.group().replace("\"", ""))
            .toList();
    // Each must stand at the start of a word.
    this.phrases =
        written.stream()
            .map(
                phrase ->
                    Pattern.compile(
                        (phrase.matches("(?s)\\w.*") ? "(?<!\\w)" : "") + Pattern.quote(phrase),
                        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE))
            .toList();
    this.words = List.of(Grader.lower(String.join(" ", written)).split("\\W+", -1));
  }

  /// Whether a comment in this source text might match.
  boolean mayBeIn(String source) {
    String small = Grader.lower(source);
    return words.stream().allMatch(small::contains);
  }

  /// `texts` has the text of each entry.
  void search(List<Entry> entries, List<String> texts, Predicate<Entry> admits, Matches matches) {
    for (int i = 0; i < entries.size() && !phrases.isEmpty(); i++) {
      Entry entry = entries.get(i);
      int first = Integer.MAX_VALUE;
      int last = admits.test(entry) ? 0 : -1;
      for (int at = 0; at < phrases.size() && last >= 0; at++) {
        Matcher found = phrases.get(at).matcher(texts.get(i));
        last = found.find() ? Math.max(last, found.start()) : -1;
        first = last < 0 ? first : Math.min(first, found.start());
      }
      if (last >= 0) {
        // Words that stand close together, and early in the comment, are what it is about.
        matches.add(entry, last * 4L - first * 3L + (entry.deprecated ? 1_000_000_000 : 0));
      }
    }
  }
}
