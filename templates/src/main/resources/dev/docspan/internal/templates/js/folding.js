/* global Page */
/* exported Folding */

/** Collapses and expands the docs of members. */
const Folding = (() => {
  /**
   * @param {Element} member
   * @param {boolean} folded
   */
  function set(member, folded) {
    member.classList.toggle("folded", folded);
    member.querySelector(".fold")?.setAttribute("aria-expanded", String(!folded));
  }

  /** @param {boolean} folded */
  function setAll(folded) {
    for (const member of Page.all(".member")) set(member, folded);
    const button = document.querySelector(".fold-all");
    if (button) button.textContent = folded ? "Expand all" : "Collapse all";
  }

  /** @param {string} hash */
  function reveal(hash) {
    const target = document.getElementById(Page.idOf(hash));
    const member = target?.closest(".folded");
    if (target && member) {
      set(member, false);
      target.scrollIntoView();
    }
  }

  function start() {
    const attributes = { class: "fold", "aria-label": "Docs", "aria-expanded": "true" };
    for (const member of Page.all(".member:has(> header + *)")) {
      const toggle = () => set(member, !member.classList.contains("folded"));
      member.firstElementChild?.prepend(Page.button("", toggle, attributes));
    }
    addEventListener("hashchange", () => reveal(location.hash));
    // Following a link to where the reader already is changes no hash.
    addEventListener("click", (event) => {
      const link = /** @type {Element} */ (event.target).closest("a");
      if (link?.href === location.href) reveal(link.hash);
    });
  }

  /** The toolbar's button, if the page has anything to fold. */
  function buttons() {
    const toggle = (/** @type {Element} */ button) => setAll(button.textContent === "Collapse all");
    return document.querySelector(".member")
      ? [Page.button("Collapse all", toggle, { class: "fold-all" })]
      : [];
  }

  return { start, setAll, buttons };
})();
