/* global Page, ReferenceData */
/* exported ReferenceList */

/** @typedef {{all: boolean, filter: string}} ListState */

/** The places that name a declaration, by file. A long list is loaded when it is asked for. */
const ReferenceList = (() => {
  const FILES_AT_ONCE = 25;
  const FEW_REFERENCES = 10;

  /**
   * @param {number} number
   * @param {string} noun
   */
  const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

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
        { href: Page.url(`src-html/${file}.html`, `line-${line}`) },
        Page.make("span", { class: "number" }, String(line)),
        Page.make("code", {}, before, Page.make("mark", {}, name), after),
        Page.make("small", {}, ReferenceData.label(ReferenceData.enclosing(data, line))),
      );
      list.append(Page.make("li", {}, link));
    }
    return Page.make("section", {}, Page.make("h3", {}, ...Page.wrapping(`${file}.java`)), list);
  }

  /**
   * Leaves the lines that have a text in their code, their member or their file's name.
   * @param {HTMLElement[]} groups
   * @param {string} text
   * @returns {number} how many those are
   */
  function filter(groups, text) {
    const has = (/** @type {Element} */ part) =>
      (part.textContent ?? "").toLowerCase().includes(text.trim().toLowerCase());
    let left = 0;
    for (const each of groups) {
      const before = left;
      const inTitle = has(each.children[0]);
      for (const line of each.querySelectorAll("li")) {
        line.hidden = !inTitle && !has(line);
        if (!line.hidden) left++;
      }
      each.hidden = left === before;
    }
    return left;
  }

  /**
   * @param {HTMLElement} into
   * @param {string[]} users the files
   * @param {(user: string) => Promise<HTMLElement>} groupOf
   * @param {ListState} state follows what the reader does
   */
  async function fill(into, users, groupOf, state) {
    /** @type {Map<string, HTMLElement>} */
    const loaded = new Map();
    const status = Page.make("span", { role: "status" });
    const field = Page.make("input", {
      type: "text",
      placeholder: "Filter by code, member or file",
      "aria-label": "Filter references",
      autocapitalize: "off",
      spellcheck: "false",
      value: state.filter,
    });
    const all = Page.button(`Show all ${users.length} files`, () => {
      state.all = true;
      load();
    });
    const list = Page.make("div");
    field.hidden = all.hidden = true;
    into.append(Page.make("p", { class: "filter" }, field, status, all), list);
    let loading = Promise.resolve();
    const wanted = () => (state.all ? users : users.slice(0, FILES_AT_ONCE));

    /** @param {boolean} done whether what is still missing has failed */
    function draw(done) {
      const groups = users.flatMap((user) => loaded.get(user) ?? []);
      // What is there stays in place, so that it keeps the focus.
      groups.forEach((each, i) => each.isConnected || list.insertBefore(each, list.children[i]));
      const [left, total] = [filter(groups, state.filter), list.querySelectorAll("li").length];
      const whole = groups.length === users.length;
      const failed = done ? wanted().filter((user) => !loaded.has(user)).length : 0;
      status.textContent =
        (left < total ? `${left} of ` : "") +
        `${count(total, "reference")} in ${whole ? "" : `${groups.length} of `}` +
        `${count(users.length, "file")}.` +
        (failed > 0 ? ` ${count(failed, "file")} could not be loaded.` : "");
      field.hidden = whole && total <= FEW_REFERENCES;
      all.hidden = whole || !done;
      all.textContent = failed > 0 ? "Try again" : `Show all ${users.length} files`;
    }

    /** @param {string} user */
    const add = (user) =>
      groupOf(user)
        .catch(() => groupOf(user))
        .then(
          (made) => loaded.set(user, made),
          () => {},
        );

    function load() {
      return (loading = loading.then(async () => {
        const missing = wanted().filter((user) => !loaded.has(user));
        while (missing.length > 0 && into.isConnected) {
          await Promise.all(missing.splice(0, FILES_AT_ONCE).map(add));
          draw(false);
        }
        draw(true);
      }));
    }

    field.addEventListener("input", () => {
      state.filter = field.value;
      state.all = true;
      load();
    });
    await load();
  }

  return { group, fill };
})();
