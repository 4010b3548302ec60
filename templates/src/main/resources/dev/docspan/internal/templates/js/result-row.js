/* global Page */
/* exported ResultRow */

/** One result of a search, as an item of a list. */
const ResultRow = (() => {
  /** @param {Entry} entry */
  function urlOf({ outside, page, anchor }) {
    if (!outside) return Page.url(page, anchor);
    return outside.url
      ? new URL(outside.url, Page.url("site-data/")).href
      : Page.url(page, "inherited-members");
  }

  /**
   * @param {Entry} entry
   * @param {string[]} excerpt of its comment, in pieces of which every second is a match
   */
  function of(entry, excerpt) {
    const signature = Page.make("code");
    const summary = Page.make("span", { class: "sentence" });
    const place = entry.type ? entry.owner.slice(0, -entry.type.title.length - 1) : entry.owner;
    const name = entry.kind === "constructor" && entry.type ? entry.type.title : entry.title;
    const link = Page.make(
      "a",
      { href: urlOf(entry) },
      Page.make("span", { class: "kind" }, entry.kind),
      Page.make("strong", {}, ...Page.wrapping(name)),
      Page.make(
        "small",
        {},
        ...Page.wrapping(entry.title.startsWith(place) ? "" : place),
        entry.deprecated ? " (deprecated)" : "",
        ...Page.wrapping(entry.dependency && ` in ${entry.dependency}`),
      ),
      signature,
      summary,
    );
    summary.append(...excerpt.map((piece, i) => (i % 2 ? Page.make("mark", {}, piece) : piece)));
    /** @param {string[]} texts the signature and the first sentence */
    const describe = ([written, sentence]) => {
      signature.append(...Page.wrapping(written));
      if (!summary.hasChildNodes()) summary.textContent = sentence;
    };
    if (entry.outside) {
      describe([entry.outside.signature, `Inherited from ${entry.outside.owner}.`]);
      if (!link.href.startsWith(Page.root)) link.target = "_top";
      return { item: Page.make("li", {}, link), complete: Promise.resolve() };
    }
    const complete = Page.data(entry.shelf + "summaries").then(
      (data) => describe(/** @type {string[]} */ (data).slice(2 * entry.slot, 2 * entry.slot + 2)),
      console.warn,
    );
    return { item: Page.make("li", {}, link), complete };
  }

  return { of, urlOf };
})();
