/* global Page */
/* exported Position */

/** Says where the reader is: in the bar at the top of the window, and in the sidebar. */
const Position = (() => {
  const label = Page.make("span", { class: "where" });

  /**
   * The last of some elements, which are in the page's order, that starts above the reading line.
   * @param {HTMLElement[]} elements
   * @param {number} line
   */
  function lastAbove(elements, line) {
    let [low, high] = [0, elements.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (elements[middle].getBoundingClientRect().top <= line) low = middle + 1;
      else high = middle;
    }
    return elements[low - 1];
  }

  /**
   * The file, and a declaration's id as a name: `Map$Entry.of(K,V)` is `Map.Entry.of`.
   * @param {HTMLElement | undefined} declaration
   */
  function inSource(declaration) {
    const name = declaration?.id.replace(/\(.*/, "").replaceAll("$", ".");
    return Page.part("h1").textContent + (name ? ` › ${name}` : "");
  }

  /** @param {HTMLElement | undefined} part a member, or the heading that ends one */
  function inDocs(part) {
    const name = part?.matches(".member") ? part.querySelector(".name")?.textContent : "";
    return Page.part("h1").textContent + (name ? ` › ${name}` : "");
  }

  /** @param {HTMLElement | undefined} link */
  function mark(link) {
    const old = document.querySelector(".sidebar [aria-current=location]");
    if (link === old) return;
    old?.removeAttribute("aria-current");
    if (!link) return;
    link.setAttribute("aria-current", "location");
    const sidebar = Page.part(".sidebar");
    const top = link.getBoundingClientRect().top;
    if (!sidebar.matches(":hover") && (top < 0 || top > innerHeight - 40)) {
      sidebar.scrollTop += top - innerHeight / 3;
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

  function start() {
    const source = document.querySelector("pre[data-file]");
    const parts = Page.all(
      source ? "#source [id]:not([id*='~'], [id*='-'])" : "main > :is(.member, h2)",
    );
    const links = outline();
    /** @param {HTMLElement[]} elements */
    const visible = (elements) =>
      source ? elements : elements.filter((element) => !element.hidden);
    let waiting = false;
    const update = () => {
      waiting = false;
      // A jump into a source file leaves its target a quarter down the window.
      const line =
        Page.part(".tools").getBoundingClientRect().bottom + (source ? innerHeight / 4 + 10 : 48);
      const part = lastAbove(visible(parts), line);
      const searching = Page.part("main").matches(".searching");
      const scrolled =
        !searching && Page.part("h1").getBoundingClientRect().top < line - 48 && scrollY > 0;
      label.textContent = !scrolled ? "" : source ? inSource(part) : inDocs(part);
      mark(searching ? undefined : links.get(lastAbove(visible([...links.keys()]), line)));
    };
    addEventListener("scroll", () => {
      if (!waiting) requestAnimationFrame(update);
      waiting = true;
    });
    update();
  }

  return { label, start };
})();
