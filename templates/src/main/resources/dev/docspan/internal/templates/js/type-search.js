/* global SearchIndex, NameSearch, TypeQuery, TypeTable */
/* exported TypeSearch */

/**
 * @typedef {{ids: number[], variable: string, args: Wanted[]}} Wanted A type of the query.
 * @typedef {(Wanted | undefined)[]} Bindings What each variable of a member stands for.
 */

/** Ranks members by how well their signatures fit a query. It is a pure function of the two. */
const TypeSearch = (() => {
  // What each liberty costs. All that an exact match leaves out weighs less than one supertype.
  const BOXING = 1;
  const LEFT_OUT = 2;
  const MOST_LEFT_OUT = 12;
  const SPREAD = 16;
  const SUPERTYPE = 20;
  // An instance that the query does not have is harder to get than a subtype is to use.
  const RECEIVER = 36;
  const VARIABLE = 40;
  const OBJECT = 60;
  const NONE = Infinity;
  /** @type {Wanted} */
  const ANY = { ids: [], variable: "", args: [] };

  const { idOf, argsOf } = TypeTable;

  /**
   * Prepares the search of one site.
   * @param {Entry[]} entries
   * @param {Signatures} data
   */
  function over(entries, data) {
    const members = entries.filter((entry) => entry.type);
    const { names, idFor, boxed, fill, lineage } = TypeTable.read(data);
    const [object, any, nothing, array, varargs] = [
      "java.lang.Object",
      "?",
      "void",
      "[]",
      "...",
    ].map(idFor);

    /**
     * @param {WrittenType} written
     * @returns {Wanted}
     */
    function resolve({ name, args }) {
      if (name === "?" || name === "_") return ANY;
      const ending = (/** @type {(text: string) => string} */ fold) =>
        names.flatMap((known, id) => (fold("." + known).endsWith(fold("." + name)) ? [id] : []));
      let ids = name === "[]" ? [array] : ending((text) => text);
      if (ids.length === 0 && /^\p{Lu}\d?$/u.test(name)) return { ...ANY, variable: name };
      if (ids.length === 0) ids = ending((text) => text.toLowerCase());
      if (ids.length === 0) {
        const simple = names.map((known) => known.slice(known.lastIndexOf(".") + 1));
        const near = [1, 2].flatMap((edits) =>
          simple.filter((known) => NameSearch.distance(name, known, edits) <= edits),
        );
        const hint = near.length > 0 && name.length > 3 ? ` Did you mean “${near[0]}”?` : "";
        throw new SyntaxError(`This project mentions no type called “${name}”.${hint}`);
      }
      return { ids, variable: "", args: args.map(resolve) };
    }

    /**
     * A supertype's argument, in terms of the query's own.
     * @param {StoredType} type
     * @param {Wanted[]} args
     * @returns {Wanted}
     */
    function lift(type, args) {
      const id = idOf(type);
      if (id < 0 || id === any) return args[-1 - id] ?? ANY;
      return { ids: [id], variable: "", args: argsOf(type).map((arg) => lift(arg, args)) };
    }

    /**
     * @param {Wanted} a
     * @param {Wanted} b
     */
    const agree = (a, b) =>
      a.variable === b.variable &&
      (a.variable !== "" || a.ids.some((id) => b.ids.map(boxed).includes(boxed(id))));

    /**
     * @param {Wanted} type
     * @returns {Wanted[]} it, and all its arguments
     */
    const within = (type) => [type, ...type.args.flatMap(within)];

    /**
     * The cost of passing `wanted` as a `type`, or with `out`, of getting it from one.
     * @param {Wanted} wanted
     * @param {StoredType} type
     * @param {boolean} out
     * @param {Bindings} bound is added to
     * @param {StoredTypes} bounds
     * @returns {number}
     */
    function cost(wanted, type, out, bound, bounds) {
      const id = idOf(type);
      if (wanted === ANY) return 0;
      if (id === varargs) return cost(wanted, [array, ...argsOf(type)], out, bound, bounds);
      if (id === any) return out ? NONE : BOXING;
      if (id < 0) {
        const known = bound[-1 - id];
        if (known && agree(known, wanted)) return 0;
        if (known) return out ? widening(known, wanted) : NONE;
        const taken = wanted.variable && bound.some((other) => other && agree(other, wanted));
        bound[-1 - id] = wanted;
        if (wanted.variable) return taken ? (out ? NONE : SUPERTYPE) : 0;
        const limit = idOf(bounds[-1 - id] ?? object);
        const allowed =
          limit === object || wanted.ids.some((own) => lineage(boxed(own)).has(limit));
        return allowed ? VARIABLE : NONE;
      }
      const toObject = out ? wanted.ids.includes(object) && id !== nothing : id === object;
      let best = toObject ? OBJECT + (out && boxed(id) !== id ? BOXING : 0) : NONE;
      for (const own of wanted.ids) {
        const step = out ? lineage(boxed(id)).get(boxed(own)) : lineage(boxed(own)).get(boxed(id));
        if (!step) continue;
        const boxing = (boxed(own) === own) !== (boxed(id) === id);
        let total = (step.steps > 0 ? SUPERTYPE + 2 * step.steps : 0) + (boxing ? BOXING : 0);
        const declared = out ? step.args.map((arg) => fill(arg, argsOf(type))) : argsOf(type);
        const given = out ? wanted.args : step.args.map((arg) => lift(arg, wanted.args));
        for (let i = 0; i < Math.min(declared.length, given.length) && total < NONE; i++) {
          total += cost(given[i], declared[i], out, bound, bounds);
        }
        best = Math.min(best, total);
      }
      return best;
    }

    /**
     * The cost of getting `wanted` from a variable that the query has made a `known`.
     * @param {Wanted} known
     * @param {Wanted} wanted
     */
    function widening(known, wanted) {
      /** @type {(type: Wanted) => StoredType} */
      const stored = (type) => [type.ids[0] ?? any, ...type.args.map(stored)];
      const ids = known.variable ? [object] : known.ids;
      const costs = ids.map((id) => cost(wanted, [id, ...known.args.map(stored)], true, [], []));
      return Math.max(known.variable ? OBJECT : 0, Math.min(...costs));
    }

    /**
     * The cheapest way to give each wanted parameter a place of its own, and to get the result.
     * Varargs are a place for one array, or for any number of elements.
     * @param {Wanted[]} parameters
     * @param {Wanted | null} result
     * @param {StoredTypes} signature the result, the parameters, and the bounds
     * @param {boolean} hasReceiver whether that is the first parameter
     */
    function fit(parameters, result, signature, hasReceiver) {
      const bounds = /** @type {StoredTypes} */ (signature[signature.length - 1]);
      const last = signature.length - 2;
      const spare = last - parameters.length;
      const element = idOf(signature[last]) === varargs ? argsOf(signature[last])[0] : null;
      let budget = 2000;
      /** @param {Bindings} bound */
      function resultCost(bound) {
        if (!result) return 0;
        // A bare variable that nothing has bound would answer every query; its bound answers.
        const variable = -1 - idOf(signature[0]);
        const free = variable >= 0 && !bound[variable];
        const given = (/** @type {Wanted} */ type) => type.variable === result.variable;
        if (free && result.ids.length > 0) {
          const limit = bounds[variable];
          return (limit === object ? OBJECT : VARIABLE) + cost(result, limit, true, bound, bounds);
        }
        return free && parameters.flatMap(within).some(given)
          ? NONE
          : cost(result, signature[0], true, bound, bounds);
      }
      /**
       * @param {number[]} used the places taken; an element of the varargs has `-last`
       * @param {Bindings} bound
       * @returns {number}
       */
      function place(used, bound) {
        if (used.length === parameters.length) {
          return resultCost(bound) + (hasReceiver && !used.includes(1) ? RECEIVER : 0);
        }
        const wanted = parameters[used.length];
        const spread = used.includes(-last);
        let best = NONE;
        for (let i = 1; i <= (spread ? last - 1 : last) && best > 0 && budget-- > 0; i++) {
          const next = [...bound];
          const own = used.includes(i) ? NONE : cost(wanted, signature[i], false, next, bounds);
          if (own < best) best = Math.min(best, own + place([...used, i], next));
        }
        if (element !== null && !used.includes(last) && budget-- > 0) {
          const next = [...bound];
          const own = (spread ? LEFT_OUT : SPREAD) + cost(wanted, element, false, next, bounds);
          if (own < best) best = Math.min(best, own + place([...used, -last], next));
        }
        return best;
      }
      if (spare < 0 && element === null) return NONE;
      return place([], []) + Math.min(MOST_LEFT_OUT, Math.max(0, spare) * LEFT_OUT);
    }

    /**
     * @param {string} query
     * @throws {SyntaxError} with a message for the reader
     */
    return (query) => {
      const [admits, text] = SearchIndex.filter(query);
      const written = TypeQuery.parse(text);
      const parameters = written.parameters.map(resolve);
      const result = written.result && resolve(written.result);
      const matches = [];
      for (const [i, entry] of members.entries()) {
        const total = admits(entry)
          ? fit(parameters, result, data.members[i], data.receivers[i] > 0)
          : NONE;
        if (total < NONE)
          matches.push({ entry, rank: total + (entry.deprecated ? MOST_LEFT_OUT + 3 : 0) });
      }
      return SearchIndex.ordered(matches);
    };
  }

  return { over };
})();
