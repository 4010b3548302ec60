/* global Page */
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

  /** @param {HTMLElement} source */
  function start(source) {
    source.append(band);
    source.classList.add("ranged");
    source.addEventListener("mousedown", (event) => {
      // A shift-click would also select the text.
      if (/** @type {Element} */ (event.target).id.startsWith("line-")) event.preventDefault();
    });
    source.addEventListener("click", (event) => {
      const line = Number(/^line-(\d+)$/.exec(/** @type {Element} */ (event.target).id)?.[1]);
      if (!line) return;
      const [from = line] = event.shiftKey ? chosen() : [];
      const range = from === line ? line : `${Math.min(from, line)}-${Math.max(from, line)}`;
      const [x, y] = [scrollX, scrollY];
      location.replace(`#line-${range}`);
      scrollTo(x, y);
      draw(false);
      clicked = location.hash;
    });
    let clicked = "";
    addEventListener("hashchange", () => draw(location.hash !== clicked));
    addEventListener("resize", () => draw(false));
    draw(true);
  }

  return { start };
})();
