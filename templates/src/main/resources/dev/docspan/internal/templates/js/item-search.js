/* global SearchIndex, NameSearch, TypeQuery */
/* exported ItemSearch */

/** Answers a query by name or by type, whichever it is. It is a pure function. */
const ItemSearch = (() => {
  /**
   * The types that a query such as `List<E>` names.
   * @param {Entry[]} entries
   * @param {string} text
   * @param {(entry: Entry) => boolean} admits
   */
  function typesNamed(entries, text, admits) {
    let name = text;
    while (/<[^<>]*>/.test(name)) name = name.replace(/<[^<>]*>/g, "");
    // The arguments may be unfinished.
    name = name.replace(/<[^>]*$/, "").trim();
    const isNamed = (/** @type {Entry} */ entry) =>
      SearchIndex.TYPES.includes(entry.kind) &&
      `.${entry.owner}.${entry.name}`.toLowerCase().endsWith("." + name.toLowerCase());
    if (TypeQuery.hasArrow(text)) return [];
    return NameSearch.search(entries.filter(isNamed), name, admits);
  }

  /**
   * The name of a term or a guide may look like a query by type, a filter or a faulty query. So
   * those are also searched for the text as it stands.
   * @param {Entry[]} entries
   * @param {((query: string) => Entry[]) | null} byType needed if `TypeQuery.isOne(query)`
   * @param {string} query
   * @throws {SyntaxError} with a message for the reader
   */
  function search(entries, byType, query) {
    query = TypeQuery.withPlainOwner(query);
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
      found = (typed ? typesNamed : NameSearch.search)(entries, text, admits);
      if (typed) found = found.concat(typed(query));
    } catch (error) {
      const isSentence = TypeQuery.isOne(query) && !TypeQuery.isSurelyOne(query);
      if (literal.length + found.length === 0 && !isSentence) throw error;
    }
    const exact = literal.filter((entry) => entry.name.toLowerCase() === whole.toLowerCase());
    return [...new Set([...exact, ...found, ...literal])];
  }

  return { search };
})();
