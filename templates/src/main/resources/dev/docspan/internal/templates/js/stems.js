/* exported Stems */

/** Reads a query as English words. `Stems.java` has the same rules. */
const Stems = (() => {
  const FILLERS = /^(an?|and|are|by|can|do|does|for|from|how|i|in|is|it|of|on|or|the|to|with)$/i;
  const ENDINGS = /(ations?|ions?|ings?|ied|ies|ed|es|(?<!s)s|ly|e|y)$/;
  const SHORTEST = 3;

  /**
   * What the forms of a word start with: `writ` for `writing`, `writes` and `written`.
   * @param {string} word
   */
  function of(word) {
    const lower = word.toLowerCase();
    if (!/^[a-z]+$/.test(lower)) return lower;
    const stem = lower.replace(ENDINGS, "");
    if (stem.length < SHORTEST || !/[aeiouy]/.test(stem)) return lower;
    // The second `p` of `mapping` belongs to the ending.
    const doubled = /(ing|ed)s?$/.test(lower) && /..([^aeioulsz])\1$/.test(stem);
    return doubled ? stem.slice(0, -1) : stem;
  }

  /**
   * The words that carry a query's meaning, without the punctuation of a sentence.
   * @param {string[]} words
   */
  function telling(words) {
    const bare = words.map((word) => word.replace(/(?<=[^,.:;?!])[,.:;?!]+$/, ""));
    const some = bare.filter((word) => !FILLERS.test(word) && !/^[,.:;?!]+$/.test(word));
    return some.length > 0 ? some : bare;
  }

  return { of, telling };
})();
