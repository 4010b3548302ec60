/* global SearchIndex, NameSearch, Stems */
/* exported WordSearch */

/** Finds the entries whose names and comments have the words of a query. It is a pure function. */
const WordSearch = (() => {
  const MOST_WORDS = 20;
  // What it weighs, in letters of a comment, that a word is not in the name.
  const NOT_IN_NAME = 60;
  const DEPRECATED = 1e6;
  const MISSING = 1e7;

  /**
   * A pattern for each quoted phrase and each word's stem, which must stand at the start of a word.
   * @param {string} text
   */
  function patterns(text) {
    const phrases = (text.normalize().match(/"[^"]+"|[^\s"]+/g) ?? []).slice(0, MOST_WORDS);
    return Stems.telling(phrases).map((phrase) => {
      const wanted = phrase.startsWith('"') ? phrase.replaceAll('"', "") : Stems.of(phrase);
      const literal = wanted.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
      return new RegExp((/^\w/.test(literal) ? "\\b" : "") + literal, "i");
    });
  }

  /**
   * If no entry has all the words, these are the ones that have the most.
   * @param {Entry[]} entries
   * @param {(entry: Entry) => string} textOf
   * @param {string} query
   * @returns {{found: Entry[], partial: boolean}}
   */
  function search(entries, textOf, query) {
    const [admits, words] = SearchIndex.filter(query);
    const wanted = patterns(words);
    const counts = wanted.map(() => 0);
    let most = 1;
    const some = [];
    for (const entry of entries.filter(admits)) {
      const [name, text] = [NameSearch.wordsOf(entry.title).join(" "), textOf(entry)];
      // -2 stands for a word of the name, and -1 for one that is missing.
      const places = wanted.map((pattern) => (pattern.test(name) ? -2 : text.search(pattern)));
      places.forEach((place, i) => (counts[i] += place === -1 ? 0 : 1));
      const has = places.filter((place) => place !== -1).length;
      if (has >= most && text) some.push({ entry, places, has: (most = has) });
    }
    const matches = some
      .filter(({ has }) => has === most)
      .map(({ entry, places }) => {
        // Words that stand close together, and early in the comment, are what it is about.
        const inText = places.filter((place) => place >= 0);
        const spread = inText.length > 0 ? Math.max(...inText) * 4 - Math.min(...inText) * 3 : 0;
        // It is worse to lack a word that is rarer than the others.
        const rarity = (/** @type {number} */ i) => counts.filter((n) => n > counts[i]).length;
        const lack = places.reduce((sum, place, i) => sum + (place === -1 ? rarity(i) : 0), 0);
        const rank = spread + inText.length * NOT_IN_NAME + entry.name.length + lack * MISSING;
        return { entry, rank: rank + (entry.deprecated ? DEPRECATED : 0) };
      });
    return { found: SearchIndex.ordered(matches), partial: most < wanted.length };
  }

  /**
   * The text around the first word, in pieces of which every second is a match.
   * @param {string} text
   * @param {string} query
   */
  function excerpt(text, query) {
    const wanted = patterns(SearchIndex.filter(query)[1]);
    const sources = wanted.map((pattern) => pattern.source).join("|");
    const any = new RegExp(`((?:${sources})\\w*)`, "i");
    const first = text.search(any);
    const from = first < 60 ? 0 : Math.min(first, text.indexOf(" ", first - 60) + 1 || first);
    const end = from + 220 < text.length ? "…" : "";
    return ((from > 0 ? "…" : "") + text.slice(from, from + 220) + end).split(any);
  }

  return { search, excerpt };
})();
