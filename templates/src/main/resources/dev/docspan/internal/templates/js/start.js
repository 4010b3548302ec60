/* global Page, OldAnchors, Sidebar, Folding, CodeBlocks, Members, Position, Toolbar, References, SymbolCard, LineRange */

// Every control is made here, so that a page without JavaScript has none that is dead.
addEventListener("DOMContentLoaded", () => {
  const loadCode = () => Page.load("resource-files/code.js");
  Toolbar.start();
  Sidebar.start();
  Folding.start();
  CodeBlocks.start();
  Members.start();
  Position.start();
  OldAnchors.start();
  for (const link of Page.all(".marks > a.src[href*='#']")) {
    const show = () => loadCode().then(() => References.showFor(link.getAttribute("href") ?? ""));
    link.before(Page.button("References", show));
    // The plain list of uses is for readers without this script.
    link.parentElement?.querySelector(".uses")?.remove();
  }
  // A host of docs may show this page in a frame, which many other sites refuse to be shown in.
  for (const link of window.top === window ? [] : Page.all("a[href^='http']")) {
    link.setAttribute("target", "_top");
  }
  const source = Page.all("pre[data-file]")[0];
  if (source) {
    loadCode().then(() => {
      LineRange.start(source);
      SymbolCard.start("#source");
    }, console.warn);
  } else if (document.querySelector(".language-java a")) {
    loadCode().then(() => SymbolCard.start(".language-java"), console.warn);
  }
});
