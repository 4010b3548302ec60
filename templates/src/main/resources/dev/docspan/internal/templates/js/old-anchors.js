/* global Page */
/* exported OldAnchors */

/** Follows links that spell an anchor as an older javadoc did, such as `#add-int-E-`. */
const OldAnchors = (() => {
  /**
   * What all spellings of an anchor have in common. `AnchorStyle.java` has the same rule.
   * @param {string} id
   */
  function plain(id) {
    const type = Page.idOf("#" + location.pathname).replace(/^.*\/|\.html$/g, "");
    const text = id
      .replace(/^Z:Z| /g, "")
      .replaceAll(":A", "[]")
      .replaceAll(":D", "$")
      .replace(/[(),]|(?<=^line)\./g, "-");
    const name = text.split("-")[0];
    const isConstructor = name !== text && ("." + type).endsWith("." + name);
    return isConstructor ? "<init>" + text.slice(name.length) : text;
  }

  function follow() {
    const id = Page.idOf(location.hash);
    if (!id || document.getElementById(id)) return;
    const wanted = plain(id);
    const found = Page.all("main [id]").find((element) => plain(element.id) === wanted);
    if (found) location.replace("#" + found.id);
  }

  function start() {
    follow();
    addEventListener("hashchange", follow);
  }

  return { start };
})();
