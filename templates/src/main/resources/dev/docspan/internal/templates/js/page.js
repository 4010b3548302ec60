"use strict";
/* exported Page, docspan */

/** What all other scripts build on: the site's URLs, loading files, and making elements. */
const Page = (() => {
  const own = /** @type {HTMLScriptElement} */ (document.currentScript);
  const root = new URL("..", own.src).href;
  /** @type {Map<string, Promise<unknown>>} */
  const loads = new Map();
  /** @type {WeakMap<Element, unknown>} */
  const received = new WeakMap();

  /**
   * @param {string} path from the site's root
   * @param {string} [id]
   */
  function url(path, id = "") {
    const encoded = path.split("/").map(encodeURIComponent).join("/");
    return root + encoded + (id && "#" + id.replace(/[%<>" ]/g, encodeURIComponent));
  }

  /** @param {unknown} value data, or a string of it as JSON in zlib and Base64 */
  function unpack(value) {
    if (typeof value !== "string") return value;
    const binary = atob(value);
    const bytes = new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    return new Response(stream).json();
  }

  /**
   * Runs one of the site's scripts, once. Gives what it hands to `docspan`.
   * @param {string} path from the site's root
   */
  function load(path) {
    const known = loads.get(path);
    if (known) return known;
    const loading = new Promise((resolve, reject) => {
      const script = make("script", { src: url(path) });
      script.onload = () => resolve(unpack(received.get(script)));
      script.onerror = () => {
        loads.delete(path);
        script.remove();
        reject(new Error(`${path} could not be loaded.`));
      };
      document.head.append(script);
    });
    loads.set(path, loading);
    return loading;
  }

  /**
   * A function that does its work when it is first called, and again only after a failure.
   * @template T
   * @param {() => Promise<T>} work
   */
  function once(work) {
    /** @type {Promise<T> | null} */
    let done = null;
    const forget = (/** @type {unknown} */ error) => {
      done = null;
      throw error;
    };
    return () => (done ??= work().catch(forget));
  }

  /**
   * Strings become text, so that nothing from the site's data is ever read as markup.
   * @template {keyof HTMLElementTagNameMap} T
   * @param {T} tag
   * @param {Record<string, string>} attributes
   * @param {(Node | string)[]} children
   */
  function make(tag, attributes = {}, ...children) {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.append(...children);
    return element;
  }

  /**
   * @param {string} label
   * @param {(button: HTMLButtonElement) => unknown} action
   * @param {Record<string, string>} [attributes]
   */
  function button(label, action, attributes = {}) {
    const made = make("button", { type: "button", ...attributes }, label);
    made.addEventListener("click", () => action(made));
    return made;
  }

  /**
   * A name or a signature, which may wrap after its punctuation, and between the words of a name
   * that a phone's line may be too short for.
   * @param {string} text
   */
  function wrapping(text) {
    return text
      .split(/(?<=[.(<_/])(?=\p{L})(?!java$)/u)
      .flatMap((part) => (part.length > 24 ? part.split(/(?<=\p{Ll})(?=\p{Lu})/u) : part))
      .flatMap((part, i) => (i ? [make("wbr"), part] : part));
  }

  /**
   * Opens a dialog, in place of any other.
   * @param {string} title
   * @param {Node} content
   */
  function dialog(title, content) {
    document.querySelector("dialog")?.remove();
    const close = button("Close", () => box.close());
    const head = make("header", {}, make("h2", {}, ...wrapping(title)), close);
    const box = make("dialog", { "aria-label": title }, head, content);
    box.addEventListener("close", () => box.remove());
    box.addEventListener("click", (event) => {
      const target = /** @type {Element} */ (event.target);
      // After a link to another page it stays, and is there when the reader comes back.
      if (target === box || target.closest("a")?.pathname === location.pathname) box.close();
    });
    document.body.append(box);
    box.showModal();
    return box;
  }

  /**
   * The id that a URL's fragment names.
   * @param {string} hash
   */
  function idOf(hash) {
    try {
      return decodeURIComponent(hash.slice(1));
    } catch {
      return hash.slice(1);
    }
  }

  return {
    root,
    url,
    load,
    once,
    make,
    button,
    wrapping,
    dialog,
    idOf,
    /** @param {string} name of a file in `site-data`, without `.js` */
    data: (name) => load(`site-data/${name}.js`),
    /** @param {unknown} value */
    receive: (value) => received.set(/** @type {Element} */ (document.currentScript), value),
    /** @param {string} selector of something that every page has */
    part: (selector) => /** @type {HTMLElement} */ (document.querySelector(selector)),
    /** @param {string} selector */
    all: (selector) => /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]),
  };
})();

/**
 * Each file in `site-data` is one call of this.
 * @param {unknown} value
 */
function docspan(value) {
  Page.receive(value);
}
