import assert from "node:assert/strict";
import { describe, test } from "node:test";
import axe from "axe-core";
import { skip } from "./browser.mjs";
import { SIZES, visitsTo } from "./visits.mjs";

const PACKAGE = "org.example.recall/org/example/recall/";
const CACHE = `${PACKAGE}Cache.html`;
const SOURCE = `src-html/${PACKAGE}Cache.html`;

/** In a wide window the sidebar is always open. */
const openDrawer = (page) =>
  page.viewportSize().width === SIZES.phone.width &&
  page.getByRole("link", { name: "Menu" }).click();

// Each is a path, what to do there, and what shows that the page is ready.
const EXAMPLE = [
  ["index.html"],
  ["org.example.recall/module-summary.html"],
  [`${PACKAGE}package-summary.html`],
  [`${PACKAGE}class-use/Cache.html`],
  ["deprecated-list.html"],
  ["overview-tree.html"],
  ["index-all.html"],
  ["search.html?q=cache", null, ".sentence:not(:empty)"],
  ["guides/expiry.html"],
  [`${PACKAGE}BoundedCache.html`],
  ["src-html/all-files.html"],
  [`src-html/${PACKAGE}package-files.html`],
  [CACHE],
  [CACHE, openDrawer, ".sidebar .siblings"],
  [SOURCE, openDrawer, ".sidebar .tree a"],
  ["index.html?search=cache&tab=words", null, ".results mark"],
  [CACHE, (page) => page.locator(".title button:text('References')").click(), "dialog section"],
  [CACHE, (page) => page.keyboard.press("?"), "dialog"],
  ["index.html?search=cache", null, ".sentence:not(:empty)"],
  [
    `${SOURCE}#line-3-9`,
    (page) => page.locator("#source a:text-is('Stats')").first().focus(),
    ".card",
  ],
];
const CORNERS = [
  ["corners/of/a/search/Glance.html#inherited-members", null, ".inherited .sentence"],
  [
    "corners/of/a/search/Glance.html",
    (page) => page.getByText("4 overloads").click(),
    ".hljs-name",
  ],
  [
    "corners/of/a/search/Glance.html",
    (page) => page.getByLabel("Filter members").fill("or"),
    ".minor[open]",
  ],
  ["corners/of/a/search/doc-files/notes.html", null, "main table"],
  ["corners/of/a/search/doc-files/plan.html", null, "main ol"],
  ["index.html?search=distant", null, ".sentence:not(:empty)"],
];

for (const [name, kinds] of Object.entries({ example: EXAMPLE, corners: CORNERS })) {
  describe(`the pages of ${name}`, { skip }, () => {
    const { visit } = visitsTo(name);
    for (const colorScheme of ["light", "dark"]) {
      for (const size of Object.keys(SIZES)) {
        test(`each kind of page meets WCAG 2.1 AA and fits the window (${colorScheme}, ${size})`, () =>
          visit(
            "file",
            size,
            "index.html",
            async ({ page, root, shown }) => {
              const found = [];
              for (const [path, act, ready = "main"] of kinds) {
                await page.goto(root + path);
                await act?.(page);
                await shown(ready);
                await page.evaluate(axe.source);
                const { violations } = await page.evaluate(() =>
                  window.axe.run({
                    preload: false,
                    runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"],
                  }),
                );
                found.push(
                  ...violations.map(
                    ({ id, nodes }) =>
                      `${path}: ${id}: ${nodes.slice(0, 4).map((node) => node.target)}`,
                  ),
                );
                assert.equal(
                  await page.evaluate(() => document.documentElement.scrollWidth),
                  SIZES[size].width,
                  path,
                );
              }
              assert.deepEqual(found, []);
            },
            { colorScheme },
          ));
      }
    }
  });
}
