"use strict";
/* global Position */
/* exported VersionSwitcher */

/**
 * The menu of versions and the notice on old ones. The `versions` command puts this into
 * `versions.js`, beside the sites, which may be of any release of DocSpan. So it works without
 * a site's other scripts and style sheets.
 */
const VersionSwitcher = (() => {
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  const top = new URL(".", script.src).href;

  /** In a URL: the title of a page that this version lacks; or empty, if it may lack the fragment. */
  const WANTED = "wanted";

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
    // A site of an earlier release knows only its URL.
    const address =
      typeof Position === "object" && "address" in Position
        ? Position.address()
        : location.search + location.hash.replace(/^#site-nav(-closed)?$/, "");
    const pages = await pagesOf(version);
    /** @param {string} wanted */
    const find = (wanted) =>
      pages.find((page) => page === wanted) ??
      pages.find((page) => withoutModule(page) === wanted || page === withoutModule(wanted));
    const same = find(path);
    const page = same ?? find(path.replace(/[^/]*$/, "package-summary.html")) ?? "index.html";
    const url = `${version}/${page}`.split("/").map(encodeURIComponent).join("/");
    const to = new URL(top + url + (same ? address : ""));
    const title = document.querySelector("h1")?.textContent ?? path;
    if (!same) to.searchParams.set(WANTED, title);
    else if (to.hash) to.searchParams.set(WANTED, "");
    location.assign(to);
  }

  /** @param {...(Node | string)} content */
  function warning(...content) {
    const box = document.createElement("p");
    box.style.cssText =
      "padding: 0.5rem 0.8rem; border-radius: 0.4rem; overflow-wrap: anywhere; color: var(--warning); background: var(--warning-ground)";
    box.append(...content);
    const before = document.documentElement.scrollHeight;
    const y = scrollY;
    document.querySelector("main > :not(.tools)")?.before(box);
    // What the reader sees stays where it is.
    if (y > 0) scrollTo(scrollX, y + document.documentElement.scrollHeight - before);
    return box;
  }

  /**
   * Says so if this version lacks the page or the member that the reader has come for.
   * @param {string} current
   */
  function sayWhatIsMissing(current) {
    const url = new URL(location.href);
    const page = url.searchParams.get(WANTED);
    if (page === null) return;
    url.searchParams.delete(WANTED);
    history.replaceState(history.state, "", url);
    const id = decodeURIComponent(url.hash.slice(1));
    const name = page || (id && !document.getElementById(id) && !/^line-/.test(id) ? id : "");
    if (!name) return;
    const box = warning(`${name} is not in version ${current}.`);
    box.className = "missing";
    box.setAttribute("role", "status");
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
   * @param {string} path
   * @param {string} text
   */
  function linkTo(latest, path, text) {
    const link = document.createElement("a");
    link.href = `${top}${encodeURIComponent(latest)}/index.html`;
    link.textContent = text;
    link.addEventListener("click", (event) => {
      event.preventDefault();
      go(latest, path);
    });
    return link;
  }

  /**
   * Puts the version into the bar that stays in view, with a warning if it is an old one.
   * @param {string} latest
   * @param {string} current
   * @param {string} path
   */
  function label(latest, current, path) {
    const isOld = current !== latest;
    const mark = isOld ? linkTo(latest, path, `Old: ${current}`) : document.createElement("span");
    mark.className = "release";
    mark.title = `Version ${current}` + (isOld ? `; the latest is ${latest}` : "");
    mark.textContent ||= current;
    mark.style.cssText =
      "line-height: 2.2rem;" +
      (isOld ? "color: var(--warning); background: var(--warning-ground)" : "");
    document.querySelector(".tools .release")?.remove();
    document.querySelector(".tools :is(.fold-all, select)")?.before(mark);
  }

  /** @param {string[]} versions the latest first */
  function start(versions) {
    const here = location.href.replace(/[?#].*/, "").slice(top.length);
    const [current, ...names] = here.split("/").map(decodeURIComponent);
    const path = names.join("/").replace(/(^|\/)$/, "$1index.html");
    if (!versions.includes(current)) return;
    document.querySelector(".sidebar .version")?.remove();
    document.querySelector(".sidebar .brand")?.after(menu(versions, current, path));
    label(versions[0], current, path);
    if (current !== versions[0]) {
      const link = linkTo(versions[0], path, `Go to ${versions[0]}`);
      link.style.cssText = "color: inherit; text-decoration: underline";
      const text = `These are the docs of ${current}, which is not the latest version. `;
      warning(text, link, ".").className = "old-version";
    }
    sayWhatIsMissing(current);
  }

  return { start, receive };
})();
