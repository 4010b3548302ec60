"use strict";
/* global NameSearch */
/* exported SearchIndex */

/**
 * @typedef {object} Entry One thing that a search can find.
 * @property {string} kind
 * @property {boolean} deprecated
 * @property {string} name its own, simple name
 * @property {string} title as a result shows it: `Map.Entry`, `List.add`
 * @property {string} owner the qualified name of what holds it
 * @property {string} page
 * @property {string} anchor
 * @property {Entry | null} type for a member, the type that has it
 * @property {Entry[]} supertypes
 * @property {string} dependency its coordinates, unless it is the project's own
 * @property {string} shelf what the names of its data files start with
 * @property {number} slot its place in those files
 * @property {string[][]} [inherited] for a type, the members that it has from outside the site
 * @property {{owner: string, signature: string, url: string}} [outside] for one of those
 * @typedef {{heirs: number[][], members: string[][]}} Inherited The data of `site-inherited.js`.
 */

/** Reads `site-names.js`. It touches no page, so that it runs without a browser too. */
const SearchIndex = (() => {
  /** @type {Record<string, string>} */
  const KINDS = {
    c: "class",
    i: "interface",
    e: "enum",
    r: "record",
    a: "annotation",
    p: "package",
    o: "module",
    g: "guide",
    m: "method",
    f: "field",
    k: "constant",
    n: "constructor",
    x: "term",
  };
  const TYPES = ["class", "interface", "enum", "record", "annotation"];

  /**
   * A name's qualifier, and its last word.
   * @param {string} name
   */
  function split(name) {
    const dot = name.lastIndexOf(".");
    return [name.slice(0, Math.max(0, dot)), name.slice(dot + 1)];
  }

  /**
   * @param {string[][]} shelves
   * @param {Inherited} [inherited]
   */
  function read(shelves, inherited) {
    /** @type {Entry[]} */
    const entries = [];
    /** @type {[Entry, string[]][]} */
    const types = [];
    for (const [head, ...lines] of shelves) {
      const [shelf, dependency = ""] = head.split("\t");
      const folder = shelf.slice(0, -"package-".length);
      let prefix = "";
      lines.forEach((line, slot) => {
        const letter = line[0].toLowerCase();
        const [key, ...more] = line.slice(1).split("\t");
        /** @type {Entry} */
        const entry = {
          kind: KINDS[letter],
          deprecated: letter !== line[0],
          name: key,
          title: key,
          owner: "",
          page: key,
          anchor: "",
          type: null,
          supertypes: [],
          dependency,
          shelf,
          slot,
        };
        if (letter === "p" || letter === "o") {
          [entry.owner, entry.name] = split(key);
          entry.page = letter === "p" ? `${shelf}summary.html` : `${key}/module-summary.html`;
          prefix = key && key + ".";
        } else if (letter === "g") {
          entry.name = entry.title = more.join(" ");
        } else if (letter === "x") {
          entry.name = entry.title = more[0];
          entry.anchor = more[1] ?? entry.name.replaceAll(" ", "");
        } else if (TYPES.includes(entry.kind)) {
          const [name, file = name] = key.split("/");
          [entry.owner, entry.name] = split(prefix + name);
          entry.title = name;
          entry.page = `${folder}${file}.html`;
          types.push([entry, more]);
        } else {
          const [type] = types[types.length - 1];
          entry.name = letter === "n" ? type.name : key.split(/[(-]/)[0];
          entry.title = `${type.title}.${entry.name}`;
          entry.owner = prefix + type.title;
          entry.page = type.page;
          entry.anchor = key;
          entry.type = type;
          entry.deprecated ||= type.deprecated;
        }
        entries.push(entry);
      });
    }
    for (const [type, ranks] of types) type.supertypes = ranks.map((rank) => types[+rank][0]);
    types.forEach(([type], i) => {
      type.inherited = inherited?.heirs[i].map((rank) => inherited.members[rank]);
    });
    return entries;
  }

  /**
   * The members that some types have from outside the site, each under the first that has it.
   * @param {Entry[]} types
   * @returns {Entry[]}
   */
  function inheritedBy(types) {
    /** @type {Map<string[], Entry>} */
    const members = new Map();
    for (const type of types) {
      for (const member of type.inherited?.filter((each) => !members.has(each)) ?? []) {
        const [key, owner, signature, url] = member;
        const name = key.slice(1).split("(")[0];
        members.set(member, {
          ...type,
          kind: KINDS[key[0]],
          name,
          title: `${type.title}.${name}`,
          owner: (type.owner && type.owner + ".") + type.name,
          anchor: key.slice(1),
          type,
          outside: { owner, signature, url },
        });
      }
    }
    return [...members.values()];
  }

  /**
   * Takes a filter such as `method:` off a query.
   * @param {string} query
   * @returns {[(entry: Entry) => boolean, string]}
   */
  function filter(query) {
    const found = /^\s*([a-z]+):(?!:)(.*)/is.exec(query);
    if (!found) return [() => true, query.trim()];
    const word = found[1].toLowerCase();
    const known = [...Object.values(KINDS), "type"];
    if (!known.includes(word)) {
      // A sentence may have a colon too.
      const isSlip = known.some((kind) => NameSearch.distance(word, kind, 1) <= 1);
      if (!isSlip || /\s/.test(found[2].trim())) return [() => true, query.trim()];
      throw new SyntaxError(`“${word}:” is not a filter. The filters are: ${known.join(", ")}.`);
    }
    const kinds = word === "type" ? TYPES : word === "field" ? [word, "constant"] : [word];
    return [(entry) => kinds.includes(entry.kind), found[2].trim()];
  }

  /**
   * The project's entries and then the dependencies', by rank; equal ones keep their order.
   * @param {{entry: Entry, rank: number}[]} matches
   */
  function ordered(matches) {
    /** @param {{entry: Entry}} match */
    const part = (match) => (match.entry.dependency ? 1 : 0);
    return matches.sort((a, b) => part(a) - part(b) || a.rank - b.rank).map((match) => match.entry);
  }

  /**
   * Whether an entry's name is any text, and not one of Java's.
   * @param {Entry} entry
   */
  const isProse = (entry) => entry.kind === "term" || entry.kind === "guide";

  return { TYPES, isProse, read, inheritedBy, filter, ordered };
})();
