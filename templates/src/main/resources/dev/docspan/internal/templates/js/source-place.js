/* global Page, Place, Position, ReferenceData, References */
/* exported SourcePlace */

/** On a source page: the declaration that a line is in, and the same line in another version. */
const SourcePlace = (() => {
  const LONGEST_TEXT = 80;

  /** @param {HTMLElement} source */
  async function start(source) {
    const { declarations } = await References.dataOf(source.dataset.file ?? "");
    /** @type {string[] | undefined} */
    let lines;
    const textOf = (/** @type {number} */ line) =>
      ((lines ??= (source.textContent ?? "").split("\n"))[line - 1] ?? "")
        .trim()
        .slice(0, LONGEST_TEXT);

    Position.describeWith((landmark) => {
      const line = Number(landmark?.id.slice("line-".length));
      // A declaration starts with its comment, and has the empty line after it.
      const around = declarations.filter(
        ([, from, to]) => from <= line && (line <= to || (line === to + 1 && !textOf(line))),
      );
      const [id = "", from = 0] = around[around.length - 1] ?? [];
      const name = ReferenceData.label(id).replace(/\(.*/, "");
      const dot = name.lastIndexOf(".") + 1;
      return {
        owner: name.slice(0, dot),
        name: name.slice(dot),
        element: document.getElementById(id),
        get query() {
          return `?${new URLSearchParams({ below: String(line - from), text: textOf(line) })}`;
        },
      };
    });

    // The reader has come from another version, where the line was so far below the start.
    const url = new URL(location.href);
    const [below, text] = [url.searchParams.get("below"), url.searchParams.get("text")];
    if (below === null) return;
    url.searchParams.delete("below");
    url.searchParams.delete("text");
    history.replaceState(history.state, "", url);
    const [, from = 1, to = 0] = declarations.find(([id]) => id === Page.idOf(url.hash)) ?? [];
    const away = (/** @type {number} */ line) => Math.abs(line - from - Number(below));
    const [same] = Array.from({ length: to - from + 1 }, (_, i) => from + i)
      .filter((line) => textOf(line) === text)
      .sort((a, b) => away(a) - away(b));
    if (same) Place.show({ id: `line-${same}`, top: Place.readingLine() - 8, height: 0, left: 0 });
  }

  return { start };
})();
