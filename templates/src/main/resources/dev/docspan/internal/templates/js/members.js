/* global Page, Place, Summaries */
/* exported Members */

/** The first sentences of the inherited members. */
const Members = (() => {
  /** @type {Set<Element>} */
  const begun = new Set();

  /**
   * The sentences are loaded, since in the pages they would repeat at each level of a hierarchy.
   * @param {Element} list
   * @param {(change: () => void) => void} apply
   */
  async function addSentences(list, apply) {
    if (begun.has(list)) return;
    begun.add(list);
    const links = [...list.querySelectorAll("a")];
    const summaries = await Promise.all(links.map(Summaries.of));
    apply(() =>
      summaries.forEach((summary, i) => {
        if (!summary?.sentence) return;
        links[i].closest("li")?.append(Page.make("span", { class: "sentence" }, summary.sentence));
      }),
    );
  }

  function start() {
    const lists = Page.all(".inherited .code");
    const watcher = new IntersectionObserver((changes) => {
      for (const { target } of changes.filter((change) => change.isIntersecting)) {
        addSentences(target, (change) => change()).catch(console.warn);
      }
    });
    lists.forEach((list) => watcher.observe(list));
    // A place within a list was measured with its sentences.
    Place.remember("sentences", {
      save: () => lists.map((list) => begun.has(list)),
      /** @param {boolean[]} had */
      restore(had = []) {
        for (const list of lists.filter((_, i) => had[i])) {
          addSentences(list, Place.keep).catch(console.warn);
        }
      },
    });
  }

  return { start };
})();
