/* exported TypeQuery */

/**
 * @typedef {object} WrittenType A type as a query spells it. An array is `[]` with one argument.
 * @property {string} name
 * @property {WrittenType[]} args
 */

/** Parses a search by type: `List<T>, int -> T`. */
const TypeQuery = (() => {
  const DEEPEST = 20;
  const MOST_PARAMETERS = 6;
  const NAME = /^[\p{L}_$?]/u;

  /**
   * Whether a query is one by type.
   * @param {string} query
   */
  const isOne = (query) => hasArrow(query) || /^[^(]*[,<]/.test(query);

  /**
   * Whether it has more of one than a comma or a `<` after a space, which a sentence may have too.
   * @param {string} query
   */
  const isSurelyOne = (query) => hasArrow(query) || /^[^(]*[^(\s]</.test(query);

  /**
   * Makes `List#size` of `List<E>#size`, which asks for a name.
   * @param {string} query
   */
  const withPlainOwner = (query) =>
    hasArrow(query) ? query : query.replace(/^([^<(]*)<[^(]*>(?=#|\.\p{L})/u, "$1");

  /** @param {string} query */
  const hasArrow = (query) => /->|→/.test(query);

  /**
   * @param {string} query
   * @returns {{parameters: WrittenType[], result: WrittenType | null}}
   * @throws {SyntaxError} with a message for the reader
   */
  function parse(query) {
    const word = /[\p{L}_$][\p{L}\p{M}\p{N}_$]*/u.source;
    const pattern = new RegExp(`->|\\.\\.\\.|\\[\\s*\\]|${word}(?:\\.${word})*|\\S`, "gu");
    const tokens =
      query
        .replace("→", "->")
        .replace(/^\s*\((.*)\)\s*->/, "$1 ->")
        .match(pattern) ?? [];
    let at = 0;

    /**
     * @param {string} wanted
     * @returns {never}
     */
    function fail(wanted) {
      const place = at === 0 ? "at the start" : `after “${tokens[at - 1]}”`;
      const found = at < tokens.length ? `, but found “${tokens[at]}”` : "";
      throw new SyntaxError(`Expected ${wanted} ${place}${found}.`);
    }

    /** @param {string} token */
    const take = (token) => tokens[at] === token && ++at > 0;

    /**
     * @param {number} depth
     * @returns {WrittenType}
     */
    function type(depth) {
      if (!NAME.test(tokens[at] ?? "")) fail("a type");
      /** @type {WrittenType} */
      let written = { name: tokens[at++], args: [] };
      let levels = depth;
      if (depth < DEEPEST && written.name === "?" && (take("extends") || take("super"))) {
        return type(depth + 1);
      }
      if (depth < DEEPEST && take("<")) {
        written.args = list(depth + 1);
        if (!take(">")) fail("“>”");
      }
      for (; /^(\[\s*\]|\.\.\.)$/.test(tokens[at] ?? ""); at++, levels++) {
        written = { name: "[]", args: [written] };
      }
      if (levels >= DEEPEST) throw new SyntaxError(`A type may nest ${DEEPEST} deep at most.`);
      return written;
    }

    /** @param {number} depth */
    function list(depth) {
      const types = [type(depth)];
      while (take(",")) types.push(type(depth));
      return types;
    }

    const parameters = tokens[0] === "->" ? [] : list(0);
    const arrow = take("->");
    const result = arrow && (at < tokens.length || parameters.length === 0) ? type(0) : null;
    if (at < tokens.length) fail(arrow ? "the end" : "“,” or “->”");
    if (parameters.length > MOST_PARAMETERS) {
      throw new SyntaxError(
        `A search takes ${MOST_PARAMETERS} parameters at most; leave some out.`,
      );
    }
    return { parameters, result };
  }

  return { isOne, isSurelyOne, hasArrow, withPlainOwner, parse };
})();
