/* global Page, Place */
/* exported MemberFilter */

/** The filter of a large type's members. */
const MemberFilter = (() => {
  const MANY = 20;
  const status = Page.make("span", { role: "status" });
  const field = Page.make("input", {
    type: "text",
    placeholder: "Filter members by name",
    "aria-label": "Filter members",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
  });
  /** @type {Set<Element>} the groups that only the filter has opened */
  const opened = new Set();
  let applied = "";

  /** @param {string} text */
  const plain = (text) => text.toLowerCase().replace(/\s/g, "");

  /**
   * After a parenthesis, the query is held against the parameters, with and without type arguments.
   * @param {Element} entry such as `int indexOf(Object)`
   * @param {string} query
   */
  function fits(entry, query) {
    const text = [...entry.childNodes]
      .map((part) => (part instanceof Element && part.matches(".sentence") ? "" : part.textContent))
      .join("");
    const [, name = "", list = ""] = /([^\s(]+)(\(.*)?$/s.exec(text.trim()) ?? [];
    if (!query.includes("(")) return plain(name).includes(query);
    let erased = list;
    while (/<[^<>]*>/.test(erased)) erased = erased.replace(/<[^<>]*>/g, "");
    return [list, erased].some((parameters) => plain(name + parameters).includes(query));
  }

  /**
   * @param {HTMLElement} group a `details` element, or what holds one
   * @param {string} entries selects what the filter may have left in it
   * @param {string} query
   */
  function showIfUsed(group, entries, query) {
    group.hidden = !group.querySelector(`${entries}:not([hidden])`);
    const details = group.matches("details") ? group : group.querySelector("details");
    if (details && query && !group.hidden && !details.hasAttribute("open")) {
      details.setAttribute("open", "");
      opened.add(details);
    }
  }

  function apply() {
    const query = plain(field.value);
    if (query === applied) return;
    applied = query;
    opened.forEach((details) => details.removeAttribute("open"));
    opened.clear();
    for (const row of Page.all(".summary .members > div:not(:has(details))")) {
      row.hidden = !fits(row.children[0], query);
      const member = document.getElementById(Page.idOf(row.querySelector("a")?.hash ?? ""));
      if (member) member.hidden = row.hidden;
    }
    for (const row of Page.all(".summary .members > div:has(details)")) {
      // All the overloads have the row's name, so only their parameters are a reason to open it.
      showIfUsed(row, "details .members > div", query.includes("(") ? query : "");
    }
    for (const name of Page.all(".summary .rows > dt")) {
      const text = /** @type {HTMLElement} */ (name.nextElementSibling);
      name.hidden = text.hidden = !fits(name, query);
    }
    for (const entry of Page.all(".inherited li")) entry.hidden = !fits(entry, query);
    for (const minor of Page.all(".minor")) showIfUsed(minor, ":scope > dl > div", query);
    for (const group of Page.all(".inherited")) showIfUsed(group, "li", query);
    for (const heading of Page.all(".summary > h3, main > h2[id$='-detail'], #inherited-members")) {
      heading.hidden = !hasContent(heading);
    }
    const own = `${Page.all(".member:not([hidden])").length} of ${Page.all(".member").length}`;
    const inherited = Page.all(".inherited li:not([hidden])").length;
    const link = Page.make("a", { href: "#inherited-members" }, `${inherited} inherited`);
    status.replaceChildren(...(!query ? [] : inherited > 0 ? [`${own}, and `, link] : [own]));
  }

  /** @param {Element} heading */
  function hasContent(heading) {
    const content = ":is(.member, .minor, .inherited):not([hidden]), dl:has(> :not([hidden]))";
    for (
      let next = heading.nextElementSibling;
      next && !next.matches("h2, h3");
      next = next.nextElementSibling
    ) {
      if (next.matches(content)) return true;
    }
    return false;
  }

  /** @param {string} text */
  function set(text = "") {
    field.value = text;
    apply();
  }

  function start() {
    const summary = document.querySelector(".summary > summary");
    if (!summary || Page.all(".member").length < MANY) return;
    field.addEventListener("input", apply);
    summary.after(Page.make("p", { class: "filter" }, field, status));
    Place.remember("filter", { save: () => field.value, restore: set });
    // A link may lead to a member that the filter hides.
    Place.onArrival((target) => target?.closest("[hidden]") && set(""));
  }

  return { start };
})();
