/* global SearchIndex, NameSearch, TypeQuery */
/* exported TypeSearch */

/**
 * @typedef {number | StoredTypes} StoredType A rank, a variable below 0, or a rank with arguments.
 * @typedef {StoredType[]} StoredTypes
 * @typedef {{members: StoredTypes[], supertypes: StoredTypes[], types: string[]}} Signatures
 * @typedef {{ids: number[], variable: string, args: Wanted[]}} Wanted A type of the query.
 * @typedef {Map<number, {steps: number, args: StoredTypes}>} Lineage
 * @typedef {(Wanted | undefined)[]} Bindings What each variable of a member stands for.
 */

/** Ranks members by how well their signatures fit a query. It is a pure function of the two. */
const TypeSearch = (() => {
  // What each liberty costs. All that an exact match leaves out weighs less than one supertype.
  const BOXING = 1;
  const LEFT_OUT = 2;
  const MOST_LEFT_OUT = 12;
  const SUPERTYPE = 20;
  const VARIABLE = 40;
  const OBJECT = 60;
  const NONE = Infinity;
  const PRIMITIVES = ["boolean", "byte", "char", "double", "float", "int", "long", "short", "void"];
  /** @type {Wanted} */
  const ANY = { ids: [], variable: "", args: [] };

  const idOf = (/** @type {StoredType} */ type) => Number(Array.isArray(type) ? type[0] : type);
  const argsOf = (/** @type {StoredType} */ type) => (Array.isArray(type) ? type.slice(1) : []);

  /**
   * Prepares the search of one site.
   * @param {Entry[]} entries
   * @param {Signatures} data
   */
  function over(entries, data) {
    const members = entries.filter((entry) => entry.type);
    const names = [...data.types];
    /** @param {string} name */
    const idFor = (name) => (names.includes(name) ? names.indexOf(name) : names.push(name) - 1);
    const [object, any] = [idFor("java.lang.Object"), idFor("?")];
    /** @type {Map<number, number>} */
    const boxes = new Map();
    for (const name of PRIMITIVES) {
      const box =
        { char: "Character", int: "Integer" }[name] ?? name[0].toUpperCase() + name.slice(1);
      boxes.set(idFor(name), idFor("java.lang." + box));
    }
    const boxed = (/** @type {number} */ id) => boxes.get(id) ?? id;
    const supertypes = new Map(data.supertypes.map((line) => [idOf(line[0]), line.slice(1)]));
    /** @type {Map<number, Lineage>} */
    const lineages = new Map();

    /**
     * @param {StoredType} type
     * @param {StoredTypes} args for its variables
     * @returns {StoredType}
     */
    function fill(type, args) {
      if (idOf(type) < 0) return args[-1 - idOf(type)] ?? any;
      return [idOf(type), ...argsOf(type).map((arg) => fill(arg, args))];
    }

    /**
     * A type and all its supertypes, with their arguments in terms of its own variables.
     * @param {number} id
     */
    function lineage(id) {
      let line = lineages.get(id);
      if (!line) {
        line = new Map([[id, { steps: 0, args: Array.from({ length: 16 }, (_, i) => -1 - i) }]]);
        for (const [below, { steps, args }] of line) {
          for (const above of supertypes.get(below) ?? []) {
            const filled = argsOf(fill(above, args));
            if (!line.has(idOf(above))) line.set(idOf(above), { steps: steps + 1, args: filled });
          }
        }
        lineages.set(id, line);
      }
      return line;
    }

    /**
     * @param {WrittenType} written
     * @returns {Wanted}
     */
    function resolve({ name, args }) {
      if (name === "?" || name === "_") return ANY;
      const ending = (/** @type {(text: string) => string} */ fold) =>
        names.flatMap((known, id) => (fold("." + known).endsWith(fold("." + name)) ? [id] : []));
      let ids = name === "[]" ? [idFor(name)] : ending((text) => text);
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
      if (id === any) return out ? NONE : BOXING;
      if (id < 0) {
        const known = bound[-1 - id];
        if (known) return agree(known, wanted) ? 0 : NONE;
        const taken = wanted.variable && bound.some((other) => other && agree(other, wanted));
        bound[-1 - id] = wanted;
        if (wanted.variable) return taken ? (out ? NONE : SUPERTYPE) : 0;
        const limit = idOf(bounds[-1 - id] ?? object);
        const allowed =
          limit === object || wanted.ids.some((own) => lineage(boxed(own)).has(limit));
        return allowed ? VARIABLE : NONE;
      }
      let best = id === object && !out ? OBJECT : NONE;
      for (const own of wanted.ids) {
        const step = out ? lineage(boxed(id)).get(boxed(own)) : lineage(boxed(own)).get(boxed(id));
        if (!step) continue;
        let total = step.steps > 0 ? SUPERTYPE + 2 * step.steps : own === id ? 0 : BOXING;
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
     * The cheapest way to give each wanted parameter a place of its own, and to get the result.
     * @param {Wanted[]} parameters
     * @param {Wanted | null} result
     * @param {StoredTypes} signature the result, the parameters, and the bounds
     */
    function fit(parameters, result, signature) {
      const bounds = /** @type {StoredTypes} */ (signature[signature.length - 1]);
      const spare = signature.length - 2 - parameters.length;
      let budget = 2000;
      /**
       * @param {number[]} used
       * @param {Bindings} bound
       * @returns {number}
       */
      function place(used, bound) {
        if (used.length === parameters.length) {
          // A bare variable that nothing has bound would answer every query.
          const free = idOf(signature[0]) < 0 && !bound[-1 - idOf(signature[0])];
          if (!result) return 0;
          const given = (/** @type {Wanted} */ type) => type.variable === result.variable;
          return free && (result.ids.length > 0 || parameters.flatMap(within).some(given))
            ? NONE
            : cost(result, signature[0], true, bound, bounds);
        }
        let best = NONE;
        for (let i = 1; i < signature.length - 1 && best > 0 && budget-- > 0; i++) {
          const next = [...bound];
          const own = used.includes(i)
            ? NONE
            : cost(parameters[used.length], signature[i], false, next, bounds);
          if (own < best) best = Math.min(best, own + place([...used, i], next));
        }
        return best;
      }
      return spare < 0 ? NONE : place([], []) + Math.min(MOST_LEFT_OUT, spare * LEFT_OUT);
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
        const total = admits(entry) ? fit(parameters, result, data.members[i]) : NONE;
        if (total < NONE)
          matches.push({ entry, rank: total + (entry.deprecated ? MOST_LEFT_OUT + 3 : 0) });
      }
      return SearchIndex.ordered(matches);
    };
  }

  return { over };
})();
