/* global Page */
/* exported Place */

/**
 * @typedef {object} Spot A place in a page that does not depend on what stands above it.
 * @property {string} id of a member, a heading or a line
 * @property {number} top its distance from the top of the window
 * @property {number} height
 * @property {number} left how far the code is scrolled sideways
 * @typedef {{spot: Spot, parts: Record<string, unknown>}} Visit What a step of the history keeps.
 * @typedef {{save(): unknown, restore(saved: never): void}} Part
 */

/**
 * Where the reader is. All that changes the layout goes through `keep`, and each step of the
 * history has the spot and the state of the page's parts, so that Back finds both as they were.
 */
const Place = (() => {
  /** @type {Map<string, Part>} */
  const parts = new Map();
  /** @type {((target: HTMLElement | null) => void)[]} */
  const arrivals = [];
  /** @type {(() => void)[]} */
  const watchers = [];
  /** @type {HTMLElement[]} */
  let landmarks = [];
  /** @type {HTMLElement | undefined} */
  let code;
  /** @type {{spot: Spot, y: number} | null} it is the place until the reader scrolls on */
  let held = null;
  let returning = false;
  let saving = 0;
  let drawing = 0;

  const barEnd = () => Page.part(".tools").getBoundingClientRect().bottom;
  /** A jump into a source file leaves its target a quarter down the window. */
  const readingLine = () => barEnd() + (code ? innerHeight / 4 + 16 : 48);
  const isCovered = () => Page.part("main").matches(".searching");
  const target = () => document.getElementById(Page.idOf(location.hash));
  const visit = () => /** @type {Visit | null} */ (history.state?.spot ? history.state : null);

  /**
   * The last of some elements, which are in the page's order, that starts above a height.
   * @param {HTMLElement[]} elements
   * @param {number} line
   * @returns {HTMLElement | undefined}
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

  /** @returns {Spot} */
  function measure() {
    const shown = code ? landmarks : landmarks.filter((each) => each.offsetParent);
    let landmark = (scrollY > 0 && lastAbove(shown, readingLine())) || Page.part("main");
    // A target near the start or the end of a page cannot come to the reading line.
    const aimTop = target()?.getBoundingClientRect().top ?? -Infinity;
    const aim = code ? lastAbove(shown, aimTop + 4) : target()?.closest(".member");
    const atEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
    const atStart = scrollY === 0 && aimTop < readingLine();
    if ((atEnd || atStart) && aim instanceof HTMLElement && aimTop > barEnd()) landmark = aim;
    const { top, height } = landmark.getBoundingClientRect();
    return { id: landmark.id, top, height, left: code?.scrollLeft ?? 0 };
  }

  function now() {
    if (!held || (!isCovered() && held.y !== scrollY)) held = { spot: measure(), y: scrollY };
    return { ...held.spot, left: isCovered() ? held.spot.left : (code?.scrollLeft ?? 0) };
  }

  /** @param {Spot} spot */
  function show(spot) {
    const box = document.getElementById(spot.id)?.getBoundingClientRect();
    if (box && !isCovered()) {
      spot = { ...spot, height: box.height };
      scrollBy(0, box.top - spot.top);
      if (code) code.scrollLeft = spot.left;
    }
    held = { spot, y: scrollY };
    moved();
  }

  /**
   * Makes a change to the page, after which the same thing is being read.
   * @param {() => void} change
   */
  function keep(change) {
    const spot = now();
    change();
    showAgain(spot);
  }

  /** @param {Spot} spot from before a change of the layout, in which it may have shrunk */
  function showAgain(spot) {
    const height = document.getElementById(spot.id)?.getBoundingClientRect().height ?? 0;
    const shrunk = height < spot.height - 1 && spot.top + height < readingLine();
    if (shrunk && !isCovered() && spot.id !== "main-content") spot.top = barEnd() + 12;
    show(spot);
  }

  /** Writes the place into the current step of the history. */
  function save() {
    clearTimeout(saving);
    const states = { ...visit()?.parts };
    for (const [name, part] of parts) states[name] = part.save();
    const state = { spot: now(), parts: states };
    if (JSON.stringify(state) !== JSON.stringify(history.state)) history.replaceState(state, "");
  }

  function moved() {
    clearTimeout(saving);
    // Safari allows only a few changes to the history in a second.
    saving = window.setTimeout(save, 300);
    drawing ||= requestAnimationFrame(() => {
      drawing = 0;
      watchers.forEach((watcher) => watcher());
    });
  }

  /** @param {Visit} earlier */
  function returnTo(earlier) {
    for (const [name, part] of parts) part.restore(/** @type {never} */ (earlier.parts[name]));
    show(earlier.spot);
    // A browser may still scroll to the URL's fragment, or to what has the focus.
    const { href } = location;
    requestAnimationFrame(() => location.href === href && show(earlier.spot));
  }

  function arrive() {
    const aim = target();
    const before = aim?.getBoundingClientRect();
    arrivals.forEach((prepare) => prepare(aim));
    const after = aim?.getBoundingClientRect();
    if (before?.top !== after?.top || before?.height !== after?.height) aim?.scrollIntoView();
    if (!isCovered()) held = null;
    moved();
  }

  /** @param {MouseEvent} event */
  function beforeClick(event) {
    const link = /** @type {Element} */ (event.target).closest("a[href]");
    if (!link) return moved();
    save();
    // Following a link to where the reader already is changes no hash.
    const same = link instanceof HTMLAnchorElement && link.hash && link.href === location.href;
    if (same) setTimeout(() => event.defaultPrevented || arrive());
  }

  /** Call it once the page has all its controls. */
  function start() {
    code = Page.all("pre[data-file]")[0];
    landmarks = Page.all(
      code
        ? "#source a[id^='line-']"
        : "main :is(.member, :is(h2, h3)[id], .inherited, section[id$='-description'])",
    );
    history.scrollRestoration = "manual";
    for (const type of ["scroll", "input", "toggle", "focusin", "resize"]) {
      addEventListener(type, moved, { capture: true, passive: true });
    }
    // On a phone the height also changes while the reader scrolls.
    let [width, bar] = [innerWidth, barEnd()];
    addEventListener("resize", () => {
      if (held && width !== innerWidth && held.y > 0) {
        const top = held.spot.top + barEnd() - bar;
        showAgain({ ...held.spot, top, left: code?.scrollLeft ?? 0 });
      }
      [width, bar] = [innerWidth, barEnd()];
    });
    addEventListener("click", beforeClick, true);
    addEventListener("popstate", () => {
      const earlier = visit();
      clearTimeout(saving);
      returning = earlier !== null;
      if (earlier) returnTo(earlier);
    });
    addEventListener("hashchange", () => returning || arrive());
    const earlier = visit();
    // The page may be loaded again before its place was noted. The browser then goes nowhere.
    if (!earlier && scrollY === 0) target()?.scrollIntoView();
    if (earlier) returnTo(earlier);
    else moved();
    addEventListener("pageshow", (event) => {
      const left = visit();
      if (event.persisted && left) returnTo(left);
    });
  }

  return {
    start,
    now,
    show,
    keep,
    save,
    lastAbove,
    readingLine,
    target,
    /** Whether the reader has come back to this step of the history, or has loaded it again. */
    isKnown: () => visit() !== null,
    /**
     * What a part was like in this step of the history, for one that starts late.
     * @param {string} name
     */
    recall: (name) => visit()?.parts[name],
    /**
     * Has the history keep the state of a part of the page. `restore` gets nothing if that step
     * was before the part had started.
     * @param {string} name
     * @param {Part} part
     */
    remember: (name, part) => void parts.set(name, part),
    /** @param {(target: HTMLElement | null) => void} prepare is called when a link stays in the page */
    onArrival: (prepare) => void arrivals.push(prepare),
    /** @param {() => void} watcher */
    onMove: (watcher) => void (watchers.push(watcher), moved()),
  };
})();
