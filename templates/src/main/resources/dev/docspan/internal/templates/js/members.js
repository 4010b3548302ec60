/* global Page, Summaries */
/* exported Members */

/** The filter of a large type's members, and the first sentences of the inherited ones. */
const Members = (() => {
  const MANY = 20;

  /**
   * @param {Element | null} name
   * @param {string} query
   */
  const fits = (name, query) => (name?.textContent ?? "").toLowerCase().includes(query);

  /**
   * @param {string} query in lower case
   * @param {HTMLElement} status
   */
  function filter(query, status) {
    for (const row of Page.all(".summary :is(h3, .minor > summary) + .members > div")) {
      row.hidden = !fits(row.querySelector("dt a"), query);
    }
    for (const name of Page.all(".summary .rows > dt")) {
      const text = /** @type {HTMLElement} */ (name.nextElementSibling);
      name.hidden = text.hidden = !fits(name.querySelector("a"), query);
    }
    for (const entry of Page.all(".inherited li")) {
      entry.hidden = !fits(entry.querySelector("a") ?? entry, query);
    }
    for (const member of Page.all(".member"))
      member.hidden = !fits(member.querySelector(".name"), query);
    for (const minor of Page.all(".minor")) {
      minor.hidden = !minor.querySelector(":scope > dl > div:not([hidden])");
      minor.toggleAttribute("open", query !== "");
    }
    for (const group of Page.all(".inherited"))
      group.hidden = !group.querySelector("li:not([hidden])");
    for (const heading of Page.all(".summary > h3, main > h2[id$='-detail']")) {
      heading.hidden = !hasContent(heading);
    }
    const count = Page.all(".member:not([hidden])").length;
    status.textContent = query && `${count} of ${Page.all(".member").length}`;
  }

  /** @param {Element} heading */
  function hasContent(heading) {
    for (
      let next = heading.nextElementSibling;
      next && !next.matches("h2, h3");
      next = next.nextElementSibling
    ) {
      if (next.matches(":is(.member, .minor):not([hidden]), dl:has(> :not([hidden]))")) return true;
    }
    return false;
  }

  /** @param {Element} summary */
  function addFilter(summary) {
    const status = Page.make("span", { role: "status" });
    const field = Page.make("input", {
      type: "text",
      placeholder: "Filter members by name",
      "aria-label": "Filter members",
      autocapitalize: "off",
      spellcheck: "false",
    });
    field.addEventListener("input", () => filter(field.value.trim().toLowerCase(), status));
    summary.after(Page.make("p", { class: "filter" }, field, status));
    // A link may lead to a member that the filter hides.
    addEventListener("hashchange", () => {
      const target = document.getElementById(Page.idOf(location.hash));
      if (target?.closest("[hidden]")) {
        filter((field.value = ""), status);
        target.scrollIntoView();
      }
    });
  }

  /**
   * The sentences are loaded, since in the pages they would repeat at each level of a hierarchy.
   * @param {Element} list
   */
  async function addSentences(list) {
    for (const link of list.querySelectorAll("a")) {
      const sentence = (await Summaries.of(link))?.sentence;
      if (sentence) link.closest("li")?.append(Page.make("span", { class: "sentence" }, sentence));
    }
  }

  function start() {
    const summary = document.querySelector(".summary > summary");
    if (summary && Page.all(".member").length >= MANY) addFilter(summary);
    const watcher = new IntersectionObserver((changes) => {
      for (const { target } of changes.filter((change) => change.isIntersecting)) {
        watcher.unobserve(target);
        addSentences(target).catch(console.warn);
      }
    });
    for (const list of Page.all(".inherited .code")) watcher.observe(list);
  }

  return { start };
})();
