/* global Page, Place, SearchIndex, ItemSearch, ResultRow, TypeQuery, TypeSearch, WordSearch */
/* exported SearchView */

/**
 * @typedef {object} Listed What the history keeps of a list of results.
 * @property {string} search the URL's query
 * @property {number} count how many results were shown
 * @property {number} chosen the one that had the focus, or -1
 * @property {number} y
 * @typedef {{found: Entry[], status: string, textOf?: (entry: Entry) => string}} Answer
 */

/** Shows results in place of the page's content, and keeps the query in its URL. */
const SearchView = (() => {
  const PAGE = 40;
  const status = Page.make("p", { role: "status" });
  const list = Page.make("ol");
  const more = Page.button("More results", () => {
    const shown = list.children.length;
    showUpTo(shown + PAGE);
    links()[shown].focus();
  });
  const tabs = [tab("Names and types", ""), tab("Words in comments", "words")];
  const view = Page.make("section", { class: "results", "aria-label": "Search results" });
  const pageTitle = document.title;
  /** @type {HTMLInputElement} */
  let field;
  /** @type {Answer} */
  let answer = { found: [], status: "" };
  /** @type {Listed | null | undefined} the list that is to come back */
  let earlier;
  let showing = Promise.resolve();
  let latest = 0;
  let chosen = -1;

  const entries = Page.once(async () => {
    const [names, inherited] = await Promise.all(["site-names", "site-inherited"].map(Page.data));
    return SearchIndex.read(
      /** @type {string[][]} */ (names),
      /** @type {Inherited} */ (inherited),
    );
  });
  const byType = Page.once(async () =>
    TypeSearch.over(
      await entries(),
      /** @type {Signatures} */ (await Page.data("site-signatures")),
    ),
  );
  const comments = Page.once(async () => {
    const shelves = [...new Set((await entries()).map((entry) => entry.shelf))];
    const all = await Promise.all(shelves.map((shelf) => Page.data(shelf + "words")));
    const texts = new Map(
      shelves.map((shelf, i) => [
        shelf,
        /** @type {string[]} */ (all[i]).map((text) => text.normalize()),
      ]),
    );
    return (/** @type {Entry} */ entry) => texts.get(entry.shelf)?.[entry.slot] ?? "";
  });
  const parameter = (/** @type {string} */ name) =>
    new URLSearchParams(location.search).get(name) ?? "";
  const links = () => [...list.querySelectorAll("a")];
  const counted = (/** @type {Entry[]} */ { length }) =>
    `${length} result${length === 1 ? "" : "s"}`;

  /**
   * @param {string} label
   * @param {string} name
   */
  function tab(label, name) {
    return Page.button(label, () => go(field.value, name), { role: "tab", value: name });
  }

  /** @param {number} count */
  function showUpTo(count) {
    const { found, textOf } = answer;
    const rows = found
      .slice(list.children.length, count)
      .map((entry) =>
        ResultRow.of(entry, textOf ? WordSearch.excerpt(textOf(entry), parameter("search")) : []),
      );
    list.append(...rows.map((row) => row.item));
    more.hidden = count >= found.length;
    return Promise.all(rows.map((row) => row.complete));
  }

  /**
   * @param {string} query
   * @param {boolean} inWords
   * @param {() => boolean} isWanted false once the reader has typed on
   * @returns {Promise<Answer>}
   */
  async function find(query, inWords, isWanted) {
    const all = await entries();
    if (!inWords) {
      const typed = TypeQuery.isOne(query) ? await byType() : null;
      const found = isWanted() ? ItemSearch.search(all, typed, query) : [];
      const isCode = TypeQuery.isSurelyOne(query) || /[#(]/.test(query);
      if (found.length > 0 || isCode || !isWanted()) return { found, status: `${counted(found)}.` };
    }
    const textOf = await comments();
    const { found, partial } = WordSearch.search(isWanted() ? all : [], textOf, query);
    const how = found.length === 0 ? "" : partial ? " with some of the words" : "";
    const where = inWords || found.length === 0 ? "" : " in comments";
    return {
      found,
      textOf,
      status: `${where && "No name fits. "}${counted(found)}${where}${how}.`,
    };
  }

  /** Makes the page agree with its URL. */
  async function show() {
    const query = parameter("search");
    const inWords = parameter("tab") === "words";
    const ticket = ++latest;
    const main = Page.part("main");
    if (main.classList.contains("searching") !== (query !== "")) {
      Place.keep(() => main.classList.toggle("searching"));
      list.replaceChildren();
      more.hidden = true;
    }
    document.title = query ? `${query} – Search` : pageTitle;
    if (!query) return;
    tabs.forEach((button, i) => button.setAttribute("aria-selected", String(inWords === i > 0)));
    // With the data at hand, the results replace this before it is drawn.
    status.textContent = "Loading…";
    view.setAttribute("aria-busy", "true");
    const next = await find(query, inWords, () => ticket === latest).catch((error) => ({
      found: [],
      status: error.message,
    }));
    if (ticket !== latest) return;
    answer = next;
    if (parameter("go_to_first") === "true" && answer.found.length > 0 && !answer.textOf) {
      location.replace(ResultRow.urlOf(answer.found[0]));
      return;
    }
    const again = earlier?.search === location.search ? earlier : null;
    status.textContent = answer.status;
    view.removeAttribute("aria-busy");
    list.replaceChildren();
    const complete = showUpTo(Math.max(PAGE, again?.count ?? 0));
    if (again) await complete;
    if (ticket !== latest) return;
    earlier = null;
    chosen = again?.chosen ?? -1;
    links()[chosen]?.focus({ preventScroll: true });
    scrollTo(0, again?.y ?? 0);
  }

  /**
   * One step of the history covers all the typing of a search.
   * @param {string} query
   * @param {string} tabName
   */
  function go(query, tabName) {
    const url = new URL(location.href);
    url.search = query.trim() ? String(new URLSearchParams({ search: query })) : "";
    if (url.search && tabName) url.searchParams.set("tab", tabName);
    if (parameter("search") && url.search) {
      history.replaceState(history.state, "", url);
    } else if (url.href !== location.href) {
      Place.save();
      history.pushState(null, "", url);
    }
    earlier = null;
    showing = show();
    if (!history.state) Place.save();
  }

  function follow() {
    field.value = parameter("search");
    showing = show();
  }

  /** Opens the best result, as soon as there is one. */
  async function openFirst() {
    const query = field.value;
    await showing;
    if (parameter("search") === query && field.value === query) links()[0]?.click();
  }

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    if (!parameter("search") && event.target !== field) return;
    if (event.isComposing || document.querySelector("dialog[open]")) return;
    const stops = [field, ...links()];
    const at =
      event.target === document.body
        ? chosen + 1
        : stops.findIndex((stop) => stop === event.target);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") {
      field.value = "";
      field.blur();
      go("", "");
    } else if (step && at >= 0) {
      stops[at + step]?.focus();
    } else {
      return;
    }
    event.preventDefault();
  }

  /** @param {Event} event */
  function noteChoice(event) {
    chosen = links().findIndex((link) => link.contains(/** @type {Node} */ (event.target)));
  }

  /** @param {HTMLInputElement} input */
  function start(input) {
    field = input;
    more.hidden = true;
    view.append(Page.make("div", { role: "tablist" }, ...tabs), status, list, more);
    Page.part(".tools").after(view);
    field.addEventListener("input", () => go(field.value, parameter("tab")));
    list.addEventListener("focusin", noteChoice);
    list.addEventListener("pointerdown", noteChoice);
    addEventListener("keydown", onKey);
    addEventListener("popstate", follow);
    // The sidebar's links to parts of this page must leave the search.
    Page.part(".sidebar").addEventListener("click", (event) => {
      const link = /** @type {Element} */ (event.target).closest("a[href^='#']:not(.toggle)");
      if (link && parameter("search")) go((field.value = ""), "");
    });
    earlier = /** @type {Listed | undefined} */ (Place.recall("search"));
    Place.remember("search", {
      save: () =>
        !parameter("search")
          ? null
          : (earlier ?? {
              search: location.search,
              count: list.children.length,
              chosen,
              y: scrollY,
            }),
      /** @param {Listed | undefined} saved */
      restore: (saved) => void (earlier = saved),
    });
    // The browser may have kept the whole page.
    addEventListener("pageshow", (event) => event.persisted && follow());
    entries().catch(() => {});
    if (field.value && field.value !== parameter("search")) go(field.value, parameter("tab"));
    else follow();
  }

  return { start, openFirst };
})();
