"use strict";
/* exported ReferenceData */

/**
 * @typedef {[string, number, number, string?, string?, number[]?, ...(number | string)[]]} StoredDeclaration
 * @typedef {object} FileData What `site-data` has for one source file.
 * @property {StoredDeclaration[]} declarations
 * @property {Record<string, [number | string, string][]>} overrides
 * @property {string[]} files
 * @property {Record<string, number[]>} uses
 * @property {Record<string, string>} lines
 * @typedef {{line: number, column: number, text: string}} Mention
 */

/** Reads the data of source files. It touches no page, so that it runs without a browser too. */
const ReferenceData = (() => {
  /**
   * What a file's `uses` know a declaration by; `ReferenceData.java` has the same function.
   * @param {string} file
   * @param {string} id
   */
  function key(file, id) {
    const name = `${file}#${id}`;
    let hash = 0xcbf29ce484222325n;
    for (let i = 0; i < name.length; i++) {
      hash = BigInt.asUintN(64, (hash ^ BigInt(name.charCodeAt(i))) * 0x100000001b3n);
    }
    return (hash >> 2n).toString(36);
  }

  /**
   * @param {FileData} data of the file that declares it
   * @param {string} id
   */
  function declaration(data, id) {
    const [, , , signature = "", sentence = "", users = [], ...pairs] =
      data.declarations.find((stored) => stored[0] === id) ?? [];
    const heirs = [];
    for (let i = 0; i < pairs.length; i += 2) {
      heirs.push({ file: data.files[Number(pairs[i])], id: String(pairs[i + 1]) });
    }
    return { signature, sentence, users: users.map((rank) => data.files[rank]), heirs };
  }

  /**
   * The methods that one overrides. One without a source page has no file, and may have docs.
   * @param {FileData} data
   * @param {string} id
   */
  function overridden(data, id) {
    return (Object.hasOwn(data.overrides, id) ? data.overrides[id] : []).map(([place, above]) =>
      typeof place === "number"
        ? { id: above, file: data.files[place], docs: "" }
        : { id: above, file: "", docs: place },
    );
  }

  /**
   * One file's links to a declaration.
   * @param {FileData} data
   * @param {string} file that declares it
   * @param {string} id
   */
  function mentions(data, file, id) {
    const places = data.uses[key(file, id)] ?? [];
    /** @type {Mention[]} */
    const found = [];
    for (let i = 0; i < places.length; i += 2) {
      found.push({ line: places[i], column: places[i + 1], text: data.lines[places[i]] });
    }
    return found;
  }

  /**
   * The id of the innermost declaration around a line; empty if there is none.
   * @param {FileData} data
   * @param {number} line
   */
  function enclosing(data, line) {
    return data.declarations.filter(([, from, to]) => from <= line && line <= to).pop()?.[0] ?? "";
  }

  /**
   * An id as a reader would write it: `Map.Entry.get(Object)`.
   * @param {string} id
   */
  function label(id) {
    return id
      .replace(/~\d+$|-(name|type)$/, "")
      .replace(/\(.*/, (list) => list.replace(/[^(,]*\.(?=[^.])/g, "").replaceAll(",", ", "))
      .replace(/(?<=.)\$/g, ".");
  }

  return { declaration, overridden, mentions, enclosing, label };
})();
