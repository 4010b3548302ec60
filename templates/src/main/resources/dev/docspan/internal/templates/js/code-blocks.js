/* global Page */
/* exported CodeBlocks */

/** The buttons that copy code or reveal hidden lines, and the colours of other languages. */
const CodeBlocks = (() => {
  /** @param {string} text */
  async function copy(text) {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      // A site on plain HTTP has no clipboard API.
      const focused = /** @type {HTMLElement | null} */ (document.activeElement);
      const field = Page.make("textarea", { class: "unseen" }, text);
      document.body.append(field);
      field.select();
      const copied = document.execCommand("copy");
      field.remove();
      focused?.focus();
      return copied;
    }
  }

  /**
   * @param {string} label
   * @param {string} text
   */
  function copyButton(label, text) {
    const action = async (/** @type {HTMLElement} */ button) => {
      button.textContent = (await copy(text)) ? "Copied" : "Not copied";
      setTimeout(() => (button.textContent = label), 1500);
    };
    return Page.button(label, action, { "aria-live": "polite" });
  }

  /** @param {HTMLElement} block */
  function addButtons(block) {
    const buttons = Page.make("div", { class: "code-buttons" });
    const lines = /** @type {HTMLElement[]} */ ([...block.querySelectorAll("span[hidden]")]);
    if (lines.length > 0) {
      const toggle = (/** @type {HTMLElement} */ button) => {
        const reveal = Boolean(lines[0].hidden);
        for (const line of lines) line.hidden = !reveal;
        button.setAttribute("aria-pressed", String(reveal));
      };
      for (const line of lines) line.className = "revealed";
      buttons.append(Page.button("Hidden lines", toggle, { "aria-pressed": "false" }));
    }
    buttons.append(copyButton("Copy", block.textContent ?? ""));
    const frame = Page.make("div", { class: "code-frame" });
    block.replaceWith(frame);
    frame.append(block, buttons);
  }

  const LANGUAGES =
    /^language-(xml|html|kotlin|kts?|groovy|gradle|json|ya?ml|properties|sql|sh|shell|bash|zsh|console)$/;
  /** @type {Record<string, string>} */
  const ALIASES = { gradle: "groovy", shell: "bash" };

  /** A block that has a snippet's own marks keeps those. */
  async function highlight() {
    const blocks = Page.all("pre > code[class]").filter(
      (code) => LANGUAGES.test(code.className) && !code.firstElementChild,
    );
    if (blocks.length === 0) return;
    await Page.load("resource-files/highlight.js");
    const library = /** @type {{highlight(code: string, options: object): {value: string}}} */ (
      Reflect.get(window, "hljs")
    );
    for (const code of blocks) {
      const name = code.className.slice("language-".length);
      // highlight.js escapes the text, and adds only spans.
      code.innerHTML = library.highlight(code.textContent ?? "", {
        language: ALIASES[name] ?? name,
        ignoreIllegals: true,
      }).value;
    }
  }

  function start() {
    highlight().catch(console.warn);
    for (const block of Page.all(".text pre:has(> code:not(.language-output)):not(.usage *)")) {
      addButtons(block);
    }
    // What may scroll must be within the keyboard's reach.
    for (const box of Page.all(".text pre:not(.usage *), .text:has(table, math, img)")) {
      box.tabIndex = 0;
    }
    for (const title of Page.all(".title[data-import]")) {
      const button = copyButton("Copy import", `import ${title.dataset.import};`);
      title.querySelector(".marks")?.prepend(button);
    }
  }

  return { start };
})();
