/* global Page, Place */
/* exported Folding */

/** Collapses and expands the docs of members, and keeps what is open for the history. */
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
  function label(folded) {
    const button = document.querySelector(".fold-all");
    if (button) button.textContent = folded ? "Expand all" : "Collapse all";
  }

  /** @param {boolean} folded */
  function setAll(folded) {
    const focused = document.activeElement;
    Place.keep(() => Page.all(".member").forEach((member) => set(member, folded)));
    label(folded);
    // The next key should act on what is in view.
    if (focused?.matches("main *:not(.tools *)")) {
      const member = document.getElementById(Place.now().id);
      member
        ?.querySelector(":scope > header > .fold")
        ?.closest("button")
        ?.focus({ preventScroll: true });
    }
  }

  /** @param {boolean[]} flags */
  const digits = (flags) => flags.map(Number).join("");

  function start() {
    const attributes = { class: "fold", "aria-label": "Docs", "aria-expanded": "true" };
    for (const member of Page.all(".member:has(> header + *)")) {
      const toggle = () => set(member, !member.classList.contains("folded"));
      member.firstElementChild?.prepend(Page.button("", toggle, attributes));
    }
    Place.onArrival((target) => {
      const member = target?.closest(".folded");
      if (member) set(member, false);
    });
    const [members, groups] = [Page.all(".member"), Page.all("main details")];
    Place.remember("folding", {
      save: () => [
        digits(members.map((member) => member.classList.contains("folded"))),
        digits(groups.map((group) => group.hasAttribute("open"))),
      ],
      /** @param {string[]} saved */
      restore([folded, open] = []) {
        // A page that was made anew may have other parts.
        if (folded?.length !== members.length || open.length !== groups.length) return;
        members.forEach((member, i) => set(member, folded[i] === "1"));
        groups.forEach((group, i) => group.toggleAttribute("open", open[i] === "1"));
        label(2 * folded.replaceAll("0", "").length > folded.length);
      },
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
