/* global Page, Place, OldAnchors, Sidebar, Drawer, Folding, CodeBlocks, Members, MemberFilter, Position, Toolbar, References, SymbolCard, LineRange, SourcePlace */

// Every control is made here, so that a page without JavaScript has none that is dead.
addEventListener("DOMContentLoaded", () => {
  const loadCode = Page.once(() =>
    Page.load("resource-files/code.js").then(() => References.start()),
  );
  const isNew = !Place.isKnown();
  Toolbar.start();
  Sidebar.start();
  Drawer.start();
  CodeBlocks.start();
  Members.start();
  MemberFilter.start();
  Folding.start();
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
  Place.start();
  Position.start();
  OldAnchors.start();
  const source = Page.all("pre[data-file]")[0];
  if (source) {
    loadCode()
      .then(() => {
        LineRange.start(source, isNew);
        SymbolCard.start("#source");
        return SourcePlace.start(source);
      })
      .catch(console.warn);
  } else if (document.querySelector(".language-java a") || Place.recall("references")) {
    loadCode().then(() => SymbolCard.start(".language-java"), console.warn);
  }
});
