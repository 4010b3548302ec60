/* global Page, Settings */
/* exported Drawer */

/**
 * Opens the sidebar over the page on a phone, and takes the keyboard to it on any screen. Without
 * a script its links do that as steps of the history, which Back would then repeat.
 */
const Drawer = (() => {
  const html = document.documentElement;
  const isOpen = () => html.classList.contains("drawer-open");

  function open() {
    const closer = Page.part(".sidebar .toggle");
    html.classList.add("drawer-open");
    if (!closer.offsetParent) {
      // The window is wide.
      html.classList.remove("drawer-open");
      Settings.set("sidebar", "shown");
      document.querySelector(".side")?.setAttribute("aria-pressed", "true");
    }
    Page.part(".sidebar").dispatchEvent(new Event("opened"));
    (closer.offsetParent ? closer : Page.part(".sidebar .brand")).focus({ preventScroll: true });
  }

  function close() {
    html.classList.remove("drawer-open");
    Page.part(".bar .toggle").focus({ preventScroll: true });
  }

  function start() {
    for (const link of Page.all(".bar a[href='#site-nav']")) {
      link.addEventListener("click", (event) => {
        event.preventDefault();
        open();
      });
    }
    Page.part(".sidebar").addEventListener("click", (event) => {
      const link = /** @type {Element} */ (event.target).closest("a");
      if (!link || !isOpen()) return;
      if (link.matches(".toggle") && location.hash !== "#site-nav") event.preventDefault();
      close();
    });
    addEventListener("keydown", (event) => {
      if (event.key === "Escape" && (isOpen() || location.hash === "#site-nav")) {
        Page.part(".sidebar .toggle").click();
      }
    });
    for (const type of ["popstate", "pagehide"]) {
      addEventListener(type, () => html.classList.remove("drawer-open"));
    }
  }

  return { start };
})();
