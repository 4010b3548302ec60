/* global Page, Place, ReferenceData, ReferenceList */
/* exported References */

/** @typedef {ListState & {href: string, top: number}} DialogState */

/** The dialog that lists what refers to a declaration. */
const References = (() => {
  /** @type {{box: HTMLDialogElement, state: DialogState} | null} */
  let shown = null;

  const dataOf = (/** @type {string} */ file) => /** @type {Promise<FileData>} */ (Page.data(file));
  /**
   * @param {string} file
   * @param {string} id
   */
  const urlOf = (file, id) => Page.url(`src-html/${file}.html`, id);

  /**
   * The source file and the id that a link leads to; null if it leads elsewhere.
   * @param {string} href
   */
  function locate(href) {
    const url = new URL(href, location.href);
    const path = Page.idOf("#" + url.pathname);
    const sources = Page.idOf("#" + new URL(Page.root).pathname) + "src-html/";
    return url.origin === location.origin && path.startsWith(sources) && url.hash
      ? { file: path.slice(sources.length, -".html".length), id: Page.idOf(url.hash) }
      : null;
  }

  /**
   * A call of an overridden method may run this one, so its uses are a step away.
   * @param {string} file that has the overriding method
   * @param {{id: string, file: string, docs: string}} above
   */
  function overriddenRow(file, above) {
    const name = ReferenceData.label(above.id);
    const href = above.file
      ? urlOf(above.file, above.id)
      : above.docs && new URL(above.docs, Page.url(`site-data/${file}.js`)).href;
    const row = Page.make("li", {}, href ? Page.make("a", { href }, name) : name);
    if (above.file)
      row.append(
        " ",
        Page.button("Its references", () => showFor(href)),
      );
    return row;
  }

  /**
   * @param {HTMLElement} into
   * @param {string} file
   * @param {string} id
   * @param {ListState} state
   */
  async function fill(into, file, id, state) {
    const data = await dataOf(file).catch(() => dataOf(file));
    const { users, heirs } = ReferenceData.declaration(data, id);
    const overridden = ReferenceData.overridden(data, id);
    if (overridden.length > 0) {
      const rows = overridden.map((above) => overriddenRow(file, above));
      into.append(
        Page.make("h3", {}, "Overrides"),
        Page.make("ul", { class: "overridden" }, ...rows),
      );
    }
    if (heirs.length > 0) {
      const list = Page.make("ul", { class: "heirs" });
      for (const heir of heirs) {
        const link = Page.make(
          "a",
          { href: urlOf(heir.file, heir.id) },
          ReferenceData.label(heir.id),
        );
        list.append(Page.make("li", {}, link));
      }
      const title = id.includes("(") ? "Overridden by" : "Extended or implemented by";
      const summary = Page.make("summary", {}, `${title} ${heirs.length}`);
      into.append(Page.make("details", heirs.length > 12 ? {} : { open: "" }, summary, list));
    }
    if (users.length === 0) {
      const through = "Code here can reach it only through what it overrides.";
      into.append(Page.make("p", {}, overridden.length > 0 ? through : "No code here uses it."));
      return;
    }
    const groupOf = async (/** @type {string} */ user) => {
      const own = await dataOf(user);
      return ReferenceList.group(user, own, ReferenceData.mentions(own, file, id));
    };
    await ReferenceList.fill(into, users, groupOf, state);
  }

  /**
   * Only its own page can name a local, so the page itself is asked.
   * @param {HTMLElement} into
   * @param {string} file
   * @param {string} id
   * @param {ListState} state
   */
  async function fillLocal(into, file, id, state) {
    const lines = (Page.part("#source").textContent ?? "").split("\n");
    /** @type {Mention[]} */
    const mentions = [];
    let anchor = Page.part("#line-1");
    for (const element of Page.all(`#source :is([id^='line-'], [href='#${CSS.escape(id)}'])`)) {
      if (element.id) {
        anchor = element;
      } else {
        const line = Number(anchor.id.slice("line-".length));
        const before = new Range();
        before.setStartAfter(anchor);
        before.setEndBefore(element);
        mentions.push({
          line,
          column: String(before).trimStart().length,
          text: lines[line - 1].trimStart(),
        });
      }
    }
    // It may be a method of an anonymous class, which is called through the one that it overrides.
    if (mentions.length === 0) return into.append(Page.make("p", {}, "No code here names it."));
    const groupOf = async () => ReferenceList.group(file, await dataOf(file), mentions);
    await ReferenceList.fill(into, [file], groupOf, state);
  }

  /** @param {DialogState} state */
  function open(state) {
    const place = locate(state.href);
    if (!place) return;
    const content = Page.make("div", { class: "references", "aria-busy": "true" });
    const box = Page.dialog(`References to ${ReferenceData.label(place.id)}`, content);
    shown = { box, state };
    (/~\d+$/.test(place.id) ? fillLocal : fill)(content, place.file, place.id, state)
      .catch((error) =>
        content.append(
          Page.make("p", {}, error.message),
          Page.button("Try again", () => open(state)),
        ),
      )
      .finally(() => {
        content.removeAttribute("aria-busy");
        box.scrollTop ||= state.top;
        box.addEventListener("scroll", () => (state.top = box.scrollTop));
      });
    box.addEventListener("close", Place.save);
  }

  /** @param {string} href of the name in a declaration */
  function showFor(href) {
    open({ href, all: false, filter: "", top: 0 });
  }

  function start() {
    const save = () => {
      if (!shown?.box.open || !shown.box.isConnected) return null;
      return { ...shown.state, top: shown.box.scrollTop || shown.state.top };
    };
    /** @param {DialogState | undefined} saved */
    const restore = (saved) => {
      if (saved && saved.href !== save()?.href) open({ ...saved });
      else if (!saved) shown?.box.remove();
    };
    Place.remember("references", { save, restore });
    restore(/** @type {DialogState | undefined} */ (Place.recall("references")));
  }

  return { start, showFor, locate, dataOf };
})();
