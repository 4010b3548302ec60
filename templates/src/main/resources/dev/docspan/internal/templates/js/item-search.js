/* global SearchIndex, NameSearch, TypeQuery */
/* exported ItemSearch */

/** Answers a query by name or by type, whichever it is. It is a pure function. */
const ItemSearch = (() => {
  /**
   * The name of a term or a guide may look like a query by type, a filter or a faulty query. So
   * those are also searched for the text as it stands.
   * @param {Entry[]} entries
   * @param {((query: string) => Entry[]) | null} byType needed if `TypeQuery.isOne(query)`
   * @param {string} query
   * @throws {SyntaxError} with a message for the reader
   */
  function search(entries, byType, query) {
    const prose = entries.filter(SearchIndex.isProse);
    const whole = query.trim();
    const literal = NameSearch.search(prose, whole, () => true);
    /** @type {Entry[]} */
    let found = [];
    try {
      const [admits, text] = SearchIndex.filter(query);
      const typed = TypeQuery.isOne(query) ? byType : null;
      if (!typed && text === whole) return NameSearch.search(entries, text, admits);
      if (typed) literal.push(...NameSearch.search(prose, text, admits));
      found = typed ? typed(query) : NameSearch.search(entries, text, admits);
    } catch (error) {
      if (literal.length === 0) throw error;
    }
    const exact = literal.filter((entry) => entry.name.toLowerCase() === whole.toLowerCase());
    return [...new Set([...exact, ...found, ...literal])];
  }

  return { search };
})();
