/* global Page, ReferenceData, References, Summaries */
/* exported SymbolCard */

/** The card for the name at the cursor, in a source file or an example; and its other uses. */
const SymbolCard = (() => {
  const NAMES = "a[href], span[id]";
  const card = Page.make("div", { class: "card", role: "group", "aria-label": "About this name" });
  /** @type {HTMLElement | null} */
  let current = null;
  let timer = 0;

  /** @param {Element} name */
  const hrefOf = (name) => (name.id ? "#" + name.id : (name.getAttribute("href") ?? ""));

  /**
   * The line that declares something on this page.
   * @param {string} id
   */
  function declaringLine(id) {
    const name = document.getElementById(id);
    if (!name) return "";
    const before = new Range();
    before.setStart(Page.part("#source"), 0);
    before.setEndBefore(name);
    const text = Page.part("#source").textContent + "\n";
    const at = String(before).length;
    const from = Math.max(text.lastIndexOf("\n", at) + 1, at - 150);
    return text.slice(from, Math.min(text.indexOf("\n", at), at + 150)).trim();
  }

  /** @param {HTMLElement} name */
  async function content(name) {
    const href = hrefOf(name);
    const place = References.locate(href);
    const item = place ? null : await Summaries.of(/** @type {HTMLAnchorElement} */ (name));
    if (item) return [Page.make("code", {}, item.signature), Page.make("p", {}, item.sentence)];
    if (!place) {
      const url = new URL(href, location.href);
      const type = Page.idOf("#" + url.pathname).replace(/(\/(package|module)-\w+)?\.html$/, "");
      const id = type.slice(type.lastIndexOf("/") + 1) + (url.hash && "." + Page.idOf(url.hash));
      const where = name.matches(".x") && url.host ? `Documented at ${url.host}.` : "";
      return [Page.make("code", {}, ReferenceData.label(id)), Page.make("p", {}, where)];
    }
    const known = /~\d+$/.test(place.id)
      ? { signature: "", sentence: "" }
      : ReferenceData.declaration(await References.dataOf(place.file), place.id);
    return [
      Page.make("code", {}, known.signature || declaringLine(place.id)),
      Page.make("p", {}, known.sentence),
      Page.button("References (r)", () => References.showFor(href)),
    ];
  }

  /** @param {HTMLElement} name */
  async function show(name) {
    const children = await content(name).catch((error) => [error.message]);
    if (name !== current) return;
    card.replaceChildren(...children);
    card.hidden = false;
    const box = name.getBoundingClientRect();
    const below = box.bottom + card.offsetHeight < innerHeight || box.top < card.offsetHeight;
    const left = Math.min(box.left, document.documentElement.clientWidth - card.offsetWidth - 8);
    card.style.left = `${scrollX + Math.max(0, left)}px`;
    card.style.top = `${scrollY + (below ? box.bottom : box.top - card.offsetHeight)}px`;
  }

  /** @param {HTMLElement | null} name */
  function select(name) {
    clearTimeout(timer);
    if (name === current) return;
    current = name;
    card.hidden = true;
    for (const marked of Page.all("#source .same")) marked.classList.remove("same");
    if (!name) return;
    const href = hrefOf(name);
    const declared = href.startsWith("#") ? `, [id='${CSS.escape(Page.idOf(href))}']` : "";
    for (const same of Page.all(`#source :is([href='${CSS.escape(href)}']:not([id])${declared})`)) {
      same.classList.add("same");
    }
    show(name);
  }

  /**
   * The delay lets the pointer pass over other names, also on its way to the card.
   * @param {HTMLElement | null} name
   */
  function selectSoon(name) {
    clearTimeout(timer);
    timer = window.setTimeout(() => select(name), 250);
  }

  /** @param {string} code selects the blocks whose names have cards */
  function start(code) {
    const nameAt = (/** @type {Event} */ event) => {
      const name = /** @type {Element} */ (event.target).closest(NAMES);
      return name?.closest(code) ? /** @type {HTMLElement} */ (name) : null;
    };
    card.hidden = true;
    document.body.append(card);
    for (const name of Page.all("#source span[id]:not(:empty)")) name.tabIndex = 0;
    // A jump gives its target the focus, and may bring a name under the resting pointer. Neither
    // asks for a card.
    let jumped = false;
    let pointer = "";
    /** @type {EventTarget | null} */
    let over = null;
    const jump = () => {
      jumped = true;
      select(null);
    };
    addEventListener("popstate", jump);
    addEventListener("click", (event) => {
      const name = nameAt(event);
      if (name?.matches("a")) jump();
      else if (name) select(name);
    });
    addEventListener("mousemove", (event) => {
      const at = `${event.screenX} ${event.screenY}`;
      if (at === pointer) return;
      pointer = at;
      if (event.target === over) return;
      over = event.target;
      if (card.contains(/** @type {Node} */ (event.target))) clearTimeout(timer);
      else selectSoon(nameAt(event));
    });
    addEventListener("focusin", (event) => {
      const target = /** @type {Element} */ (event.target);
      if (!card.contains(target)) select(jumped ? null : nameAt(event));
    });
    addEventListener("keydown", (event) => {
      const plain = !event.ctrlKey && !event.metaKey && !event.altKey;
      const typing = /** @type {Element} */ (event.target).matches("input, select, dialog *");
      const name = current ?? nameAt(event);
      if (event.key === "Tab") jumped = false;
      else if (event.key === "Escape") select(null);
      else if (event.key === "r" && plain && !typing && name?.closest("#source"))
        References.showFor(hrefOf(name));
    });
  }

  return { start };
})();
