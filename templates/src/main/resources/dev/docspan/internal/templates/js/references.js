/* global Page, ReferenceData */
/* exported References */

/** The dialog that lists what refers to a declaration. */
const References = (() => {
  const FILES_AT_ONCE = 25;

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
   * @param {string} file
   * @param {FileData} data
   * @param {Mention[]} mentions
   */
  function group(file, data, mentions) {
    const list = Page.make("ul");
    for (const { line, column, text } of mentions) {
      const name = /^#?[\p{L}\p{M}\p{N}_$]*/u.exec(text.slice(column))?.[0] ?? "";
      const before = (column > 100 ? "…" : "") + text.slice(Math.max(0, column - 100), column);
      const after = text.slice(column + name.length, column + name.length + 100);
      const link = Page.make(
        "a",
        { href: urlOf(file, `line-${line}`) },
        Page.make("span", { class: "number" }, String(line)),
        Page.make("code", {}, before, Page.make("mark", {}, name), after),
        Page.make("small", {}, ReferenceData.label(ReferenceData.enclosing(data, line))),
      );
      list.append(Page.make("li", {}, link));
    }
    return Page.make("section", {}, Page.make("h3", {}, `${file}.java`), list);
  }

  /**
   * @param {HTMLElement} into
   * @param {string} file
   * @param {string} id
   */
  async function fill(into, file, id) {
    const { users, heirs } = ReferenceData.declaration(await dataOf(file), id);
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
    const files = `${users.length} file${users.length === 1 ? "" : "s"}`;
    const more = Page.button("More files", () =>
      next().catch((error) => into.append(error.message)),
    );
    more.hidden = true;
    into.append(
      Page.make("p", {}, users.length ? `Used in ${files}.` : "No code here uses it."),
      more,
    );
    async function next() {
      const some = users.splice(0, FILES_AT_ONCE);
      const data = await Promise.all(some.map(dataOf));
      some.forEach((user, i) =>
        more.before(group(user, data[i], ReferenceData.mentions(data[i], file, id))),
      );
      more.hidden = users.length === 0;
    }
    await next();
  }

  /**
   * Only its own page can name a local, so the page itself is asked.
   * @param {HTMLElement} into
   * @param {string} file
   * @param {string} id
   */
  async function fillLocal(into, file, id) {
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
    into.append(
      mentions.length > 0
        ? group(file, await dataOf(file), mentions)
        : Page.make("p", {}, "No code here uses it."),
    );
  }

  /** @param {string} href of the name in a declaration */
  function showFor(href) {
    const place = locate(href);
    if (!place) return;
    const content = Page.make("div", { class: "references", "aria-busy": "true" });
    Page.dialog(`References to ${ReferenceData.label(place.id)}`, content);
    (/~\d+$/.test(place.id) ? fillLocal : fill)(content, place.file, place.id)
      .catch((error) => content.append(error.message))
      .finally(() => content.removeAttribute("aria-busy"));
  }

  return { showFor, locate, dataOf };
})();
