/* global Page, Place */
/* exported Position */

/**
 * @typedef {object} Whereabouts What is being read.
 * @property {string} owner what stands between the page's title and the name
 * @property {string} name of the member or the declaration; empty if it is in none
 * @property {HTMLElement | null} element where that is declared
 * @property {string} query what finds the same line in another version
 */

/** Says where the reader is: in the bar at the top of the window, and in the sidebar. */
const Position = (() => {
  // Where the room is short, the name is the last to be cut.
  const [head, tail] = [Page.make("span"), Page.make("span")];
  const label = Page.make("span", { class: "where", hidden: "" }, head, tail);
  /** @type {Map<HTMLElement, HTMLElement>} */
  let links = new Map();
  let lastRoom = 0;

  /** @type {(landmark: HTMLElement | null) => Whereabouts} */
  let describe = (landmark) => {
    const member = landmark?.matches(".member") ? landmark : null;
    const name = member?.querySelector(".name")?.textContent ?? "";
    return { owner: "", name, element: landmark?.matches("main, a") ? null : landmark, query: "" };
  };
  const whereabouts = () => describe(document.getElementById(Place.now().id));

  /** @param {HTMLElement | undefined} link */
  function mark(link) {
    const old = document.querySelector(".sidebar [aria-current=location]");
    const room = innerHeight - (Page.all(".sidebar .files")[0]?.offsetHeight ?? 0);
    if (link === old && room === lastRoom) return;
    lastRoom = room;
    old?.removeAttribute("aria-current");
    if (!link) return;
    link.setAttribute("aria-current", "location");
    const sidebar = Page.part(".sidebar");
    const top = link.getBoundingClientRect().top;
    if (!sidebar.matches(":hover") && (top < 0 || top > room - 40)) {
      sidebar.scrollTop += top - room / 3;
    }
  }

  /** The sidebar's links into this page, by their targets, in the order of those. */
  function outline() {
    /** @type {[HTMLElement, HTMLElement][]} */
    const pairs = [];
    for (const link of Page.all(".sidebar a[href^='#']:not(.toggle, [href='#main-content'])")) {
      const target = document.getElementById(Page.idOf(link.getAttribute("href") ?? ""));
      if (target) pairs.push([target, link]);
    }
    const follows = Node.DOCUMENT_POSITION_FOLLOWING;
    return new Map(pairs.sort(([a], [b]) => (a.compareDocumentPosition(b) & follows ? -1 : 1)));
  }

  function update() {
    const { owner, name, element } = whereabouts();
    const searching = Page.part("main").matches(".searching");
    label.hidden = searching || Place.now().id === "main-content";
    head.textContent = Page.part("h1").textContent + (name && ` › ${owner}`);
    tail.textContent = name;
    const shown = [...links.keys()].filter((target) => !target.hidden);
    const line = searching ? undefined : element?.getBoundingClientRect().top;
    const nearest = line === undefined ? line : Place.lastAbove(shown, line + 1);
    mark(nearest && links.get(nearest));
  }

  /** What a URL needs after its path to lead here in another version of the site. */
  function address() {
    Place.save();
    const { element, query } = whereabouts();
    const id = element?.id.replace(/[%<>" ]/g, encodeURIComponent);
    const search = Page.part("main").matches(".searching") ? location.search : "";
    return id ? `${search}${search ? query.replace("?", "&") : query}#${id}` : search;
  }

  function start() {
    links = outline();
    Place.onMove(update);
  }

  /** @param {typeof describe} other for a source page, once its declarations are known */
  function describeWith(other) {
    describe = other;
    update();
  }

  return { label, start, address, describeWith };
})();
