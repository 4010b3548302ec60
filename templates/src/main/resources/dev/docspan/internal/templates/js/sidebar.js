/* global Page, Place, Settings */
/* exported Sidebar */

/** The sidebar's handle, and the lists that would be too long to repeat on every page. */
const Sidebar = (() => {
  const NARROWEST = 160;
  const WIDEST = 640;

  /** @param {HTMLElement} sidebar */
  function addHandle(sidebar) {
    const handle = Page.make("div", {
      class: "handle",
      role: "separator",
      tabindex: "0",
      "aria-label": "Sidebar width",
      "aria-orientation": "vertical",
      "aria-valuemin": String(NARROWEST),
      "aria-valuemax": String(WIDEST),
      "aria-valuenow": Settings.get("width") || "264",
    });
    /** @param {number} wanted */
    const resize = (wanted) => {
      const width = String(Math.round(Math.min(WIDEST, Math.max(NARROWEST, wanted))));
      Place.keep(() => Settings.set("width", width));
      handle.setAttribute("aria-valuenow", width);
    };
    handle.addEventListener("pointerdown", (event) => {
      event.preventDefault();
      handle.setPointerCapture(event.pointerId);
    });
    handle.addEventListener("pointermove", (event) => {
      if (handle.hasPointerCapture(event.pointerId)) resize(event.clientX);
    });
    handle.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: -16, ArrowRight: 16 }[event.key];
      if (step) resize(sidebar.offsetWidth + step);
    });
    sidebar.append(handle);
  }

  /**
   * @param {string[]} names
   * @param {string} folder of their pages
   */
  function list(names, folder, suffix = "") {
    const here = Page.idOf("#" + location.pathname);
    const items = Page.make("ul");
    for (const [name, file = name] of names.map((key) => key.split("/"))) {
      const link = Page.make("a", { href: Page.url(`${folder}${file}.html`) }, name + suffix);
      if (Page.idOf("#" + link.pathname) === here) link.setAttribute("aria-current", "page");
      items.append(Page.make("li", {}, link));
    }
    return items;
  }

  /**
   * @param {Element} menu
   * @param {string} folder
   */
  async function addSiblings(menu, folder) {
    const names = /** @type {string[]} */ (await Page.data(folder + "package-types"));
    const siblings = list(names, folder);
    siblings.className = "siblings";
    menu.after(siblings);
  }

  /**
   * @param {Element} menu
   * @param {string} file
   */
  async function addFileTree(menu, file) {
    const packages = /** @type {string[][]} */ (await Page.data("site-files"));
    const tree = Page.make("div", { class: "tree" });
    for (const [folder, title, ...names] of packages) {
      const branch = Page.make("details", {}, Page.make("summary", { title }, ...dotted(title)));
      const fill = () => branch.append(list(names, "src-html/" + folder, ".java"));
      if (folder === file.slice(0, file.lastIndexOf("/") + 1)) {
        branch.open = true;
        fill();
      } else {
        branch.addEventListener("toggle", fill, { once: true });
      }
      tree.append(branch);
    }
    // It stays at the foot of the sidebar, and scrolls by itself.
    const pane = Page.make("div", { class: "files" });
    const title = /** @type {Element} */ (menu.previousElementSibling);
    Place.keep(() => menu.replaceWith(pane));
    pane.append(title, tree);
    const showFile = () => {
      const top = tree.querySelector("[aria-current]")?.getBoundingClientRect().top ?? 0;
      tree.scrollTop += top - tree.getBoundingClientRect().top - tree.clientHeight / 2;
    };
    showFile();
    Page.part(".sidebar").addEventListener("opened", showFile);
  }

  /** @param {string} name */
  const dotted = (name) =>
    name.split(/(?<=\.)/).flatMap((part, i) => (i ? [Page.make("wbr"), part] : part));

  /** @param {Element} menu */
  async function addPackages(menu) {
    const packages = /** @type {string[][]} */ (await Page.data("site-packages"));
    const items = packages.map(([name, folder]) => {
      const link = Page.make(
        "a",
        { href: Page.url(`${folder}package-summary.html`) },
        ...dotted(name),
      );
      if (link.pathname === location.pathname) link.setAttribute("aria-current", "page");
      return Page.make("li", {}, link);
    });
    menu.replaceChildren(...items);
  }

  function start() {
    const sidebar = Page.part(".sidebar");
    const menu = sidebar.querySelector("h2.neighbours + ul");
    const file = Page.all("pre[data-file]")[0]?.dataset.file;
    const folder = sidebar.dataset.folder;
    addHandle(sidebar);
    // Without these lists the sidebar still leads to a page that has them.
    if (menu && file !== undefined) addFileTree(menu, file).catch(console.warn);
    else if (menu && folder !== undefined) addSiblings(menu, folder).catch(console.warn);
    else if (menu) addPackages(menu).catch(console.warn);
  }

  /** @param {HTMLButtonElement} button */
  function toggle(button) {
    const hidden = Settings.get("sidebar") === "hidden";
    Place.keep(() => Settings.set("sidebar", hidden ? "shown" : "hidden"));
    button.setAttribute("aria-pressed", String(hidden));
  }

  return { start, toggle };
})();
