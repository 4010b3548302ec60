/* global SearchIndex */
/* exported WordSearch */

/** Finds the entries whose comments have all the words of a query. It is a pure function. */
const WordSearch = (() => {
  const MOST_WORDS = 20;

  /**
   * A pattern for each word or quoted phrase, which must stand at the start of a word.
   * @param {string} text
   */
  function patterns(text) {
    const phrases = (text.normalize().match(/"[^"]+"|[^\s"]+/g) ?? []).slice(0, MOST_WORDS);
    return phrases.map((phrase) => {
      const literal = phrase.replaceAll('"', "").replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
      return new RegExp((/^\w/.test(literal) ? "\\b" : "") + literal, "i");
    });
  }

  /**
   * @param {Entry[]} entries
   * @param {(entry: Entry) => string} textOf
   * @param {string} query
   */
  function search(entries, textOf, query) {
    const [admits, words] = SearchIndex.filter(query);
    const wanted = patterns(words);
    const matches = [];
    for (const entry of wanted.length > 0 ? entries : []) {
      const text = textOf(entry);
      if (admits(entry) && wanted.every((pattern) => pattern.test(text))) {
        // Words that stand close together, and early in the comment, are what it is about.
        const places = wanted.map((pattern) => text.search(pattern));
        const rank = Math.max(...places) * 4 - Math.min(...places) * 3;
        matches.push({ entry, rank: rank + (entry.deprecated ? 1e9 : 0) });
      }
    }
    return SearchIndex.ordered(matches);
  }

  /**
   * The text around the first word, in pieces of which every second is a match.
   * @param {string} text
   * @param {string} query
   */
  function excerpt(text, query) {
    const wanted = patterns(SearchIndex.filter(query)[1]);
    const any = new RegExp(`(${wanted.map((pattern) => pattern.source).join("|")})`, "i");
    const first = text.search(any);
    const from = first < 60 ? 0 : Math.min(first, text.indexOf(" ", first - 60) + 1 || first);
    const end = from + 220 < text.length ? "…" : "";
    return ((from > 0 ? "…" : "") + text.slice(from, from + 220) + end).split(any);
  }

  return { search, excerpt };
})();
