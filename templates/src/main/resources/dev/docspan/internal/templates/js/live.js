"use strict";
/* global Place */

// Only `docspan serve` adds this to a page. It reloads the page when the site has changed, and shows
// the project's errors and findings.
(() => {
  const MOST_SHOWN = 200;
  const version = document.currentScript?.dataset.version ?? "";

  /** @param {number} milliseconds */
  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

  /** @param {string[]} lines each starts with a plus if the last change has brought it */
  function show(lines) {
    const fresh = lines.filter((line) => line.startsWith("+")).length;
    const panel = document.createElement("details");
    panel.id = "live-findings";
    panel.open = fresh > 0;
    const title = panel.appendChild(document.createElement("summary"));
    title.textContent =
      `${lines.length} ${lines.length === 1 ? "finding" : "findings"}` +
      (fresh > 0 ? `, ${fresh} new` : "");
    const list = panel.appendChild(document.createElement("ul"));
    for (const line of lines.slice(0, MOST_SHOWN)) {
      const item = list.appendChild(document.createElement("li"));
      item.className = line.startsWith("+") ? "new" : "";
      item.textContent = line.slice(1);
    }
    document.body.append(panel);
  }

  /**
   * The site's version and its findings. With `seen`, the server waits for another version.
   * @param {string} seen
   */
  async function state(seen) {
    // A browser has only six connections to a server, so a hidden page gives its own back.
    const hidden = new AbortController();
    const abort = () => hidden.abort();
    document.addEventListener("visibilitychange", abort);
    try {
      const response = await fetch(`/.docspan/state?${seen}`, { signal: hidden.signal });
      return (await response.text()).split("\n").filter(Boolean);
    } finally {
      document.removeEventListener("visibilitychange", abort);
    }
  }

  async function watch() {
    for (let seen = ""; ;) {
      const lines = document.hidden ? [] : await state(seen).catch(() => []);
      if (lines.length === 0) {
        await pause(500);
      } else if (lines[0] !== version) {
        // An author's own HTML file has none of the site's scripts.
        if (typeof Place !== "undefined") Place.save();
        return location.reload();
      } else {
        if (!seen && lines.length > 1) show(lines.slice(1));
        seen = version;
      }
    }
  }

  watch();
})();
