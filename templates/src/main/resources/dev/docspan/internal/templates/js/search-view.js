/* global Page, SearchIndex, ItemSearch, TypeQuery, TypeSearch, WordSearch */
/* exported SearchView */

/** Shows results in place of the page's content, and keeps the query in its URL. */
const SearchView = (() => {
  const PAGE = 40;
  const status = Page.make("p", { role: "status" });
  const list = Page.make("ol");
  const more = Page.button("More results", () => addPage());
  const tabs = [tab("Names and types", ""), tab("Words in comments", "words")];
  const view = Page.make("section", { class: "results", "aria-label": "Search results" });
  const pageTitle = document.title;
  /** @type {HTMLInputElement} */
  let field;
  /** @type {Entry[]} */
  let results = [];
  /** @type {Map<string, string[]> | null} the comments of each shelf, while words are searched */
  let texts = null;
  let showing = Promise.resolve();
  let latest = 0;
  let scroll = 0;

  /**
   * @template T
   * @param {() => Promise<T>} make
   */
  function once(make) {
    /** @type {Promise<T> | null} */
    let made = null;
    const forget = (/** @type {unknown} */ error) => {
      made = null;
      throw error;
    };
    return () => (made ??= make().catch(forget));
  }

  const entries = once(async () =>
    SearchIndex.read(/** @type {string[][]} */ (await Page.data("site-names"))),
  );
  const byType = once(async () =>
    TypeSearch.over(
      await entries(),
      /** @type {Signatures} */ (await Page.data("site-signatures")),
    ),
  );
  const comments = once(async () => {
    const shelves = [...new Set((await entries()).map((entry) => entry.shelf))];
    const all = await Promise.all(shelves.map((shelf) => Page.data(shelf + "words")));
    return new Map(
      shelves.map((shelf, i) => [
        shelf,
        /** @type {string[]} */ (all[i]).map((text) => text.normalize()),
      ]),
    );
  });
  const parameter = (/** @type {string} */ name) =>
    new URLSearchParams(location.search).get(name) ?? "";
  const urlOf = (/** @type {Entry} */ entry) => Page.url(entry.page, entry.anchor);
  const textOf = (/** @type {Entry} */ entry) => texts?.get(entry.shelf)?.[entry.slot] ?? "";

  /**
   * @param {string} label
   * @param {string} name
   */
  function tab(label, name) {
    return Page.button(label, () => go(field.value, name), { role: "tab", value: name });
  }

  /**
   * A name or a signature, which may wrap after its punctuation.
   * @param {string} text
   */
  const wrapping = (text) =>
    text.split(/(?<=[.(<_])(?=\p{L})/u).flatMap((part, i) => (i ? [Page.make("wbr"), part] : part));

  /** @param {Entry} entry */
  function row(entry) {
    const signature = Page.make("code");
    const summary = Page.make("span", { class: "sentence" });
    const place = entry.type ? entry.owner.slice(0, -entry.type.title.length - 1) : entry.owner;
    const name = entry.kind === "constructor" && entry.type ? entry.type.title : entry.title;
    const link = Page.make(
      "a",
      { href: urlOf(entry) },
      Page.make("span", { class: "kind" }, entry.kind),
      Page.make("strong", {}, ...wrapping(name)),
      Page.make(
        "small",
        {},
        ...wrapping(entry.title.startsWith(place) ? "" : place),
        entry.deprecated ? " (deprecated)" : "",
        ...wrapping(entry.dependency && ` in ${entry.dependency}`),
      ),
      signature,
      summary,
    );
    if (texts) {
      const pieces = WordSearch.excerpt(textOf(entry), parameter("search"));
      summary.append(...pieces.map((piece, i) => (i % 2 ? Page.make("mark", {}, piece) : piece)));
    }
    Page.data(entry.shelf + "summaries").then((data) => {
      const [written, sentence] = /** @type {string[]} */ (data).slice(
        2 * entry.slot,
        2 * entry.slot + 2,
      );
      signature.append(...wrapping(written));
      if (!summary.hasChildNodes()) summary.textContent = sentence;
    }, console.warn);
    return Page.make("li", {}, link);
  }

  function addPage() {
    const shown = list.children.length;
    list.append(...results.slice(shown, shown + PAGE).map(row));
    more.hidden = shown + PAGE >= results.length;
    if (shown > 0) list.children[shown].querySelector("a")?.focus();
  }

  /** Makes the page agree with its URL. */
  async function show() {
    const query = parameter("search");
    const inWords = parameter("tab") === "words";
    const ticket = ++latest;
    const main = Page.part("main");
    const searching = main.classList.contains("searching");
    if (query && !searching) scroll = scrollY;
    main.classList.toggle("searching", query !== "");
    document.title = query ? `${query} – Search` : pageTitle;
    if (!query) {
      const target = document.getElementById(Page.idOf(location.hash));
      if (searching) target ? target.scrollIntoView() : scrollTo(0, scroll);
      return;
    }
    tabs.forEach((button, i) => button.setAttribute("aria-selected", String(inWords === i > 0)));
    /** @type {Entry[]} */
    let found = [];
    let fault = "";
    try {
      const all = await entries();
      const words = inWords ? await comments() : null;
      const typed = !inWords && TypeQuery.isOne(query) ? await byType() : null;
      if (ticket !== latest) return;
      texts = words;
      if (inWords) found = WordSearch.search(all, textOf, query);
      else found = ItemSearch.search(all, typed, query);
    } catch (error) {
      fault = /** @type {Error} */ (error).message;
    }
    if (ticket !== latest) return;
    results = found;
    if (parameter("go_to_first") === "true" && found.length > 0) {
      location.replace(urlOf(found[0]));
      return;
    }
    const hint = found.length === 0 && !inWords ? " Try the words in comments." : "";
    status.textContent = fault || `${found.length} result${found.length === 1 ? "" : "s"}.${hint}`;
    list.replaceChildren();
    addPage();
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
    if (url.href !== location.href) {
      history[parameter("search") && url.search ? "replaceState" : "pushState"](null, "", url);
    }
    showing = show();
  }

  function follow() {
    field.value = parameter("search");
    showing = show();
  }

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    if (!parameter("search") && event.target !== field) return;
    if (event.isComposing || document.querySelector("dialog[open]")) return;
    const stops = [field, ...list.querySelectorAll("a")];
    const at = stops.indexOf(/** @type {HTMLAnchorElement} */ (event.target));
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") {
      field.value = "";
      field.blur();
      go("", "");
    } else if (step && at >= 0) {
      stops[at + step]?.focus();
    } else if (event.key === "Enter" && at === 0) {
      showing.then(() => parameter("search") && list.querySelector("a")?.click());
    } else {
      return;
    }
    event.preventDefault();
  }

  /** @param {HTMLInputElement} input */
  function start(input) {
    field = input;
    more.hidden = true;
    view.append(Page.make("div", { role: "tablist" }, ...tabs), status, list, more);
    Page.part(".tools").after(view);
    field.addEventListener("input", () => go(field.value, parameter("tab")));
    addEventListener("keydown", onKey);
    addEventListener("popstate", follow);
    // The sidebar's links to parts of this page must leave the search.
    Page.part(".sidebar").addEventListener("click", (event) => {
      const link = /** @type {Element} */ (event.target).closest("a[href^='#']:not(.toggle)");
      if (link && parameter("search")) go((field.value = ""), "");
    });
    entries().catch(() => {});
    if (field.value && field.value !== parameter("search")) go(field.value, parameter("tab"));
    else follow();
  }

  return { start };
})();
