/* exported TypeTable */

/**
 * @typedef {number | StoredTypes} StoredType A rank, a variable below 0, or a rank with arguments.
 * @typedef {StoredType[]} StoredTypes
 * @typedef {{members: StoredTypes[], receivers: number[], supertypes: StoredTypes[], types: string[]}} Signatures
 * @typedef {Map<number, {steps: number, args: StoredTypes}>} Lineage
 */

/** The types of `site-signatures.js`: their names, boxes and supertypes. */
const TypeTable = (() => {
  const NUMBERS = ["byte", "double", "float", "int", "long", "short"];

  const idOf = (/** @type {StoredType} */ type) => Number(Array.isArray(type) ? type[0] : type);
  const argsOf = (/** @type {StoredType} */ type) => (Array.isArray(type) ? type.slice(1) : []);

  /** @param {Signatures} data */
  function read(data) {
    const names = [...data.types];
    /** @param {string} name */
    const idFor = (name) => (names.includes(name) ? names.indexOf(name) : names.push(name) - 1);
    const lang = (/** @type {string} */ name) => idFor("java.lang." + name);
    const any = idFor("?");
    const supertypes = new Map(data.supertypes.map((line) => [idOf(line[0]), line.slice(1)]));
    /** @type {Map<number, Lineage>} */
    const lineages = new Map();

    /**
     * Code can pass a literal without naming its class, and then the data lacks that class.
     * @param {number} id
     * @param {StoredTypes} more its supertypes beside those that all such classes have
     */
    function literal(id, more) {
      const common = [[lang("Comparable"), id], idFor("java.io.Serializable")];
      if (!supertypes.has(id)) supertypes.set(id, [...more, ...common]);
    }

    const boxes = new Map([[idFor("void"), lang("Void")]]);
    for (const name of [...NUMBERS, "boolean", "char"]) {
      const box = lang(
        { char: "Character", int: "Integer" }[name] ?? name[0].toUpperCase() + name.slice(1),
      );
      boxes.set(idFor(name), box);
      literal(box, NUMBERS.includes(name) ? [lang("Number")] : []);
    }
    literal(lang("String"), [lang("CharSequence")]);
    const boxed = (/** @type {number} */ id) => boxes.get(id) ?? id;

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

    return { names, idFor, boxed, fill, lineage };
  }

  return { idOf, argsOf, read };
})();
