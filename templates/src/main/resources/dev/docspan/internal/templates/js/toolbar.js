/* global Page, Settings, Sidebar, Folding, Position, SearchView */
/* exported Toolbar */

/** The search field, the controls beside it, and the keys that stand for them. */
const Toolbar = (() => {
  const HELP = [
    ["/ or s", "Search"],
    ["↑ ↓ Enter", "Choose a result"],
    ["+ and -", "Expand and collapse all members"],
    ["r", "On a source page, the references to the name at the cursor"],
    ["Shift-click", "On a line number, a range of lines"],
    ["?", "This help"],
    ["Esc", "Close"],
    ["ILB", "Search by initials: ImmutableList.Builder"],
    ["List#add", "Search for a member"],
    ["method: add", "Search for one kind: also class, interface, field, package and others"],
    ["List<T>, int -> T", "Search by type; either side may be left out"],
  ];

  const HINT = "Search, or press ? for help";
  const SHORT_HINT = "Search";

  const field = Page.make("input", {
    type: "search",
    placeholder: HINT,
    "aria-label": "Search",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
  });

  function fitHint() {
    if (field.placeholder !== HINT && field.placeholder !== SHORT_HINT) return;
    const room = field.clientWidth / parseFloat(getComputedStyle(field).fontSize);
    field.placeholder = room < 17 ? SHORT_HINT : HINT;
  }

  function help() {
    const rows = HELP.flatMap(([keys, text]) => [
      Page.make("dt", {}, Page.make("kbd", {}, keys)),
      Page.make("dd", {}, text),
    ]);
    Page.dialog("Help", Page.make("dl", { class: "help" }, ...rows));
  }

  function themeChoice() {
    const options = ["System", "Light", "Dark"].map((name) =>
      Page.make("option", { value: name.toLowerCase() }, name),
    );
    const choice = Page.make("select", { "aria-label": "Theme" }, ...options);
    choice.value = Settings.get("theme") || "system";
    choice.addEventListener("change", () => Settings.set("theme", choice.value));
    return choice;
  }

  /** The search's code and data are loaded only when it is first wanted. */
  const loadSearch = Page.once(async () => {
    field.setAttribute("aria-busy", "true");
    try {
      await Page.load("resource-files/search.js");
    } finally {
      field.removeAttribute("aria-busy");
    }
    SearchView.start(field);
  });

  function startSearch() {
    return loadSearch().then(
      () => true,
      (error) => void (field.placeholder = error.message),
    );
  }

  /** @param {KeyboardEvent} event */
  async function onEnter(event) {
    if (event.key === "Enter" && !event.isComposing && (await startSearch()))
      SearchView.openFirst();
  }

  function version() {
    const text = document.querySelector(".sidebar .version")?.textContent;
    return text ? [Page.make("span", { class: "release", title: `Version ${text}` }, text)] : [];
  }

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const typing = /** @type {Element} */ (event.target).matches("input, select, textarea");
    if (typing || event.ctrlKey || event.metaKey || event.altKey) return;
    if (document.querySelector("dialog[open]")) return;
    if (event.key === "/" || event.key === "s") field.select();
    else if (event.key === "+" || event.key === "-") Folding.setAll(event.key === "-");
    else if (event.key === "?") help();
    else return;
    if (event.key === "/" || event.key === "s") field.focus();
    event.preventDefault();
  }

  function start() {
    const sidebar = Page.button("☰", Sidebar.toggle, {
      class: "side",
      "aria-label": "Sidebar",
      "aria-pressed": String(Settings.get("sidebar") !== "hidden"),
    });
    const ask = Page.button("?", help, { "aria-label": "Help" });
    const controls = [
      sidebar,
      field,
      Position.label,
      ...version(),
      ...Folding.buttons(),
      themeChoice(),
      ask,
    ];
    Page.part("main").prepend(Page.make("div", { class: "tools", role: "search" }, ...controls));
    new ResizeObserver(fitHint).observe(field);
    field.addEventListener("focus", startSearch);
    field.addEventListener("keydown", onEnter);
    addEventListener("keydown", onKey);
    // javadoc's search page, and the browsers that were set up for it, call the query `q`.
    const query = new URLSearchParams(location.search).get("q");
    if (query && location.pathname.endsWith("/search.html")) {
      history.replaceState(null, "", `?${new URLSearchParams({ search: query })}`);
    }
    const follow = () => new URLSearchParams(location.search).has("search") && startSearch();
    addEventListener("popstate", follow);
    follow();
  }

  return { start };
})();
