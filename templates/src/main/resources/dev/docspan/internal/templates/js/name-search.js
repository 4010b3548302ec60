/* global SearchIndex, Stems */
/* exported NameSearch */

/** Ranks entries by how well their names fit a query. It is a pure function of the two. */
const NameSearch = (() => {
  // The grades of a fit. Within one, the hundredths tell better from worse.
  const EXACT = 0;
  const PREFIX = 1;
  const INITIALS = 2;
  const WORD = 3;
  const INSIDE = 4;
  const SLIP = 5;
  const NONE = Infinity;
  const WORDS = /\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+|\p{N}+/gu;

  /**
   * Edits between two words, or more than `limit`. Swapping neighbours is one edit.
   * @param {string} a
   * @param {string} b
   * @param {number} limit
   */
  function distance(a, b, limit) {
    if (Math.abs(a.length - b.length) > limit) return limit + 1;
    /** @type {number[]} */
    let older = [];
    let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
    for (let i = 1; i <= a.length; i++) {
      const row = [i];
      let least = i;
      for (let j = 1; j <= b.length; j++) {
        const change = previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
        const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
        row[j] = Math.min(
          change,
          previous[j] + 1,
          row[j - 1] + 1,
          swapped ? older[j - 2] + 1 : i + j,
        );
        least = Math.min(least, row[j]);
      }
      if (least > limit) return limit + 1;
      [older, previous] = [previous, row];
    }
    return previous[b.length];
  }

  /** @param {string} name */
  const wordsOf = (name) => (name.match(WORDS) ?? []).map((word) => word.toLowerCase());

  /**
   * How well a name fits a phrase, each of whose stems must start one of its words.
   * @param {string[]} stems
   * @param {string} name
   */
  function phraseGrade(stems, name) {
    const small = name.toLowerCase();
    if (stems.length < 2 || !stems.every((stem) => small.includes(stem))) return NONE;
    const words = wordsOf(name);
    const fit = stems.every((stem) => words.some((word) => word.startsWith(stem)));
    return fit ? INITIALS + Math.min(Math.max(0, words.length - stems.length), 90) / 100 : NONE;
  }

  /**
   * How many words are left when the query is spelled by the beginnings of the first ones.
   * @param {string} query in lower case
   * @param {string} name
   */
  function wordsLeft(query, name) {
    const words = wordsOf(name);
    let reached = [0];
    for (let i = 0; i < words.length && reached.length > 0; i++) {
      /** @type {Set<number>} */
      const next = new Set();
      for (const from of reached) {
        for (let n = 0; n < words[i].length && words[i][n] === query[from + n]; n++) {
          next.add(from + n + 1);
        }
      }
      if (next.has(query.length)) return words.length - 1 - i;
      reached = [...next];
    }
    return NONE;
  }

  /**
   * A function that grades names against one word. Many entries share a name, so it remembers.
   * @param {string} word
   */
  function grader(word) {
    const lower = word.toLowerCase();
    const slips = lower.length < 4 ? 0 : lower.length < 8 ? 1 : 2;
    const extra = (/** @type {number} */ count) => Math.min(count, 90) / 100;
    /** @param {string} name */
    function grade(name) {
      const small = name.toLowerCase();
      if (small === lower) return EXACT;
      if (small.startsWith(lower)) return PREFIX + extra(name.length - word.length);
      const left = small[0] === lower[0] ? wordsLeft(lower, name) : NONE;
      if (left !== NONE) return INITIALS + extra(left);
      const at = small.indexOf(lower);
      if (at > 0) {
        const startsWord = name[at] !== small[at] || /[\s_.$-]/.test(name[at - 1]);
        return (startsWord ? WORD : INSIDE) + extra(name.length - word.length);
      }
      const edits = slips > 0 ? distance(lower, small, slips) : 1;
      return edits <= slips ? SLIP + extra(edits) : NONE;
    }
    /** @type {Map<string, number>} */
    const known = new Map();
    return (/** @type {string} */ name) => {
      let result = known.get(name);
      if (result === undefined) known.set(name, (result = grade(name)));
      return result;
    };
  }

  /** @param {Entry} type */
  const qualified = (type) => (type.owner && type.owner + ".") + type.name;

  /**
   * For each owner that a qualifier fits, from 0 for its very name to 9.
   * @param {Entry[]} entries
   * @param {string} qualifier
   */
  function owners(entries, qualifier) {
    const lower = "." + qualifier.toLowerCase();
    const grade = grader(qualifier);
    /** @type {Map<string, number>} */
    const fits = new Map();
    for (const { owner } of entries) {
      if (!fits.has(owner)) {
        const small = "." + owner.toLowerCase();
        const last = Math.floor(grade(owner.slice(owner.lastIndexOf(".") + 1)));
        const inside = small.includes(lower + ".") ? 5 : NONE;
        fits.set(owner, small.endsWith(lower) ? 0 : Math.min(3 + last, inside));
      }
    }
    // A type has its supertypes' members too.
    const heirs = new Set(entries.filter((type) => !type.type && fits.get(qualified(type)) === 0));
    for (const type of heirs) {
      fits.set(qualified(type), Math.min(1, fits.get(qualified(type)) ?? 1));
      for (const supertype of type.supertypes) heirs.add(supertype);
    }
    return fits;
  }

  /**
   * The types in a list of parameters, which may be unfinished, without arguments or names.
   * @param {string} list
   */
  function erased(list) {
    let depth = 0;
    let bare = "";
    for (const char of list.toLowerCase()) {
      if (char === "<") depth++;
      if (depth === 0) bare += char;
      else if (char === ">" && --depth === 0) bare += " ";
    }
    return bare
      .replace(/@[\w.]+|\bfinal\s/g, "")
      .replace(/\s*(\.\.\.|\[\s*\])/g, "[] ")
      .replace(/\s+(?=[[.])/g, "")
      .split(",")
      .map((parameter) =>
        parameter
          .trim()
          .split(/\s/)[0]
          .replace(/\.\.?$/, ""),
      )
      .filter(Boolean);
  }

  /**
   * Whether a member's parameters start as the query's do; 0 if they are all that it has.
   * @param {Entry} entry
   * @param {string[] | null} wanted
   */
  function parametersLeft(entry, wanted) {
    const list = /\((.*)\)/.exec(entry.anchor);
    if (!list) return wanted ? NONE : 0;
    const declared = list[1] ? list[1].toLowerCase().replace("...", "[]").split(",") : [];
    const fit = (wanted ?? []).every((type, i) => ("." + declared[i]).includes("." + type));
    return fit && declared.length >= (wanted?.length ?? 0)
      ? declared.length - (wanted?.length ?? 0)
      : NONE;
  }

  /**
   * One number for the order of results: each line counts only where those above it are equal.
   * @param {Entry} entry
   * @param {number} grade
   * @param {number} owner
   * @param {boolean} sameCase
   * @param {number} parameters
   */
  function rank(entry, grade, owner, sameCase, parameters) {
    const isType = SearchIndex.TYPES.includes(entry.kind);
    const named = isType && grade === EXACT && sameCase;
    return [
      Math.floor(grade) + (owner > 1 ? 1 : 0) + (entry.kind === "constructor" ? 1 : 0),
      owner,
      entry.deprecated && !named ? 1 : 0,
      isType ? 0 : !entry.type && entry.kind !== "term" ? 1 : entry.kind === "constructor" ? 3 : 2,
      sameCase ? 0 : 1,
      Math.round((grade % 1) * 100),
      Math.min(entry.title.split(".").length * 2 + (entry.deprecated ? 1 : 0), 99),
      Math.min(parameters, 99),
    ].reduce((total, part) => total * 100 + part);
  }

  /**
   * @param {Entry[]} entries
   * @param {string} text a query without its filter
   * @param {(entry: Entry) => boolean} admits
   */
  function search(entries, text, admits) {
    const [, path, list] = /^([^(]*)(?:\(([^)]*))?/.exec(text.replace(/^@|^new\s+/, "")) ?? [];
    const wanted = list === undefined ? null : erased(list);
    const words = path.trim().split(/\s*(?:#|::|[./\s])\s*/);
    const word = words[words.length - 1];
    const qualifier = words.slice(0, -1).join(".");
    const fits = qualifier ? owners(entries, qualifier) : null;
    const grade = grader(word);
    // “immutable list” may also be one name, and a term or a guide has spaces and dots of its own.
    const joined = qualifier && /^[^#.]+$/.test(path) ? grader(words.join("")) : null;
    const whole = grader(text);
    const stems = joined ? Stems.telling(words).map(Stems.of) : [];
    const heirs = fits
      ? entries.filter((type) => !type.type && fits.get(qualified(type)) === 0)
      : [];
    const matches = [];
    for (const entry of [...entries, ...SearchIndex.inheritedBy(heirs)]) {
      const prose = SearchIndex.isProse(entry);
      let owner = fits && !prose ? (fits.get(entry.owner) ?? NONE) : 0;
      if (entry.outside) owner = 1;
      let fit = owner === NONE ? NONE : prose ? whole(entry.name) : grade(entry.name);
      if (!entry.type && !qualifier && entry.title !== entry.name && fit > INITIALS) {
        fit = Math.min(fit, Math.max(grade(entry.title), PREFIX + 0.9));
      }
      const asOne = joined ? Math.min(joined(entry.name), phraseGrade(stems, entry.name)) : NONE;
      if (asOne < fit + (owner > 1 ? 1 : 0) && !entry.outside) [fit, owner] = [asOne, 0];
      const member = !path.includes("#") || entry.type || prose;
      const parameters = fit === NONE || !member ? NONE : prose ? 0 : parametersLeft(entry, wanted);
      if (parameters !== NONE && admits(entry)) {
        const sameCase = entry.name.startsWith(word) && (fit > EXACT || entry.name === word);
        matches.push({ entry, rank: rank(entry, fit, owner, sameCase, parameters) });
      }
    }
    return SearchIndex.ordered(matches);
  }

  return { search, distance, wordsOf };
})();
