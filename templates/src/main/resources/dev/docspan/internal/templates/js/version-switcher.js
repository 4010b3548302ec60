"use strict";
/* exported VersionSwitcher */

/**
 * The menu of versions and the notice on old ones. The `versions` command puts this into
 * `versions.js`, beside the sites, which may be of any release of DocSpan. So it needs nothing of
 * a site's other scripts and style sheets.
 */
const VersionSwitcher = (() => {
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  const top = new URL(".", script.src).href;

  /** @type {Map<string, (pages: string[]) => void>} */
  const waiting = new Map();

  /**
   * The paths of a version's pages. A page on `file://` can only load them as a script.
   * @param {string} version
   * @returns {Promise<string[]>}
   */
  function pagesOf(version) {
    return new Promise((resolve) => {
      waiting.set(version, resolve);
      const list = document.createElement("script");
      list.src = `${top}version-pages/${encodeURIComponent(version)}.js`;
      list.onerror = () => resolve([]);
      document.head.append(list);
    });
  }

  /**
   * Called by those scripts.
   * @param {string} version
   * @param {string[]} pages
   */
  function receive(version, pages) {
    waiting.get(version)?.(pages);
  }

  /**
   * A page's path without the folder of its module, which a library may have gained or lost.
   * @param {string} path
   */
  function withoutModule(path) {
    return path.replace(/^(src-html\/)?[^/]+\//, "$1");
  }

  /**
   * Goes to this item in another version; if that lacks it, to its package or the front page.
   * @param {string} version
   * @param {string} path of this page in its site
   */
  async function go(version, path) {
    const pages = await pagesOf(version);
    /** @param {string} wanted */
    const find = (wanted) =>
      pages.find((page) => page === wanted) ??
      pages.find((page) => withoutModule(page) === wanted || page === withoutModule(wanted));
    const same = find(path);
    const page = same ?? find(path.replace(/[^/]*$/, "package-summary.html")) ?? "index.html";
    const url = `${version}/${page}`.split("/").map(encodeURIComponent).join("/");
    location.assign(top + url + (same ? location.search + location.hash : ""));
  }

  /**
   * @param {string[]} versions
   * @param {string} current
   * @param {string} path
   */
  function menu(versions, current, path) {
    const select = document.createElement("select");
    select.className = "versions";
    select.setAttribute("aria-label", "Version");
    select.style.cssText =
      "display: block; max-width: 100%; margin: 0.4rem 0; padding: 0.25rem; font: inherit; color: var(--ink); background: var(--page)";
    select.append(...versions.map((name) => new Option(name, name, false, name === current)));
    select.addEventListener("change", () => go(select.value, path));
    // The browser's back button may bring the page back as it was left.
    addEventListener("pageshow", () => (select.value = current));
    return select;
  }

  /**
   * @param {string} latest
   * @param {string} current
   * @param {string} path
   */
  function notice(latest, current, path) {
    const link = document.createElement("a");
    link.href = `${top}${encodeURIComponent(latest)}/index.html`;
    link.textContent = `Go to ${latest}`;
    link.style.cssText = "color: inherit; text-decoration: underline";
    link.addEventListener("click", (event) => {
      event.preventDefault();
      go(latest, path);
    });
    const box = document.createElement("p");
    box.className = "old-version";
    box.style.cssText =
      "padding: 0.5rem 0.8rem; border-radius: 0.4rem; color: var(--warning); background: var(--warning-ground)";
    box.append(`These are the docs of ${current}, which is not the latest version. `, link, ".");
    return box;
  }

  /** @param {string[]} versions the latest first */
  function start(versions) {
    const here = location.href.replace(/[?#].*/, "").slice(top.length);
    const [current, ...names] = here.split("/").map(decodeURIComponent);
    const path = names.join("/").replace(/(^|\/)$/, "$1index.html");
    if (!versions.includes(current)) return;
    document.querySelector(".sidebar .version")?.remove();
    document.querySelector(".sidebar .brand")?.after(menu(versions, current, path));
    if (current !== versions[0]) {
      const first = document.querySelector("main > :not(.tools)");
      first?.before(notice(versions[0], current, path));
    }
  }

  return { start, receive };
})();
