/* global Page, Place */
/* exported LineRange */

/** On a source page: makes the line numbers links, and marks `#line-10-20`. */
const LineRange = (() => {
  const band = Page.make("span", { class: "band" });

  /** The first and the last line that the URL names; none if it names no line. */
  function chosen() {
    const [, from, to = from] = /^#line-(\d+)(?:-(\d+))?$/.exec(location.hash) ?? [];
    return from ? [Number(from), Number(to)].sort((a, b) => a - b) : [];
  }

  /** @param {boolean} reach whether to scroll there */
  function draw(reach) {
    const [from, to] = chosen();
    const first = document.getElementById(`line-${from}`);
    const last = document.getElementById(`line-${to}`) ?? Page.all("#source [id^='line-']").pop();
    band.hidden = !first || !last;
    if (first && last) {
      band.style.top = `${first.offsetTop}px`;
      band.style.height = `${last.offsetTop + last.offsetHeight - first.offsetTop}px`;
      if (reach && location.hash !== "#" + first.id) first.scrollIntoView();
    }
  }

  /**
   * @param {HTMLElement} source
   * @param {boolean} isNew false if the reader has been here, and may have scrolled on
   */
  function start(source, isNew) {
    let clicked = "";
    /** The line with which the reader began a range. */
    let first = 0;
    source.before(band);
    source.classList.add("ranged");
    source.addEventListener("mousedown", (event) => {
      // A shift-click would also select the text.
      if (/** @type {Element} */ (event.target).id.startsWith("line-")) event.preventDefault();
    });
    source.addEventListener("click", (event) => {
      const line = Number(/^line-(\d+)$/.exec(/** @type {Element} */ (event.target).id)?.[1]);
      if (!line) return;
      const ends = event.shiftKey ? chosen() : [];
      if (!ends.includes(first)) first = ends[0] ?? line;
      const range = first === line ? line : `${Math.min(first, line)}-${Math.max(first, line)}`;
      clicked = `#line-${range}`;
      Place.keep(() => location.replace(clicked));
      draw(false);
    });
    Place.onArrival(() => {
      draw(location.hash !== clicked);
      clicked = "";
    });
    // The code is hidden while search results are shown, and has no positions then.
    new ResizeObserver(() => draw(false)).observe(source.parentElement ?? source);
    addEventListener("popstate", () => draw(false));
    draw(isNew);
  }

  return { start };
})();
