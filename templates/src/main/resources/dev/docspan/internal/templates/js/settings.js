/* exported Settings */

/** What the reader has chosen. It is applied before the page is drawn, so nothing flashes. */
const Settings = (() => {
  const html = document.documentElement;
  /** @type {Map<string, string>} for a browser that stores nothing */
  const unsaved = new Map();

  /** @param {"theme" | "sidebar" | "width"} name */
  function get(name) {
    try {
      return unsaved.get(name) ?? localStorage.getItem("docspan-" + name) ?? "";
    } catch {
      return "";
    }
  }

  /**
   * @param {"theme" | "sidebar" | "width"} name
   * @param {string} value
   */
  function set(name, value) {
    try {
      localStorage.setItem("docspan-" + name, value);
    } catch {
      unsaved.set(name, value);
    }
    apply();
  }

  function apply() {
    html.dataset.theme = get("theme") || "system";
    html.dataset.sidebar = get("sidebar") || "shown";
    const width = Number(get("width"));
    html.style.setProperty("--chosen-width", width > 0 ? `${width}px` : "");
  }

  apply();
  addEventListener("storage", apply);
  addEventListener("pageshow", apply);
  return { get, set };
})();
