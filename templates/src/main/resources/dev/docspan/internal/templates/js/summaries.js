/* global Page, SearchIndex */
/* exported Summaries */

/** Looks up the signature and the first sentence of any item of the site, in the search's data. */
const Summaries = (() => {
  const byUrl = Page.once(read);

  async function read() {
    const [, names] = await Promise.all([
      Page.load("resource-files/search.js"),
      Page.data("site-names"),
    ]);
    const entries = SearchIndex.read(/** @type {string[][]} */ (names));
    return new Map(entries.map((entry) => [key(Page.url(entry.page, entry.anchor)), entry]));
  }

  /** @param {string} url */
  const key = (url) => Page.idOf("#" + url);

  /**
   * Null for a link that leads to no item of the site.
   * @param {HTMLAnchorElement} link
   */
  async function of(link) {
    if (!link.href.startsWith(Page.root)) return null;
    const entry = (await byUrl()).get(key(link.href));
    if (!entry) return null;
    const data = /** @type {string[]} */ (await Page.data(entry.shelf + "summaries"));
    const [signature, sentence] = data.slice(2 * entry.slot, 2 * entry.slot + 2);
    return { signature: signature || `${entry.kind} ${entry.title}`, sentence };
  }

  return { of };
})();
